// The reference record of each function of two arguments.
#pragma once

#include <compare>
#include <string_view>
#include <vector>

#include "formula/ball.hpp"

namespace halfulp::gen {

struct InputPair {
  uint32_t a;
  uint32_t b;
  auto operator<=>(const InputPair&) const = default;
};
struct Format;

// What brings the plane of arguments down to lines, along which an error bound can be derived.
enum class Structure {
  kKeepsScale,    // f(s a, s b) = f(a, b) for s > 0
  kFollowsScale,  // f(s a, s b) = s f(a, b)
  kPowerOfTwo,    // f(a, b) = 2^(b log2 a)
};

struct BinaryPrimitive {
  const char* name;
  int (*exact)(mpfr_ptr y, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t rounding);
  // The C library's double function, for finite non-zero arguments. It is trusted to 2^-46, and spot-checked.
  double (*estimate)(double a, double b);
  // Where a power series shows that f is on a known side of a short number and within 2^-38 of it, a stand-in.
  // Otherwise 0: returning an optional would stall each call for longer than the estimate takes.
  double (*hugging)(double a, double b);
  Structure structure;
  // Along a line, unless the structure says it.
  Series (*series)(const Series& a, const Series& b);
  // The Posit Standard gives it no value at (0, 0).
  bool undefined_at_origin;
  // Pairs of the format whose results are on a boundary or very near one.
  std::vector<InputPair> (*hard_cases)(const BinaryPrimitive& function, const Format& format);
  // As for one argument.
  long double (*screen)(long double a, long double b);
  // A negative first argument is invalid, even beside a NaN.
  bool refuses_negatives = false;
};

int ieee_powr(mpfr_ptr y, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t rounding);

const BinaryPrimitive* find_binary_primitive(std::string_view name);

}  // namespace halfulp::gen
