// A formula as straight-line code on doubles. The generator runs it, and a header has the same steps as C.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "batch/formula_loops.hpp"

namespace halfulp::gen {

struct Program {
  std::vector<Step> steps = {{}};
  std::vector<double> numbers = {};
  // Otherwise each product is rounded before it is added, which every target can do.
  bool fuses = false;

  // The count is a multiple of kBatchMultiple. y may be x.
  void run(const double* x, size_t count, double* y) const;
  // In multiplications, roughly.
  [[nodiscard]] int cost() const;
};

// While it lives, this thread's Traced values (lane.hpp) add their steps to it. Equal steps are shared.
class Recorder {
 public:
  explicit Recorder(bool fuses);
  ~Recorder();
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;

  static Recorder& current();

  int record(Step step);
  // Where they start among the program's numbers.
  uint64_t keep(std::span<const double> numbers);
  [[nodiscard]] const Program& so_far() const { return program_; }
  // The steps that this one needs.
  [[nodiscard]] Program finished(int result) const;

 private:
  Program program_;
  std::map<std::tuple<Step::Kind, int, int, int, uint64_t>, int> known_;
  std::map<std::vector<double>, uint64_t> kept_;
};

}  // namespace halfulp::gen
