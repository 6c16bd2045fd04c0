// The search for the fewest pieces and then the lowest degree that meet a kernel's targets.
#pragma once

#include "fit/correction.hpp"
#include "fit/first_approximation.hpp"
#include "fit/survey.hpp"

namespace halfulp::gen {

class Search {
 public:
  Search(const Problem& problem, const KernelModel& kernel, const Survey& survey, const Workers& workers);

  // Goes on from the last shape that worked. Throws LimitError, with the inputs that conflict, if none is left.
  Parameters find();
  // Inputs that the last polynomials got wrong.
  void add_counterexamples(const std::vector<Example>& examples);
  // Rules out the last shape.
  void reject_shape() { ++rung_; }

  [[nodiscard]] const Effort& effort() const { return effort_; }

 private:
  void draw_anchors();
  void widen_range(const std::vector<Target>& targets);
  bool climb();
  std::optional<Parameters> attempt(size_t rung, bool explain = false);
  [[noreturn]] void give_up();

  const Problem& problem_;
  const KernelModel& kernel_;
  const Survey& survey_;
  Workers workers_;
  // Near-boundary inputs and counterexamples, then the spread of inputs, and a thinner one.
  std::vector<Target> hard_;
  std::vector<Target> anchors_;
  std::vector<Target> few_anchors_;
  size_t anchors_drawn_ = 0;
  Interval reduced_range_ = {detail::kInfinity, -detail::kInfinity};
  // Least-squares polynomials of one piece, each with one more term than the one before.
  std::vector<Approximation> ladder_;
  int split_bits_;
  int spare_terms_ = 0;
  size_t first_rung_ = 0;
  size_t rung_ = 0;
  Effort effort_;
  Correction last_;
};

}  // namespace halfulp::gen
