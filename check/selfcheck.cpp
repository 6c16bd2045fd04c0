// halfulp-selfcheck: compares this build of the library with what the oracle recorded. It needs no other library.
#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#if !defined(__wasm__)
#include <thread>
#endif

#include "check/built.hpp"

namespace halfulp::check {
namespace {

constexpr const char* kUsage =
    "usage: halfulp-selfcheck [FUNCTION...] [--format F] [--isa I] [--mode M] [--chunks N] [--threads N]\n"
    "Checks the recorded near-boundary inputs, and N of the 256 chunks (default: all).\n"
    "A chunk is 2^24 inputs, or for two arguments 2^14 seeded pairs. In f64 it always checks 2^14 seeded inputs,\n"
    "and for a composed function or in a format of 16, 80 or 128 bits 2^10.\n"
    "Without the options, it covers every function, format, mode and back end that runs here.\n"
    "The scalar functions with the mode as an argument count as the back end 'rounded'.\n";
constexpr std::string_view kRounded = "rounded";

[[noreturn]] void refuse(const std::string& cause) {
  std::fprintf(stderr, "halfulp-selfcheck: %s\n", cause.c_str());
  std::exit(2);
}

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

struct Request {
  std::vector<std::string> functions;
  std::string format;
  std::string isa;
  std::string mode;
  size_t chunks = kChunks;
  size_t threads = 0;
};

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

int run(const Request& request) {
  const std::vector<const Shipped*> functions = select(shipped_functions(), request);
  for (const std::string& name : request.functions) {
    if (std::ranges::count(functions, name, &Listed::name) == 0) {
      refuse("this build has no function '" + name + "'");
    }
  }
  if (functions.empty()) refuse("this build has no function");
  size_t passed = 0;
  size_t failed = 0;
  const auto check_all = [&](Forms forms, detail::Isa isa, const std::string& label) {
    for (const Shipped* function : select(shipped_functions(forms), request)) {
      if (function->chunks() != 0) {
        ++(check_backend(*function, isa, label, request) == 0 ? passed : failed);
      } else {
        std::printf("%s %s %s: not checked, since it has no generated files\n", function->name.c_str(),
                    function->format.c_str(), label.c_str());
      }
    }
  };
  for (int index = 0; index < detail::kIsaCount; ++index) {
    const auto isa = static_cast<detail::Isa>(index);
    if (!request.isa.empty() && request.isa != detail::kIsaNames[isa]) continue;
    if (!detail::cpu_runs(isa)) {
      if (!request.isa.empty()) refuse("this CPU cannot run " + request.isa);
      std::printf("%s: not run on this CPU\n", detail::kIsaNames[isa]);
      continue;
    }
    check_all(kPlain, isa, std::string(detail::kIsaNames[isa]) + (detail::is_emulated(isa) ? " (emulated)" : ""));
  }
  if (request.isa.empty() || request.isa == kRounded) check_all(kRoundedCalls, detail::kScalar, std::string(kRounded));
  std::printf("%zu passed, %zu failed\n", passed, failed);
  return failed == 0 ? 0 : 1;
}

}  // namespace
}  // namespace halfulp::check

int main(int argc, char** argv) {
  // A program linked with -ffast-math starts with flush-to-zero on.
  std::fesetenv(FE_DFL_ENV);
  const std::vector<std::string> words(argv + 1, argv + argc);
  const bool wants_help = std::ranges::count(words, "--help") != 0;
  if (wants_help) std::fputs(halfulp::check::kUsage, stdout);
  const int status = wants_help ? 0 : halfulp::check::run(halfulp::check::parse(words));
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) halfulp::check::refuse("cannot write to standard output");
  return status;
}
