#include "support/parallel.hpp"

#include <flint/flint.h>
#include <fmt/format.h>
#include <glpk.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace halfulp::gen {
namespace {

// A bar on a terminal, and elsewhere an occasional line.
class Progress {
 public:
  Progress(std::string label, size_t total) : label_(std::move(label)), total_(total) {}
  ~Progress() {
    if (terminal_ && shown_at_ > 0) std::fputs("\r\033[K", stderr);
  }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  void update(size_t done) {
    const double now = clock_.seconds();
    if (now - shown_at_ < (terminal_ ? 0.2 : (shown_at_ == 0 ? 2.0 : 10.0))) return;
    shown_at_ = now;
    const double share = static_cast<double>(done) / static_cast<double>(total_);
    const std::string status = fmt::format("{:3.0f}%, about {:.0f} s left", 100 * share, now * (1 - share) / share);
    if (terminal_) {
      std::fprintf(stderr, "\r\033[K%s [%-30s] %s", label_.c_str(),
                   std::string(static_cast<size_t>(30 * share), '#').c_str(), status.c_str());
    } else {
      std::fprintf(stderr, "%s: %s\n", label_.c_str(), status.c_str());
    }
  }

 private:
  std::string label_;
  size_t total_;
  Stopwatch clock_;
  double shown_at_ = 0;
  bool terminal_ = isatty(STDERR_FILENO) != 0;
};

}  // namespace

void parallel_for(size_t count, const Workers& workers, const std::string& label,
                  const std::function<void(size_t)>& task) {
  Progress progress(label, count);
  std::atomic<size_t> next = 0;
  std::mutex mutex;
  size_t done = 0;
  size_t first_failed = count;
  std::exception_ptr failure;
  const auto work = [&] {
    for (size_t i = next++; i < count; i = next++) {
      try {
        std::fesetenv(FE_DFL_ENV);
        task(i);
        const std::lock_guard lock(mutex);
        if (workers.show_progress) progress.update(++done);
      } catch (...) {
        next = count;
        const std::lock_guard lock(mutex);
        if (i < first_failed) std::tie(first_failed, failure) = std::pair(i, std::current_exception());
      }
    }
    // Arb, MPFR and GLPK keep memory per thread.
    flint_cleanup();
    glp_free_env();
  };
  const size_t wanted = workers.threads > 0 ? workers.threads : std::max(1U, std::thread::hardware_concurrency());
  std::vector<std::thread> threads;
  threads.reserve(wanted);
  try {
    while (threads.size() < std::min(wanted, count)) threads.emplace_back(work);
  } catch (const std::system_error&) {
    // There is no room for another stack. Fewer threads will do.
    if (threads.empty()) throw std::bad_alloc();
  }
  for (std::thread& thread : threads) thread.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace halfulp::gen
