// What the parts of the watching library share.
#pragma once

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "run/journal.hpp"

#define HALFULP_INTERPOSED extern "C" __attribute__((visibility("default")))

namespace halfulp::run {

// Null where there is none, as in a process that outlives halfulp-run. It keeps no file open.
inline Journal* journal() {
  static std::atomic<Journal*> mapped = nullptr;
  static std::atomic<bool> has_tried = false;
  if (has_tried) return mapped;
  const int error = errno;
  const char* path = std::getenv(kJournalVariable);
  const int file = path == nullptr ? -1 : open(path, O_RDWR | O_CLOEXEC);
  if (file >= 0) {
    void* memory = mmap(nullptr, sizeof(Journal), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (memory != MAP_FAILED) mapped = static_cast<Journal*>(memory);
    close(file);
  }
  has_tried = true;
  errno = error;
  return mapped;
}

}  // namespace halfulp::run
