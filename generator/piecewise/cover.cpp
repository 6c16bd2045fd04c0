#include "piecewise/cover.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/narrow/stand_in.hpp"
#include "formula/enclosure.hpp"
#include "oracle/columns.hpp"
#include "piecewise/row_fit.hpp"

namespace halfulp::gen {
namespace {

constexpr size_t kMostCounterexamples = 32;
constexpr size_t kMostNearBoundary = 2048;
constexpr int kSteeringRounds = 8;

class Coverer {
 public:
  Coverer(const Reference& reference, const Run& run, Programs& programs, const CoverOptions& options)
      : reference_(reference),
        format_(reference.format()),
        terms_(row_terms(format_)),
        run_(run),
        programs_(programs),
        options_(options) {}

  void cover(uint32_t first, size_t count) {
    if (std::optional<Piece> piece = find_piece(first, count)) {
      options_.on_piece(*piece);
      pieces.push_back(std::move(*piece));
      return;
    }
    cover(first, count / 2);
    cover(first + static_cast<uint32_t>(count / 2), count / 2);
  }

  std::vector<Piece> pieces;

 private:
  [[nodiscard]] uint32_t expected(uint32_t input) const { return run_.expected(input, 1)[0]; }

  [[nodiscard]] std::vector<uint32_t> mistakes(const Row& row, uint32_t first, size_t count, size_t most) const {
    return run_.mistakes(
        [&](double* y, size_t n) { batch().even_and_odd(row.coefficients.data(), terms_, row.centre, y, n, y); }, first,
        count, most);
  }

  // Denser towards the ends, as Chebyshev's are: u^2 (3 - 2u) for even steps of u.
  [[nodiscard]] std::vector<uint32_t> nodes(uint32_t first, size_t count) const {
    const size_t steps = 3 * static_cast<size_t>(terms_);
    std::vector<uint32_t> inputs;
    for (size_t u = 0; u <= steps; ++u) {
      const size_t offset =
          count <= steps ? std::min(u, count - 1) : (count - 1) * u * u * (3 * steps - 2 * u) / (steps * steps * steps);
      if (inputs.empty() || inputs.back() != first + offset) inputs.push_back(static_cast<uint32_t>(first + offset));
    }
    return inputs;
  }

  // Rows that many pieces can share: the last one, lines, and the series at 0. A line is also tried a hair steeper and
  // flatter, for a function that leaves it by just enough to break ties.
  [[nodiscard]] std::vector<Row> shared_rows(const Formula& formula, double x) const {
    std::vector<Row> rows;
    if (!pieces.empty() && !pieces.back().program) rows.push_back(pieces.back().row);
    const auto add_lines = [&](double constant, double slope) {
      for (const double factor : {1.0, 1 + 0x1p-50, 1 - 0x1p-50}) {
        if (std::isnormal(slope)) rows.push_back({0, {constant, slope * factor, -0.0, 0, -0.0, 0, -0.0, 0}});
      }
    };
    const double slope = reference_.at(x) / x;
    add_lines(-0.0, double_of((bits_of(slope) + (uint64_t{1} << 43)) >> 44 << 44));
    const Series series = expand(formula, variable(Ball(), terms_, kFirstPrecision));
    Row& at_zero = rows.emplace_back();
    for (int i = 0; i < terms_; ++i) {
      if (const double c = series.coefficient(i).nearest(); std::isnormal(c)) at_zero.coefficients[i] = c;
    }
    const Series tangent = expand(formula, variable(Ball(x), 2, 4 * kFirstPrecision));
    Ball constant = tangent.coefficient(0);
    arb_submul(constant, tangent.coefficient(1), Ball(x), tangent.precision);
    const bool is_negligible = constant.bound() < 0x1p-56 * tangent.coefficient(0).bound();
    add_lines(is_negligible ? -0.0 : constant.nearest(), tangent.coefficient(1).nearest());
    return rows;
  }

  // Around a zero of the function, only a centre at the zero keeps the small results accurate.
  [[nodiscard]] double centre_of(uint32_t first, size_t count) const {
    const auto size = [&](uint32_t bits) {
      const uint32_t sign = format_.sign_bit();
      return format_.is_posit() && bits > sign ? sign - (bits - sign) : bits & (sign - 1);
    };
    const auto results = run_.expected(first, count);
    const auto smallest = std::ranges::min_element(results, {}, size);
    const double ends = std::max(std::abs(format_.value(results.front())), std::abs(format_.value(results.back())));
    const bool vanishes = std::abs(format_.value(*smallest)) < ends / 64;
    return format_.value(
        first + static_cast<uint32_t>(vanishes ? smallest - results.begin() : static_cast<ptrdiff_t>(count / 2)));
  }

