// The vector code of a binary32 header: a quick program, and the tests that say where its results stand.
#pragma once

#include "oracle/reference.hpp"
#include "program/program.hpp"

namespace halfulp::gen {

struct QuickPath {
  Program program;
  // The magnitudes that it takes, and zeros if it says so.
  double largest_positive = 0;
  double largest_negative = 0;
  double least_input = 0;
  bool takes_zeros = false;
  // It leaves results that are within so many double ulps of a midpoint, or are smaller than this.
  uint32_t guard = 0;
  double least_result = 0;
};

// Runs the program on every input of everyday size, and finds tests that let no wrong result through.
class QuickSweep {
 public:
  explicit QuickSweep(const Reference& reference);

  [[nodiscard]] bool wants(uint32_t first) const;
  // Whole tasks of consecutive inputs, with their results. Threads may add different ones at the same time.
  void add(uint32_t first, std::span<const uint32_t> expected);
  // None if no program is both short and accurate.
  [[nodiscard]] std::optional<QuickPath> result() const;

 private:
  struct Findings {
    bool has_inputs = false;
    uint32_t guard = 0;
    // Among the results that no guard catches.
    double largest_failure = -1;
  };
  // Its first task and one past its last.
  using Stretch = std::pair<size_t, size_t>;

  void judge(uint32_t first, const uint32_t* expected, Findings& findings) const;
  [[nodiscard]] std::optional<QuickPath> path_with(double failures_below, size_t& tasks_served) const;

  const Reference& reference_;
  std::optional<Program> program_;
  double typical_result_ = 0;
  bool takes_zeros_ = false;
  double least_size_ = 0;
  std::vector<Findings> findings_;
};

}  // namespace halfulp::gen
