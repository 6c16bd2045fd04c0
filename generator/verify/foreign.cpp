#include "verify/foreign.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <memory>
#include <thread>
#include <utility>
#include <vector>

#include "oracle/segments.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

constexpr int kTicksPerSecond = 10;
constexpr int kPatienceSeconds = 10;
constexpr size_t kMostThreads = 1025;

// The child process writes this, and its parent reads it.
struct Board {
  struct alignas(64) Thread {
    std::atomic<uint64_t> steps;  // odd during a call
    std::array<std::atomic<uint64_t>, std::tuple_size_v<Input>> input;
  };
  std::array<Thread, kMostThreads> threads;
  std::atomic<size_t> used;
  std::atomic<bool> is_loaded;
  std::atomic<bool> has_finished;
};
Board unwatched;
Board* board = &unwatched;
std::atomic<bool> environment_changed = false;

Board::Thread& own_place() {
  thread_local const size_t index = board->used++ % kMostThreads;
  return board->threads[index];
}

// The modes, the masks and the switches that flush subnormals. Reading them takes far less time than fegetenv does.
uint64_t control_bits() {
  uint64_t bits = 0;
#if defined(__x86_64__)
  uint16_t x87 = 0;
  asm volatile("fnstcw %0" : "=m"(x87));
  constexpr uint32_t kFlags = 0x3f;
  bits = uint64_t{x87} << 32 | (__builtin_ia32_stmxcsr() & ~kFlags);
#elif defined(__aarch64__)
  asm volatile("mrs %0, fpcr" : "=r"(bits));
#else
  bits = std::fegetround();
#endif
  return bits;
}

void* open_library(const std::string& library) {
  // Its calls to its own exp, say, must not go to the one that this program has loaded.
#if defined(RTLD_DEEPBIND) && !defined(__SANITIZE_ADDRESS__)
  constexpr int kFlags = RTLD_LAZY | RTLD_LOCAL | RTLD_DEEPBIND;
#else
  constexpr int kFlags = RTLD_LAZY | RTLD_LOCAL;
#endif
  void* handle = dlopen(library.c_str(), kFlags);
  // The loader does not look in the current folder.
  if (library.find('/') == std::string::npos && std::filesystem::is_regular_file(library)) {
    void* local = dlopen(("./" + library).c_str(), kFlags);
    if (handle != nullptr && local != nullptr && local != handle) {
      throw InputError(fmt::format("{} is both a file here and a library of the system; give a path, such as ./{}",
                                   in_quotes(library), library));
    }
    if (handle == nullptr) handle = local;
  }
  if (handle == nullptr)
    throw InputError(fmt::format("cannot load the library {}: {}", in_quotes(library), in_quotes(dlerror())));
  return handle;
}

// dlsym also searches what the library depends on.
void* own_symbol(const std::string& library, const std::string& symbol) {
  void* handle = open_library(library);
  const std::string missing = fmt::format("the library {} has no symbol {}", in_quotes(library), in_quotes(symbol));
  void* address = dlsym(handle, symbol.c_str());
  Dl_info owner = {};
  if (address == nullptr || dladdr(address, &owner) == 0) throw InputError(missing);
  if (dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD) != handle)
    throw InputError(
        fmt::format("{} of its own; the one that it leads to is in {}", missing, in_quotes(owner.dli_fname)));
  return address;
}

struct Ending {
  int status = 0;
  std::string what;  // empty if the job returned
  std::vector<Input> calls_under_way;
  bool was_loaded = false;
};

// Returns a thread that has stayed in one call for too long, or null once the child has ended. Ticks are counted and
// not timed, so that a suspended run is no hang.
const Board::Thread* wait_for_end(const Board& watched, pid_t child, int end_of_child, int& status) {
  std::vector<std::pair<uint64_t, int>> seen(kMostThreads);
  for (pollfd end = {end_of_child, POLLIN, 0}; waitpid(child, &status, end.revents != 0 ? 0 : WNOHANG) == 0;) {
    poll(&end, 1, 1000 / kTicksPerSecond);
    for (size_t i = 0; i < kMostThreads; ++i) {
      auto& [steps, ticks] = seen[i];
      const uint64_t now = watched.threads[i].steps;
      ticks = std::exchange(steps, now) == now && now % 2 == 1 ? ticks + 1 : 0;
      if (ticks < kPatienceSeconds * kTicksPerSecond) continue;
      kill(child, SIGKILL);
      waitpid(child, &status, 0);
      return &watched.threads[i];
    }
  }
  return nullptr;
}

