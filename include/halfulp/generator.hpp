// Coefficients for a range reduction of your own. Link the CMake target halfulp::generator.
//
// Your function is: special(x) if that has a value, and otherwise compensate(reduce(x), the polynomials at r), rounded
// to the format. The generator runs your code, from several threads, so compile it as you will ship it and without
// contraction; write std::fma where you want one.
#pragma once

#include <halfulp/halfulp.h>

#include <array>
#include <concepts>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace halfulp::generator {

// The terms r^lowest_power, r^(lowest_power + step), ... The step is 1 or 2: {1, 2} is odd, and {0, 2} even.
struct Shape {
  int lowest_power = 0;
  int step = 1;
};

struct Reduced {
  double r = 0;
  // Whatever compensation needs, such as an exponent or table entries.
  std::array<double, 4> context = {};
};

struct Specification {
  // A C identifier, which starts the names in Result::source.
  std::string name = {};
  // A function of the library, such as "log2", or a formula in x.
  std::string function = {};
  std::string format = "f32";
  // Otherwise to nearest only. For the library's functions in IEEE formats.
  bool all_rounding_modes = false;

  // Never given a NaN. For "no real value", return NAN.
  std::function<std::optional<double>(double x)> special = {};
  std::function<Reduced(double x)> reduce = {};
  // `second` is 0 with one shape. It must be smooth in both.
  std::function<double(const Reduced&, double first, double second)> compensate = {};
  std::vector<Shape> shapes = {};  // one or two

  int max_degree = 16;
  int max_split_bits = 10;
  int threads = 0;  // 0: one per core
  bool show_progress = false;
};

struct Result {
  // For each shape: its coefficients, piece after piece and lowest power first, and its degree.
  std::vector<std::vector<double>> coefficients;
  std::vector<int> degrees;
  std::size_t pieces = 0;
  std::size_t hard_cases = 0;
  // C99 and C++ that defines
  //   double NAME_first(double r) and, with two shapes, NAME_second: the polynomials, exactly as they were checked;
  //   double NAME_settle(double x, double y): y, or for a hard case what to round in its place.
  std::string source;
};

// Nothing within the limits is right on every input. The message names inputs that conflict.
struct HALFULP_API NoPolynomial : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The fewest pieces, then the lowest degree, that are right on every input. Throws NoPolynomial, or
// std::invalid_argument for a faulty specification.
HALFULP_API Result generate(const Specification& specification);

struct Options {
  // The search starts with 2^min_split_bits pieces for each sign of r.
  int min_split_bits = 0;
  // Passes over the lower degrees, even if they would work.
  bool at_max_degree = false;
  // By default 16, and 256 for posits. With 0, the polynomials alone round every input.
  std::optional<std::size_t> max_hard_cases = std::nullopt;
  // If terms of this size cancel in the compensation, give it: smaller results carry those terms' rounding errors.
  double cancelling_size = 0;
};

// The three functions on `count` inputs at a time. `special` sets `is_special`, and `y` where that is 1; it alone is
// given NaNs, which are their own results. `compensate` follows `reduce` on the same thread and inputs.
struct Loops {
  std::function<void(const double* x, std::size_t count, unsigned char* is_special, double* y)> special;
  std::function<void(const double* x, std::size_t count, double* r)> reduce;
  std::function<void(const double* x, std::size_t count, const double* first, const double* second, double* y)>
      compensate;
};

// As above, with the loops in place of the specification's three functions.
HALFULP_API Result generate(const Specification& specification, const Loops& loops, const Options& options = {});

// The same as members of a class, static or const, which the compiler can inline and vectorise. `reduce` may return any
// type with a member `r`.
template <class R>
concept Reduction = requires(const R& reduction, double x) {
  { reduction.special(x) } -> std::convertible_to<std::optional<double>>;
  { reduction.reduce(x).r } -> std::convertible_to<double>;
  { reduction.compensate(reduction.reduce(x), x, x) } -> std::convertible_to<double>;
};

// A loop, with all that it calls inlined. On x86-64 it gets a copy for AVX2 and FMA, which has the same results.
template <class Loop>
auto with_best_instructions(Loop loop) {
#if defined(__GNUC__) && defined(__x86_64__)
  const bool is_wide = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  const auto wide = [loop](auto... arguments) __attribute__((flatten, target("avx2,fma"))) { loop(arguments...); };
  return [=](auto... arguments) { is_wide ? wide(arguments...) : loop(arguments...); };
#else
  return loop;
#endif
}

template <Reduction R>
Result generate(const Specification& specification, const R& reduction, const Options& options = {}) {
  const auto special = [&reduction](const double* x, std::size_t count, unsigned char* is_special, double* y) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::optional<double> value = x[i] == x[i] ? reduction.special(x[i]) : std::optional(x[i]);
      is_special[i] = value.has_value();
      y[i] = value.value_or(0);
    }
  };
  const auto reduce = [&reduction](const double* x, std::size_t count, double* __restrict r) {
    for (std::size_t i = 0; i < count; ++i) r[i] = reduction.reduce(x[i]).r;
  };
  const auto compensate = [&reduction](const double* x, std::size_t count, const double* first, const double* second,
                                       double* __restrict y) {
    for (std::size_t i = 0; i < count; ++i) y[i] = reduction.compensate(reduction.reduce(x[i]), first[i], second[i]);
  };
  const Loops loops = {with_best_instructions(special), with_best_instructions(reduce),
                       with_best_instructions(compensate)};
  return generate(specification, loops, options);
}

// For a reduction's tables: the doubles nearest to a formula at x = 0, 1, ..., count - 1, and C that defines
// `static const double NAME[]`. These throw std::invalid_argument.
HALFULP_API std::vector<double> tabulate(const std::string& formula, std::size_t count);
HALFULP_API std::string table_source(const std::string& name, const std::vector<double>& values);

}  // namespace halfulp::generator
