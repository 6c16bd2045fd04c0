// Algorithm 3 of the paper: piecewise polynomials, indexed by the reduced input.
#pragma once

#include "fit/basis.hpp"
#include "fit/targets.hpp"

namespace halfulp::gen {

// 2^bits pieces for each sign that occurs among reduced inputs in [lowest, highest]. No bits give one polynomial.
detail::Split split_for(double lowest, double highest, int bits);

// Pieces are in the order of their reduced inputs.
size_t piece_of(double r, const detail::Split& split);

// The coefficients of one piece that a solver may change.
class Unknowns {
 public:
  Unknowns(const detail::Recipe& recipe, const TermCounts& terms, const std::vector<int>& allowed_powers);

  [[nodiscard]] size_t size() const { return slots_.size(); }
  // What a unit of each does to a result.
  [[nodiscard]] Numbers row(const Pair& arguments, const Pair& weights) const;
  [[nodiscard]] double product(const Pair& arguments, const Pair& weights, const Numbers& change) const;
  [[nodiscard]] Numbers read(const Parameters& parameters, size_t piece) const;
  void write(const Numbers& values, size_t piece, Parameters& parameters) const;
  void add(const Numbers& change, size_t piece, Parameters& parameters) const;

 private:
  struct Slot {
    int polynomial;
    int term;
  };
  template <class Visit>
  void for_each_effect(const Pair& arguments, const Pair& weights, Visit visit) const;

  std::array<int, detail::kMaxPolynomials> steps_;
  std::vector<Slot> slots_;
};

}  // namespace halfulp::gen
