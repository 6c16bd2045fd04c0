// With no range reduction, a function is a table of rows, each a polynomial in x - centre for some run of inputs.
#pragma once

#include <array>
#include <compare>
#include <memory>

#include "oracle/reference.hpp"
#include "program/program.hpp"

namespace halfulp::gen {

inline constexpr int kMostRowTerms = 8;

// Batch::even_and_odd says how they are summed.
inline int row_terms(const Format& format) { return format.width == 32 ? kMostRowTerms : 4; }

struct Row {
  double centre = 0;
  // An even term that is absent is -0, so that a row c x keeps the sign of a zero x.
  std::array<double, kMostRowTerms> coefficients = {-0.0, 0, -0.0, 0, -0.0, 0, -0.0, 0};

  // By bits, so that NaNs and zeros compare.
  [[nodiscard]] auto key() const {
    return std::pair(bits_of(centre), std::bit_cast<std::array<uint64_t, kMostRowTerms>>(coefficients));
  }
  bool operator<(const Row& other) const { return key() < other.key(); }
};

// An input that a program gets wrong, with its result.
struct Listed {
  uint32_t input;
  double result;
};

// What the generated code's table holds for `count` inputs from `first` on: a power of two that divides `first`.
struct Piece {
  uint32_t first;
  size_t count;
  Row row;
  // In place of the row, if it is not null.
  std::shared_ptr<const Program> program = nullptr;
  std::vector<Listed> listed = {};
};

}  // namespace halfulp::gen
