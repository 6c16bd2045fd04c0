// Long loops on several threads, with progress on standard error.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <string>

namespace halfulp::gen {

struct Workers {
  int threads = 0;  // 0: one per core
  bool show_progress = false;
};

// Runs task(0) to task(count - 1), each starting in the default floating-point environment. If some throw, the
// exception of the first of them is thrown here.
void parallel_for(size_t count, const Workers& workers, const std::string& label,
                  const std::function<void(size_t)>& task);

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

}  // namespace halfulp::gen
