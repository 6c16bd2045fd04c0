// What a kernel asks of the generator.
#pragma once

#include "kernels/fit.hpp"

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
};

// A formula may use the recipe's `b` and `n`, the index `x` of a table entry, round(), and by their names the earlier
// constants and the same entry of earlier tables, as rounded. Its value is rounded to the nearest double.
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
  Constant constants[4] = {};
  Table tables[kMaxTables] = {};
};

// A function that saturates early may declare `kServedUpTo`: the kernels then serve these magnitudes even where the
// edge rule would do, so that everyday arguments stay on the fast path.
struct ServedUpTo {
  double positive = 0;
  double negative = 0;
};

// A function names the kernel of its scalar code, of AVX2 and NEON, and of AVX-512. Equal kernels share one fit.
template <class Kernel>
struct SingleKernel {
  using ScalarKernel = Kernel;
  using VectorKernel = Kernel;
  using Avx512Kernel = Kernel;
};

}  // namespace halfulp::detail
