#include "binary64/hard_cases.hpp"

#include <bit>
#include <cfloat>
#include <cmath>
#include <utility>

#include "binary64/data.hpp"
#include "check/pairs.hpp"

namespace halfulp::gen::binary64 {
namespace {

constexpr mpfr_prec_t kSearchPrecision = 192;
constexpr uint64_t kSearchSeed = 0x68617264;
// A random input is this hard once in 2^kHard.
constexpr double kHard = 12;

double stepped_by(double x, int64_t steps) { return std::bit_cast<double>(std::bit_cast<int64_t>(x) + steps); }

// Moves one argument by the secant method, until f - slope x is at a multiple of half the last place of f. Where that
// changes slowly, a double gets very near. With a slope of 1, this solves the series of an f that starts with x.
std::optional<Point> onto_boundary(const PointOracle& oracle, Point input, size_t moved, int slope) {
  Real value(kSearchPrecision);
  Real target(kSearchPrecision);
  oracle.evaluate(value, input);
  if (mpfr_regular_p(value) == 0 || !std::isnormal(input[moved])) return std::nullopt;
  const mpfr_exp_t place = mpfr_get_exp(value) - (DBL_MANT_DIG + 1);
  const auto measure = [&](double x) {
    input[moved] = x;
    oracle.evaluate(value, input);
    mpfr_sub_d(value, value, slope * x, MPFR_RNDN);
    mpfr_mul_2si(value, value, -place, MPFR_RNDN);
  };
  const auto miss_at = [&](double x) {
    measure(x);
    mpfr_sub(value, value, target, MPFR_RNDN);
    return mpfr_get_d(value, MPFR_RNDN);
  };
  double x = input[moved];
  measure(x);
  mpfr_round(target, value);
  double before = stepped_by(x, 1 << 12);
  double miss_before = miss_at(before);
  for (int round = 0; round < 8 && x != before; ++round) {
    const double miss = miss_at(x);
    const double next = x - miss / (miss - miss_before) * (x - before);
    if (!(std::abs(next - x) < std::abs(x) / 2)) return std::nullopt;
    before = std::exchange(x, next);
    miss_before = miss;
  }
  input[moved] = x;
  return input;
}

void add_short_numbers(std::vector<Point>& inputs) {
  for (int n = 1; n <= 1100; ++n) {
    const double x = n;
    for (const double value : {x, -x, x / 4, -x / 4, x * x, x * x * x, std::ldexp(1, n % 1023), std::ldexp(1, -n),
                               std::ldexp(1, n % 54) - 1}) {
      inputs.push_back({value, 0});
    }
  }
  for (double power = 10; power < 1e24; power *= 10) inputs.insert(inputs.end(), {{power, 0}, {power - 1, 0}});
}

// Exact powers and ties, right triangles whose long side has up to 54 bits, and exact quotients of any size.
void add_short_pairs(std::vector<Point>& inputs) {
  for (uint64_t i = 0; i < 1500; ++i) {
    const uint64_t bits = check::scrambled(kSearchSeed + i);
    const int n = 2 + static_cast<int>(i % 33);
    const auto root = static_cast<double>(bits >> (64 - (53 + n) / n) | 1);
    const int shift = static_cast<int>(bits % 41) - 20;
    inputs.insert(inputs.end(), {{std::ldexp(root, shift), 1.0 * n},
                                 {-root, 1.0 * n},
                                 {root * root, n / 2.0},
                                 {root * root * root * root, n / 4.0}});
    inputs.insert(inputs.end(), {{std::ldexp(root, -1074 / n - 1), 1.0 * n},
                                 {std::ldexp(1, 4 * shift), (static_cast<int>(bits % 400) - 200) / 4.0}});
    const auto p = static_cast<int64_t>(bits >> (37 + i % 4 * (i % 7)) | 2);
    const auto q = static_cast<int64_t>(check::scrambled(bits) % static_cast<uint64_t>(p));
    const int scale = i % 5 == 0 ? -1074 : 45 * shift;
    inputs.push_back(
        {std::ldexp(static_cast<double>(p * p - q * q), scale), std::ldexp(static_cast<double>(2 * p * q), scale)});
    inputs.push_back({std::ldexp(3 * root, -static_cast<int>(bits % 1100)), std::ldexp(i % 2 == 0 ? 3 : -3, shift)});
  }
}

void add_neighbours(std::vector<double>& values, double x) {
  for (int steps = -2; steps <= 2 && std::isfinite(x); ++steps)
    values.insert(values.end(), {stepped_by(x, steps), -stepped_by(x, steps)});
}

// Where a kernel changes rows, as each function's reduction may see it.
void add_table_edges(std::vector<double>& values, const Worked& worked) {
  if (worked.datum.shape == Datum::kConstant && std::abs(worked.values[0]) < 0x1p-6) {
    for (uint64_t i = 0; i < 800; ++i) {
      const auto k = static_cast<double>(i < 520 ? i : check::scrambled(i) >> (26 + i % 28));
      for (const double part : {0.0, 0.5 - 0x1p-12, 0.5, 0.5 + 0x1p-12})
        add_neighbours(values, (k + part) * worked.values[0]);
    }
  }
  for (const RowFacts& row : worked.rows) {
    if (worked.datum.shape == Datum::kSeries) return;
    const double edge = worked.datum.shape == Datum::kPieces ? row.centre + row.high : (1 + row.high) / row.centre;
    for (const double x : {edge, edge + 1, edge - 1, 1 / edge, 1 - 2 * edge * edge}) {
      for (const int steps : {-5, 0, 5}) add_neighbours(values, stepped_by(x, steps));
    }
  }
}

// 0 for no result, and else by the sign and by whether it is below every double, subnormal, normal or beyond.
int kind_of_result(const PointOracle& oracle, const Point& input) {
  const Exact exact = oracle.exact(input);
  const int kind =
      1 + (exact.reaches(-1075) ? 1 : 0) + (exact.reaches(-1022) ? 1 : 0) + (exact.exceeds_every_double() ? 1 : 0);
  return exact.nan_bits != 0 ? 0 : (exact.negative && exact.digits != 0 ? -kind : kind);
}

// Every change of kind that bisection finds between the two, which have one sign.
void add_changes(std::vector<Point>& inputs, const PointOracle& oracle, Point low, const Point& high, size_t moved) {
  const int last_kind = kind_of_result(oracle, high);
  for (int found = 0; found < 4; ++found) {
    const int kind = kind_of_result(oracle, low);
    if (kind == last_kind) return;
    int64_t span = std::bit_cast<int64_t>(high[moved]) - std::bit_cast<int64_t>(low[moved]);
    while (span > 1) {
      Point middle = low;
      middle[moved] = stepped_by(low[moved], span / 2);
      const bool is_before = kind_of_result(oracle, middle) == kind;
      if (is_before) low = middle;
      span = is_before ? span - span / 2 : span / 2;
    }
    for (int steps = -3; steps <= 4; ++steps) inputs.emplace_back(low)[moved] = stepped_by(low[moved], steps);
    low[moved] = stepped_by(low[moved], 1);
  }
}

std::vector<double> special_values() {
  std::vector<double> values;
  const auto nan = [](uint64_t payload) { return std::bit_cast<double>(uint64_t{0x7ff} << 52 | payload); };
  for (const double x : {0.0,
                         DBL_TRUE_MIN,
                         3 * DBL_TRUE_MIN,
                         stepped_by(DBL_MIN, -1),
                         DBL_MIN,
                         0x1p-600,
                         0x1p-66,
                         0.5,
                         stepped_by(1, -1),
                         1.0,
                         stepped_by(1, 1),
                         1.5,
                         2.0,
                         3.0,
                         10.0,
                         23.0,
                         0x1p37,
                         0x1p37 + 1,
                         0x1p53 - 1,
                         0x1p53,
                         0x1p64,
                         0x1p600,
                         0x1p1022,
                         DBL_MAX,
                         HUGE_VAL,
                         nan(5),
                         nan(uint64_t{9} << 48)}) {
    values.insert(values.end(), {x, -x});
  }
  return values;
}

std::vector<Point> edges_of_one(std::vector<double> values, const PointOracle& oracle) {
  for (int exponent = -1074; exponent < 1024; ++exponent) add_neighbours(values, std::ldexp(1, exponent));
  for (int halves = 1; halves <= 2200; ++halves) add_neighbours(values, halves / 2.0);
  // The double that is nearest of all to a multiple of pi / 2 (Muller, "Elementary Functions").
  add_neighbours(values, std::ldexp(6381956970095103, 797));
  std::vector<Point> inputs;
  inputs.reserve(values.size());
  for (const double x : values) inputs.push_back({x, 0});
  for (const double sign : {1, -1}) {
    add_changes(inputs, oracle, {sign * DBL_TRUE_MIN}, {sign * 0x1p-900}, 0);
    add_changes(inputs, oracle, {sign * 0x1p1000}, {sign * DBL_MAX}, 0);
    add_changes(inputs, oracle, {sign * 24.25}, {sign * 2000.25}, 0);
    for (int halves = 0; halves < 48; ++halves) {
      add_changes(inputs, oracle, {stepped_by(sign * halves / 2, 1)}, {stepped_by(sign * (halves + 1) / 2, -1)}, 0);
    }
  }
  return inputs;
}

// y 2^bits - m x = 1 or -1. So y / x is as near as a quotient can be to the boundary m 2^-bits without being on it, and
// a small angle is y / x but for a term that falls with its cube.
void add_near_quotients(std::vector<Point>& inputs) {
  for (uint64_t i = 0; i < 2000; ++i) {
    const uint64_t x = check::scrambled(kSearchSeed + i) >> 11 | uint64_t{1} << 52 | 1;
    // An odd number is its own inverse modulo 8, and each of Newton's iterations doubles the bits.
    uint64_t inverse = x;
    for (int round = 0; round < 5; ++round) inverse *= 2 - x * inverse;
    const int bits = DBL_MANT_DIG + static_cast<int>(i % 2);
    const bool is_above = i / 2 % 2 == 0;
    const uint64_t m = (is_above ? -inverse : inverse) % (uint64_t{1} << bits);
    const auto [high, low] = detail::builtin::multiply_add(m, x, is_above ? 1 : 0, 0);
    const auto y = static_cast<double>(high << (64 - bits) | low >> bits);
    inputs.push_back({std::ldexp(y, i % 5 == 0 ? -static_cast<int>(i / 2) : -20 - static_cast<int>(i % 53)),
                      static_cast<double>(x)});
  }
}

std::vector<Point> edges_of_two(const std::vector<double>& values, const PointOracle& oracle) {
  std::vector<Point> inputs;
  for (const double a : special_values()) {
    for (const double b : special_values()) inputs.push_back({a, b});
  }
  for (size_t i = 0; i < values.size(); ++i) {
    const double x = values[i];
    inputs.insert(inputs.end(), {{x, i % 2 == 0 ? 1 : 700.0 / 3}, {2, x}, {std::ldexp(x, -200), 1}});
  }
  add_near_quotients(inputs);
  for (uint64_t i = 0; i < 24; ++i) {
    const double a = std::ldexp(1 + static_cast<double>(i) / 29,
                                i < 16 ? static_cast<int>(i) - 8 : 1023 - static_cast<int>(i % 2) * 2000);
    for (const double sign : {1, -1}) add_changes(inputs, oracle, {a, sign * 0x1p-20}, {a, sign * DBL_MAX}, 1);
  }
  return inputs;
}

}  // namespace

std::vector<Point> near_boundary_inputs(const PointOracle& oracle) {
  const size_t arguments = oracle.arguments();
  std::vector<Point> inputs;
  for (uint64_t i = 0; i < 3000; ++i) {
    Point start = check::sampled_point(arguments, kSearchSeed, i);
    // Small arguments, where a series changes the result by a few last places.
    if (i % 2 == 0 && std::isnormal(start[0]))
      start[0] = std::ldexp(start[0], -8 - static_cast<int>(i / 2 % 48) - std::ilogb(start[0]));
    for (int way = 0; way < 2; ++way) {
      const auto found = arguments == 1 ? onto_boundary(oracle, start, 0, way) : onto_boundary(oracle, start, way, 0);
      if (found) inputs.push_back(*found);
    }
  }
  (arguments == 1 ? add_short_numbers : add_short_pairs)(inputs);
  std::erase_if(inputs, [&](const Point& input) { return oracle.hardness(input) < kHard; });
  return inputs;
}

std::vector<Point> edge_inputs(const std::string& name, const PointOracle& oracle) {
  std::vector<double> values = special_values();
  for (const auto& [hash, worked] : data_of(name)) add_table_edges(values, *worked);
  return oracle.arguments() == 1 ? edges_of_one(values, oracle) : edges_of_two(values, oracle);
}

}  // namespace halfulp::gen::binary64
