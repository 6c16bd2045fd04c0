// Helpers for running every function on every back end.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <random>

#include "check/built.hpp"
#include "flags.hpp"

namespace halfulp::test {

// Arguments or results, one column after another.
using Patterns = std::vector<uint32_t>;

inline uint32_t bits(float x) { return std::bit_cast<uint32_t>(x); }

inline auto functions_where(check::Forms forms, bool (*suits)(const check::Listed&)) {
  std::vector<std::reference_wrapper<const check::Shipped>> chosen;
  std::ranges::copy_if(check::shipped_functions(forms), std::back_inserter(chosen), suits);
  return chosen;
}
// Those whose patterns have 32 bits. binary64.hpp has the helpers for the others.
inline auto narrow_functions(check::Forms forms = check::kPlain) {
  return functions_where(forms,
                         [](const check::Listed& function) { return function.width == 32 && !function.is_composed; });
}

// The inputs near a boundary that are on record for a part.
inline Patterns hard_patterns(const check::Shipped& function, size_t part = 0) {
  Patterns x;
  for (size_t k = 0; k < function.signature.arguments; ++k) {
    for (const check::Input& input : function.hard_inputs(part)) x.push_back(static_cast<uint32_t>(input[k]));
  }
  return x;
}

// One function on one back end.
struct Backend {
  const check::Shipped& function;
  detail::Isa isa;

  [[nodiscard]] size_t length_of(const Patterns& x) const { return x.size() / function.signature.arguments; }

  [[nodiscard]] Patterns operator()(const Patterns& x, check::Mode mode = check::kNearest) const {
    const check::ScopedMode scope(mode);
    Patterns y(length_of(x) * function.signature.results);
    function.backends[isa](x.data(), y.data(), length_of(x));
    return y;
  }
  [[nodiscard]] Backend scalar() const { return {function, detail::kScalar}; }
};

// An empty name means all functions, and an empty format those of 32 bits. A name that is not on the list fails the
// test, and one that this build leaves out marks it as skipped.
template <class Visit>
void for_each_backend(std::string_view name, std::string_view format, Visit visit) {
  const auto matches = [&](const check::Listed& function) {
    return (name.empty() || function.name == name) && !function.is_composed &&
           (format.empty() ? function.width == 32 : function.format == format);
  };
  ASSERT_TRUE(std::ranges::any_of(check::catalogue(), matches)) << "no function is called " << name << " " << format;
  if (std::ranges::none_of(check::shipped_functions(), matches)) GTEST_SKIP() << name << " is not built";
  for (const check::Shipped& function : check::shipped_functions()) {
    if (!matches(function)) continue;
    ASSERT_TRUE(function.backends[detail::kScalar]);
    for (int isa = 0; isa < detail::kIsaCount; ++isa) {
      if (!function.backends[isa]) continue;
      SCOPED_TRACE(function.name + " " + function.format + " " + detail::kIsaNames[isa]);
      visit(Backend{function, static_cast<detail::Isa>(isa)});
    }
  }
}

// Random patterns, half of them of everyday size in either format.
inline Patterns sample(size_t count, uint32_t seed = 1) {
  std::mt19937 random(seed);
  Patterns x(count);
  for (size_t i = 0; i < count; ++i) {
    const uint32_t any = random();
    x[i] = i < count / 2 ? any : (any & 0x80000000) | (0x3c000000 + any % 0x07000000);
  }
  return x;
}

// `count` random inputs of this function.
inline Patterns sample_for(const check::Listed& function, size_t count, uint32_t seed = 1) {
  if (function.signature.arguments == 1) return sample(count, seed);
  Patterns x(2 * count);
  uint32_t block[2 * check::kPairsPerBlock];
  for (size_t i = 0; i < count; ++i) {
    const size_t within = i % check::kPairsPerBlock;
    if (within == 0) check::sample_pairs(function.format == "p32", seed, i, block);
    x[i] = block[within];
    x[count + i] = block[check::kPairsPerBlock + within];
  }
  return x;
}

// Of columns that are `length` long, the rows source(0) to source(count - 1).
template <class Source>
Patterns rows_of(const Patterns& columns, size_t length, size_t count, Source source) {
  Patterns rows;
  for (size_t start = 0; start < columns.size(); start += length) {
    for (size_t i = 0; i < count; ++i) rows.push_back(columns[start + source(i)]);
  }
  return rows;
}
inline Patterns rows_from(const Patterns& columns, size_t length, size_t first, size_t count = 1) {
  return rows_of(columns, length, count, [first](size_t i) { return first + i; });
}

}  // namespace halfulp::test
