// A function of two arguments that results are held to, in a format of 16 or 32 bits.
#pragma once

#include "formats/format.hpp"
#include "reference/binary_primitives.hpp"

namespace halfulp::gen {

class PairReference {
 public:
  // Throws InputError for a name with no definition.
  PairReference(std::string_view name, const Format& format);

  [[nodiscard]] const Format& format() const { return *format_; }
  [[nodiscard]] const BinaryPrimitive& primitive() const { return *primitive_; }

  // The stand-in for f at two bit patterns, by MPFR and the contract's rules for NaNs.
  [[nodiscard]] double at(uint32_t a, uint32_t b) const;
  // The same for a column of `count` first arguments and one of second arguments, about a hundred times as fast: MPFR
  // is asked only where an estimate leaves a boundary within reach. Returns those positions. `count` is a multiple of
  // 16. Call it in the default environment. Throws LimitError if a spot check finds an estimate off.
  std::vector<uint16_t> at_each(const uint32_t* columns, size_t count, double* y) const;
  // |y / f(a, b) - 1|, for ordinary numbers.
  [[nodiscard]] double relative_error(double a, double b, double y) const;
  // f in decimal, for people to read.
  [[nodiscard]] std::string digits(uint32_t a, uint32_t b, int count) const;

  // The grid of special values, then the function's own hard cases.
  [[nodiscard]] std::vector<InputPair> hard_cases() const;

 private:
  int exactly(mpfr_ptr y, double a, double b, mpfr_rnd_t rounding) const;
  [[nodiscard]] double quickly(double a, double b) const;

  const BinaryPrimitive* primitive_;
  const Format* format_;
};

}  // namespace halfulp::gen
