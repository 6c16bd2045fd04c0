#include "check/checking.hpp"

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#if !defined(__wasm__)
#include <thread>
#endif

namespace halfulp::check {
namespace {

// On so many threads, or with 0 on one for each core.
template <class Work>
void run_together(const Work& work, [[maybe_unused]] size_t threads) {
#if defined(__wasm__)
  work();
#else
  std::vector<std::thread> helpers;
  while (helpers.size() + 1 < (threads == 0 ? std::thread::hardware_concurrency() : threads))
    helpers.emplace_back(work);
  work();
  for (std::thread& helper : helpers) helper.join();
#endif
}

// Any number of chunks spreads over the inputs. The first is [0.5, 2) of binary32 and just below 1 of posit32.
size_t wrong_chunks(const Shipped& function, detail::Isa isa, Mode mode, size_t chunks, size_t threads) {
  std::atomic<size_t> next = 0;
  std::atomic<size_t> wrong = 0;
  const auto work = [&] {
    for (size_t n = next++; n < chunks; n = next++) {
      const size_t chunk = (0x3f + n * 131) % function.chunks();
      if (!function.matches_fingerprint({&isa, 1}, mode, chunk)) ++wrong;
    }
  };
  run_together(work, chunks <= 1 ? 1 : threads);
  return wrong;
}

// Returns the number of failures.
size_t check_backend(const Shipped& function, detail::Isa isa, const std::string& label, const Request& request) {
  const size_t chunks = function.chunks() == 1 ? 1 : request.chunks;
  size_t failures = 0;
  for (const Mode mode : kAllModes) {
    if (!request.mode.empty() && request.mode != kModeNames[mode]) continue;
    // Posit functions set the mode themselves, so one pass over their inputs covers all four.
    const bool sweeps = function.follows_mode || mode == kNearest || !request.mode.empty();
    const bool near_passes = function.matches_results(isa, mode);
    const size_t wrong = sweeps ? wrong_chunks(function, isa, mode, chunks, request.threads) : 0;
    if (near_passes && wrong == 0) continue;
    std::printf("  WRONG in mode %s: near-boundary inputs %s, %zu chunks differ\n", kModeNames[mode],
                near_passes ? "pass" : "fail", wrong);
    ++failures;
  }
  const std::string others =
      function.chunks() == 1
          ? "a sample of " + std::to_string(function.recorded_sample().size() - function.hard_inputs().size())
          : std::to_string(chunks) + " of " + std::to_string(kChunks) + " chunks";
  std::printf("%s %s %s: %s on %zu near-boundary inputs and %s\n", function.name.c_str(), function.format.c_str(),
              label.c_str(), failures == 0 ? "right" : "WRONG", function.hard_inputs().size(), others.c_str());
  std::fflush(stdout);
  return failures;
}

}  // namespace

void refuse(const std::string& cause) {
  std::fprintf(stderr, "%s: %s\n", kProgram, cause.c_str());
  std::exit(2);
}

size_t count_from(const std::string& option, const std::string& text, size_t least, size_t most) {
  size_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc() && end == text.data() + text.size() && value >= least && value <= most) return value;
  refuse(option + " takes a number from " + std::to_string(least) + " to " + std::to_string(most));
}

Request parse(const std::vector<std::string>& words) {
  Request request;
  for (size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (!word.starts_with('-')) {
      request.functions.push_back(word);
      continue;
    }
    const std::string value = i + 1 < words.size() ? words[++i] : "";
    if (word == "--chunks") {
      request.chunks = count_from(word, value, 0, kChunks);
    } else if (word == "--threads") {
      request.threads = count_from(word, value, 1, 1024);
    } else if (word == "--format" && std::ranges::count(catalogue(), value, &Listed::format) > 0) {
      request.format = value;
    } else if (word == "--isa" && (std::ranges::count(detail::kIsaNames, value) > 0 || value == kRounded)) {
      request.isa = value;
    } else if (word == "--mode" && std::ranges::count(kModeNames, value) > 0) {
      request.mode = value;
    } else {
      refuse(std::string("cannot use '").append(word).append(" ").append(value).append("'; see --help"));
    }
  }
  return request;
}

std::vector<const Shipped*> select(const std::vector<Shipped>& functions, const Request& request) {
  std::vector<const Shipped*> selected;
  for (const Shipped& function : functions) {
    const bool named = request.functions.empty() || std::ranges::count(request.functions, function.name) > 0;
    if (named && (request.format.empty() || request.format == function.format)) selected.push_back(&function);
  }
  return selected;
}

std::vector<const Shipped*> select_all(const std::vector<Shipped>& functions, const Request& request) {
  std::vector<const Shipped*> selected = select(functions, request);
  for (const std::string& name : request.functions) {
    if (std::ranges::count(selected, name, &Listed::name) == 0) refuse("this build has no function '" + name + "'");
  }
  if (selected.empty()) refuse("this build has no function");
  return selected;
}

void Tally::check(const Shipped& function, detail::Isa isa, const std::string& label, const Request& request) {
  if (function.chunks() != 0) {
    ++(check_backend(function, isa, label, request) == 0 ? passed : failed);
  } else {
    std::printf("%s %s %s: not checked, since it has no generated files\n", function.name.c_str(),
                function.format.c_str(), label.c_str());
  }
}

int Tally::finish() const {
  std::printf("%zu passed, %zu failed\n", passed, failed);
  return failed == 0 ? 0 : 1;
}

int run_program(int argc, char** argv, const char* usage, int (*run)(const std::vector<std::string>& words)) {
  // A program linked with -ffast-math starts with flush-to-zero on.
  std::fesetenv(FE_DFL_ENV);
  const std::vector<std::string> words(argv + 1, argv + argc);
  const bool wants_help = std::ranges::count(words, "--help") != 0;
  if (wants_help) std::fputs(usage, stdout);
  const int status = wants_help ? 0 : run(words);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) refuse("cannot write to standard output");
  return status;
}

}  // namespace halfulp::check