  [[nodiscard]] std::optional<Row> fitted_row(uint32_t first, size_t count) const {
    std::vector<Example> spread;
    for (const uint32_t input : nodes(first, count))
      spread.push_back({format_.value(input), reference_.at(format_.value(input))});
    // The centre costs a pass over the results, and hardly changes whether a polynomial can be close.
    if (count > kBlockSize * 64 &&
        !RowFit(reference_, spread, format_.value(first + static_cast<uint32_t>(count / 2))).is_close()) {
      return std::nullopt;
    }
    RowFit fit(reference_, spread, centre_of(first, count));
    if (!fit.is_close()) return std::nullopt;
    for (int round = 0; round < kSteeringRounds; ++round) {
      const std::vector<uint32_t> wrong = mistakes(fit.row(), first, count, kMostCounterexamples);
      if (wrong.empty()) return fit.row();
      fit.hold(wrong);
      const std::span<const uint32_t> near = run_.near_boundary(first, count);
      if (round == 0 && near.size() <= kMostNearBoundary) fit.hold({near.begin(), near.end()});
      if (!fit.steer()) break;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Row> shared_row(const Formula& formula, uint32_t first, size_t count) const {
    const std::vector<uint32_t> spread = nodes(first, count);
    for (const Row& row :
         shared_rows(formula, format_.value(format_.value(spread.back()) == 0 ? first : spread.back()))) {
      const auto agrees = [&](uint32_t input) {
        return format_.round(evaluate(row, terms_, format_.value(input)), check::kNearest) == expected(input);
      };
      if (std::ranges::all_of(spread, agrees) && mistakes(row, first, count, 1).empty()) return row;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Row> constant_row(uint32_t first, size_t count) const {
    if (!run_.constant()) {
      const auto results = run_.expected(first, count);
      if (!std::equal(results.begin() + 1, results.end(), results.begin())) return std::nullopt;
    }
    // A zero is stored as a number that rounds to it, whose sign the other terms cannot change.
    const double value = format_.value(run_.constant() ? run_.constant().value() : expected(first));
    Row row;
    row.coefficients[0] = value == 0 && !format_.is_posit() ? std::copysign(detail::kUnderflow, value) : value;
    return row;
  }

  // A program, with the few inputs that it gets wrong.
  [[nodiscard]] std::optional<Piece> evaluated(uint32_t first, size_t count, Interval inputs) const {
    const size_t most_listed = std::min(count / 4, 4 + (count >> 15));
    for (const std::shared_ptr<const Program>& program : programs_.for_inputs(inputs)) {
      const std::vector<uint32_t> wrong =
          run_.mistakes([&](double* y, size_t n) { program->run(y, n, y); }, first, count, most_listed + 1);
      if (wrong.size() > most_listed) continue;
      Piece piece = {first, count, {}, program};
      for (const uint32_t input : wrong) piece.listed.push_back({input, format_.value(expected(input))});
      return piece;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Piece> find_piece(uint32_t first, size_t count) const {
    if (const std::optional<Row> row = constant_row(first, count)) return Piece{first, count, *row};
    const double start = format_.value(first);
    const double end = format_.value(static_cast<uint32_t>(first + count - 1));
    const Interval inputs = {std::min(start, end), std::max(start, end)};
    // For infinities and NaNs the generated code reads a constant row, with no arithmetic.
    if (!std::isfinite(start) || !std::isfinite(end) || inputs.low < reference_.range().low ||
        inputs.high > reference_.range().high)
      return std::nullopt;
    const Formula formula = reference_.formula_on(inputs.low, inputs.high);
    if (const std::optional<Row> row = shared_row(formula, first, count)) return Piece{first, count, *row};
    // A rational function is short, and its ties come out exactly.
    const bool program_first =
        format_.width == 32 && (is_piecewise_rational(formula) || is_dense(formula, inputs, count));
    if (std::optional<Piece> piece = program_first ? evaluated(first, count, inputs) : std::nullopt) return piece;
    if (const std::optional<Row> row = fitted_row(first, count)) return Piece{first, count, *row};
    return !program_first && count <= options_.programs_up_to ? evaluated(first, count, inputs) : std::nullopt;
  }

  const Reference& reference_;
  const Format& format_;
  int terms_;
  const Run& run_;
  Programs& programs_;
  const CoverOptions& options_;
};

}  // namespace

std::vector<Piece> cover(const Reference& reference, const Run& run, uint32_t first, size_t count, Programs& programs,
                         const CoverOptions& options) {
  Coverer coverer(reference, run, programs, options);
  coverer.cover(first, count);
  return std::move(coverer.pieces);
}

}  // namespace halfulp::gen
