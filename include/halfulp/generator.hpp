// Coefficients for a range reduction of your own. Link the CMake target halfulp::generator.
//
// Your function is: special(x) if that has a value, and otherwise compensate(reduce(x), the polynomials at r), rounded
// to the format. The generator runs your code, from several threads, so compile it as you will ship it and without
// contraction; write std::fma where you want one.
#pragma once

#include <halfulp/halfulp.h>

#include <array>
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

}  // namespace halfulp::generator
