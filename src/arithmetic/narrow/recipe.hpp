// What a kernel and a function ask of the generator. Plain data only: every instruction set shares these types.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail {

// What a parameter set is tuned for. It fixes the order of operations, and so the bits of the double result.
enum class Tuning {
  kLatency,     // Estrin's scheme
  kThroughput,  // Horner's scheme
  kAvx512,      // Horner's scheme, with operations that only AVX-512 does in one instruction
};

// The terms r^lowest_power, r^(lowest_power + step), ... The kernel is handed their sum over r^lowest_power.
struct Shape {
  int lowest_power = 0;
  int step = 0;  // 0: no polynomial
  // The argument is the reduction's `second_r` in place of its `r`.
  bool of_second_r = false;
};

// A formula may use the recipe's `b` and `n`, the index `x` of a table entry, round(), bernoulli(), and by their names
// the earlier constants and the same entry of earlier tables, as rounded. Its value is rounded to the nearest double.
struct Constant {
  const char* name = nullptr;
  const char* formula = nullptr;
};
struct Table {
  const char* name = nullptr;
  int size = 0;
  const char* formula = nullptr;
};

struct Recipe {
  Tuning tuning = Tuning::kLatency;
  const char* b = "1";
  int n = 1;
  Shape shapes[kMaxPolynomials] = {};
  Constant constants[8] = {};
  Table tables[kMaxTables] = {};
  // `reduce` also takes an Unpacked, so that scalar code need not put its argument together as a double.
  bool takes_unpacked = false;
  // Only the polynomials read r, and they are constant to the last place for |r| <= 2^-126.
  bool is_flat_at_zero = false;
  // If `reduce` calls another kernel, its `Inner`, through approximate_inner: the hash of that one's recipe.
  uint32_t inner_hash = 0;
};

// The kernels serve these magnitudes even where the edge rule would do, so that everyday arguments of a function that
// saturates early stay on the fast path.
struct ServedUpTo {
  double positive = 0;
  double negative = 0;
};

struct Traits {
  int arguments = 1;
  // Some finite arguments have an infinite result, which raises divide-by-zero.
  bool has_poles = false;
  // Unless this is set, the sign alone decides the result of a finite argument beyond both the spans and 1.
  bool varies_far_out = false;
  // Arguments of any size may have a result at the edge of underflow.
  bool underflows_anywhere = false;
  ServedUpTo served_in_calls = {};
  ServedUpTo served_in_arrays = {};
  // Of two arguments, the kernels take a positive first one only.
  bool positive_first = false;
  // An argument of +0 may go through `fold`, the kernels and `known` like any other.
  bool takes_zero_first = false;
  bool takes_zero_second = false;
};

// A generated file records this of each recipe, so that it cannot be built with another (FNV-1a).
constexpr uint32_t hash_of(const Recipe& recipe) {
  uint32_t hash = 2166136261;
  const auto add = [&](int value) { hash = (hash ^ static_cast<uint32_t>(value)) * 16777619; };
  const auto add_text = [&](const char* text) {
    for (; text != nullptr && *text != '\0'; ++text) add(*text);
  };
  add(static_cast<int>(recipe.tuning));
  add_text(recipe.b);
  add(recipe.n);
  for (const Shape& shape : recipe.shapes) add(4 * shape.lowest_power + shape.step);
  for (const Constant& constant : recipe.constants) add_text(constant.formula);
  for (const Table& table : recipe.tables) {
    if (table.size != 0) add(table.size);
    add_text(table.formula);
  }
  return hash ^ recipe.inner_hash;
}

}  // namespace halfulp::detail