Ending run_in_child(const std::function<int()>& job) {
  void* shared = mmap(nullptr, sizeof(Board), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
  // Each process learns of the other's end when its pipe closes.
  std::array<int, 2> from_child = {};
  std::array<int, 2> from_parent = {};
  std::fflush(nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  const bool is_ready = shared != MAP_FAILED && pipe(from_child.data()) == 0 && pipe(from_parent.data()) == 0;
  const pid_t child = is_ready ? fork() : -1;
  if (child < 0) throw InputError(fmt::format("cannot start a process: {}", std::strerror(errno)));
  auto* watched = static_cast<Board*>(shared);
  if (child == 0) {
    board = watched;
    close(from_parent[1]);
    std::thread([end = from_parent[0]] {
      for (char byte = 0; read(end, &byte, 1) != 0;) {
      }
      _exit(1);
    }).detach();
    const int status = job();
    board->has_finished = true;
    _exit(status);
  }
  close(from_child[1]);
  int status = 0;
  const Board::Thread* stuck = wait_for_end(*watched, child, from_child[0], status);
  Ending ending = {WEXITSTATUS(status), "", {}, watched->is_loaded};
  for (const Board::Thread& thread : watched->threads) {
    if (stuck != nullptr ? &thread == stuck : thread.steps % 2 == 1)
      std::ranges::copy(thread.input, ending.calls_under_way.emplace_back().begin());
  }
  if (stuck != nullptr) {
    ending.what = fmt::format("did not return within {} seconds", kPatienceSeconds);
  } else if (WIFSIGNALED(status)) {
    ending.what = fmt::format("crashed ({})", strsignal(WTERMSIG(status)));
  } else if (!watched->has_finished && !(ending.status == kOutOfMemoryStatus && ending.calls_under_way.empty())) {
    ending.what = fmt::format("ended the process with status {}", ending.status);
  }
  for (const int end : {from_child[0], from_parent[0], from_parent[1]}) close(end);
  munmap(shared, sizeof(Board));
  return ending;
}

}  // namespace

ForeignFunction::ForeignFunction(const std::string& library, const std::string& symbol, const Format& format,
                                 const check::Signature& signature, Passing passing)
    : format_(&format),
      call_(caller_for(format, signature, passing)),
      arguments_(signature.arguments),
      takes_arrays_(passing == Passing::kArrays) {
  // Loading runs the library's code too, and one built with -ffast-math turns on flush-to-zero.
  ++own_place().steps;
  const auto leave = [](Board::Thread* place) { ++place->steps; };
  const std::unique_ptr<Board::Thread, decltype(leave)> inside(&own_place(), leave);
  std::fenv_t before;
  std::fegetenv(&before);
  address_ = own_symbol(library, symbol);
  std::fesetenv(&before);
  board->is_loaded = true;
}

void ForeignFunction::call_each(const Input* x, Results* y, size_t n) const {
  Board::Thread& place = own_place();
  std::fenv_t environment;
  std::fegetenv(&environment);
  const uint64_t control = control_bits();
  uint64_t steps = place.steps;
  const size_t words = arguments_ + (format_->is_wide() ? check::kHighWords : 0);
  const size_t per_call = takes_arrays_ ? n : 1;
  for (size_t i = 0; i < n; i += per_call) {
    for (size_t k = 0; k < words; ++k) place.input[k].store(x[i][k], std::memory_order_relaxed);
    place.steps.store(++steps, std::memory_order_relaxed);
    call_(address_, arguments_, x + i, y + i, per_call);
    place.steps.store(++steps, std::memory_order_relaxed);
    if (control_bits() == control) continue;
    std::fesetenv(&environment);
    environment_changed = true;
  }
}

check::ArrayFunction ForeignFunction::on_columns(const AuditSubject& subject, Mode mode) const {
  return [*this, &subject, mode](const void* x, void* y, size_t n) {
    const Format& format = subject.format;
    const size_t bytes = subject.element_bytes();
    const bool widens = format_ != &format;
    alignas(64) double values[std::tuple_size_v<Input> * kBlockSize];
    Input rows[kBlockSize];
    Results results[kBlockSize];
    if (widens) format.decode_each(static_cast<const uint32_t*>(x), arguments_ * n, values);
    const auto element = [&](size_t i) { return widens ? bits_of(values[i]) : load_pattern(x, bytes, i); };
    for (size_t k = 0; k < arguments_; ++k) {
      for (size_t i = 0; i < n; ++i) format.set_argument(rows[i], k, element(k * n + i));
    }
    call_each(rows, results, n);
    // A long double may have any padding.
    const Pattern used_bits = format_->sign() | (format_->sign() - 1);
    for (size_t k = 0; k < subject.signature.results; ++k) {
      for (size_t i = 0; i < n; ++i) store_pattern(y, bytes, k * n + i, results[i][k] & used_bits);
    }
    if (!widens) return;
    std::transform(results, results + n, values,
                   [](const Results& one) { return double_of(static_cast<uint64_t>(one[0])); });
    format.round_block(values, n, mode, static_cast<uint32_t*>(y));
  };
}

bool ForeignFunction::has_changed_environment() { return environment_changed; }

Supervised supervise(const std::function<int()>& job, const std::function<ForeignFunction()>& load) {
  const Ending ending = run_in_child(job);
  if (ending.what.empty()) return {ending.status, std::nullopt};
  const auto fails_alone = [&](const Input& input) {
    const auto replay = [&] {
      Results y = {};
      dup2(STDERR_FILENO, STDOUT_FILENO);
      load().call_each(&input, &y, 1);
      return 0;
    };
    return !run_in_child(replay).what.empty();
  };
  const std::vector<Input>& suspects = ending.calls_under_way;
  Mishap mishap = {ending.what, std::nullopt, ending.was_loaded};
  if (ending.was_loaded && !suspects.empty()) {
    const auto culprit = suspects.size() == 1 ? suspects.end() : std::ranges::find_if(suspects, fails_alone);
    mishap.input = culprit == suspects.end() ? suspects.front() : *culprit;
  }
  return {1, mishap};
}

}  // namespace halfulp::gen
