// What the processes of a watched command tell halfulp-run. It is a file that all of them map, so it also holds what a
// process wrote before it crashed or became another program.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <string_view>

namespace halfulp::run {

inline constexpr const char* kJournalVariable = "HALFULP_JOURNAL";

// The first character of a note. Its fields follow, with a tab before each.
enum Event : char {
  kLoaded = 'L',        // a program or a library
  kBound = 'B',         // a name of libm, the file that defines it, and the file that uses it
  kStarted = 'S',       // a program
  kStartedAlone = 'A',  // a program whose environment lacks the drop-in
};

// All zeros is an empty journal.
struct Journal {
  struct alignas(64) Tally {
    std::atomic<uint64_t> calls, compared, differing;
    char name[32];
  };
  struct Note {
    std::atomic<uint32_t> hash;
    char text[1020];
  };
  Tally tallies[1024];
  Note notes[8192];  // a hash set
  std::atomic<bool> is_full;

  // It takes no lock and allocates nothing, since it runs in the loader and between vfork and exec.
  void add(Event event, std::initializer_list<std::string_view> fields) {
    char text[sizeof(Note::text)] = {event};
    size_t size = 1;
    for (const std::string_view field : fields) {
      if (size + 1 < sizeof text) text[size++] = '\t';
      const size_t count = std::min(field.size(), sizeof text - 1 - size);
      std::memcpy(text + size, field.data(), count);
      size += count;
    }
    uint32_t hash = 2166136261U;  // FNV-1a
    for (size_t i = 0; i < size; ++i) hash = (hash ^ static_cast<unsigned char>(text[i])) * 16777619U;
    hash = std::max(hash, 1U);
    for (size_t i = 0; i < std::size(notes); ++i) {
      Note& note = notes[(hash + i) % std::size(notes)];
      uint32_t found = 0;
      if (note.hash.compare_exchange_strong(found, hash)) std::memcpy(note.text, text, size);
      if (found == 0 || found == hash) return;
    }
    is_full = true;
  }
};

}  // namespace halfulp::run
