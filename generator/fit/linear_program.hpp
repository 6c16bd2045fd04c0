// Algorithm 4 of the paper: a linear program on a sample of the constraints, grown by counterexamples.
#pragma once

#include <functional>
#include <optional>

#include "fit/basis.hpp"

namespace halfulp::gen {

// Asks for row(i) . change + margin <= room[i], for every i. Neighbouring rows should be alike.
struct Inequalities {
  std::function<Numbers(size_t)> row;
  // row(i) . change, which is needed for every row in every round.
  std::function<double(size_t, const Numbers& change)> product;
  Numbers room;
};

struct Solution {
  enum Status {
    kOptimal,
    kSampleFull,
    kSolverFailed,
  };
  Status status = kOptimal;
  Numbers change = {};
  double margin = 0;  // negative if the rows conflict
  std::vector<size_t> binding = {};
  int rounds = 0;
  size_t sample = 0;
};

struct SolverOptions {
  double scale;  // the size of the largest margin, and of any sensible change in a result
  size_t sample_limit;
  bool stop_at_conflict = true;
  bool confirm_exactly = false;  // a conflict, in rational arithmetic
  // If set, the change goes only as far as this margin needs.
  std::optional<double> enough_margin = std::nullopt;
};

// Maximises the smallest margin.
Solution maximise_margin(const Inequalities& inequalities, const Basis& basis, const SolverOptions& options);

}  // namespace halfulp::gen
