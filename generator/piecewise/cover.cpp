#include "piecewise/cover.hpp"

#include <algorithm>
#include <cmath>

#include "formula/enclosure.hpp"
#include "kernels/stand_in.hpp"
#include "piecewise/row_fit.hpp"

namespace halfulp::gen {
namespace {

constexpr size_t kMostCounterexamples = 32;
constexpr size_t kMostNearBoundary = 2048;
constexpr int kSteeringRounds = 8;

class Coverer {
 public:
  Coverer(const Reference& reference, const Oracle& oracle, uint32_t first, size_t count,
          const std::function<void(const Piece&)>& on_new_row)
      : reference_(reference),
        format_(reference.format()),
        terms_(row_terms(format_)),
        first_(first),
        on_new_row_(on_new_row) {
    static thread_local std::vector<uint32_t> storage;
    storage.resize(count);
    expected_ = storage;
    for (size_t task = first / oracle.task_size(); task < (first + count) / oracle.task_size(); ++task) {
      oracle.sweep(task, [&](const Block& block) {
        format_.round_block(block.y, block.count, check::kNearest, &expected_[block.first - first]);
        for (const uint32_t position : block.asked) near_boundary_.push_back(block.first + position);
      });
    }
    // The generated code returns a NaN argument itself, so a row need not.
    const uint32_t no_value = format_.round(std::numeric_limits<double>::quiet_NaN(), check::kNearest);
    if (std::isinf(format_.value(first))) std::fill(expected_.begin() + 1, expected_.end(), no_value);
  }

  void cover(uint32_t first, size_t count) {
    if (const std::optional<Row> row = find_row(first, count)) {
      pieces.push_back({first, count, *row});
      if (pieces.size() == 1 || pieces[pieces.size() - 2].row.key() != row->key()) on_new_row_(pieces.back());
      return;
    }
    cover(first, count / 2);
    cover(first + static_cast<uint32_t>(count / 2), count / 2);
  }

  std::vector<Piece> pieces;

 private:
  [[nodiscard]] uint32_t expected(uint32_t input) const { return expected_[input - first_]; }

  // Up to `most` inputs that the row gets wrong.
  [[nodiscard]] std::vector<uint32_t> mistakes(const Row& row, uint32_t first, size_t count, size_t most) const {
    std::vector<uint32_t> wrong;
    const size_t block = std::clamp(count, kBatchMultiple, kBlockSize);
    for (size_t done = 0; done < count && wrong.size() < most; done += block) {
      const auto start = static_cast<uint32_t>((first + done) / block * block);
      alignas(64) double y[kBlockSize];
      alignas(64) uint32_t actual[kBlockSize];
      format_.decode_block(start, block, y);
      batch().even_and_odd(row.coefficients.data(), terms_, row.centre, y, block, y);
      format_.round_block(y, block, check::kNearest, actual);
      const uint32_t* got = actual + (first + done - start);
      const uint32_t* wanted = &expected_[first + done - first_];
      if (std::equal(got, got + std::min(count, block), wanted)) continue;
      for (size_t i = 0; i < std::min(count, block) && wrong.size() < most; ++i) {
        if (got[i] != wanted[i]) wrong.push_back(static_cast<uint32_t>(first + done + i));
      }
    }
    return wrong;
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

  // Rows that many pieces can share: the last one, a line through 0, and the series at 0. A line is also tried a hair
  // steeper and flatter, for a function that leaves it by just enough to break ties.
  [[nodiscard]] std::vector<Row> shared_rows(uint32_t input) const {
    std::vector<Row> rows;
    if (!pieces.empty()) rows.push_back(pieces.back().row);
    const double x = format_.value(input);
    const double slope = reference_.at(x) / x;
    if (std::isnormal(slope)) {
      const double short_slope = double_of((bits_of(slope) + (uint64_t{1} << 43)) >> 44 << 44);
      for (const double factor : {1.0, 1 + 0x1p-50, 1 - 0x1p-50})
        rows.emplace_back().coefficients[1] = short_slope * factor;
    }
    const Series series = expand(reference_.formula(), variable(Ball(), terms_, kFirstPrecision));
    Row& at_zero = rows.emplace_back();
    for (int i = 0; i < terms_; ++i) {
      if (const double c = series.coefficient(i).nearest(); std::isnormal(c)) at_zero.coefficients[i] = c;
    }
    return rows;
  }

  // Around a zero of the function, only a centre at the zero keeps the small results accurate.
  [[nodiscard]] double centre_of(uint32_t first, size_t count) const {
    const auto size = [&](uint32_t bits) {
      const uint32_t sign = format_.sign_bit();
      return format_.is_posit() && bits > sign ? sign - (bits - sign) : bits & (sign - 1);
    };
    const auto results = expected_.subspan(first - first_, count);
    const auto smallest = std::ranges::min_element(results, {}, size);
    const double ends = std::max(std::abs(format_.value(results.front())), std::abs(format_.value(results.back())));
    const bool vanishes = std::abs(format_.value(*smallest)) < ends / 64;
    return format_.value(
        first + static_cast<uint32_t>(vanishes ? smallest - results.begin() : static_cast<ptrdiff_t>(count / 2)));
  }

  [[nodiscard]] std::optional<Row> fitted_row(uint32_t first, size_t count) const {
    const std::vector<uint32_t> spread = nodes(first, count);
    // The centre costs a pass over the results, and hardly changes whether a polynomial can be close.
    if (!RowFit(reference_, spread, format_.value(first + static_cast<uint32_t>(count / 2))).is_close() &&
        count > kBlockSize * 64) {
      return std::nullopt;
    }
    RowFit fit(reference_, spread, centre_of(first, count));
    if (!fit.is_close()) return std::nullopt;
    for (int round = 0; round < kSteeringRounds; ++round) {
      const std::vector<uint32_t> wrong = mistakes(fit.row(), first, count, kMostCounterexamples);
      if (wrong.empty()) return fit.row();
      fit.hold(wrong, true);
      if (round == 0) {
        const auto begin = std::ranges::lower_bound(near_boundary_, first);
        const auto end = std::ranges::upper_bound(near_boundary_, static_cast<uint32_t>(first + count - 1));
        if (static_cast<size_t>(end - begin) <= kMostNearBoundary) fit.hold({begin, end}, false);
      }
      if (!fit.steer()) break;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Row> find_row(uint32_t first, size_t count) const {
    const auto results = expected_.subspan(first - first_, count);
    const auto last = static_cast<uint32_t>(first + count - 1);
    if (std::equal(results.begin() + 1, results.end(), results.begin())) {
      // A zero is stored as a number that rounds to it, whose sign the other terms cannot change.
      const double value = format_.value(results.front());
      Row row;
      row.coefficients[0] = value == 0 && !format_.is_posit() ? std::copysign(detail::kUnderflow, value) : value;
      return row;
    }
    // For infinities and NaNs the generated code reads a constant row, with no arithmetic.
    if (!std::isfinite(format_.value(first)) || !std::isfinite(format_.value(last))) return std::nullopt;
    const std::vector<uint32_t> spread = nodes(first, count);
    for (const Row& row : shared_rows(format_.value(last) == 0 ? first : last)) {
      const auto agrees = [&](uint32_t input) {
        return format_.round(evaluate(row, terms_, format_.value(input)), check::kNearest) == expected(input);
      };
      if (std::ranges::all_of(spread, agrees) && mistakes(row, first, count, 1).empty()) return row;
    }
    return fitted_row(first, count);
  }

  const Reference& reference_;
  const Format& format_;
  int terms_;
  uint32_t first_;
  const std::function<void(const Piece&)>& on_new_row_;
  std::span<uint32_t> expected_;
  std::vector<uint32_t> near_boundary_;
};

}  // namespace

std::vector<Piece> cover(const Reference& reference, const Oracle& oracle, uint32_t first, size_t count,
                         const std::function<void(const Piece&)>& on_new_row) {
  Coverer coverer(reference, oracle, first, count, on_new_row);
  coverer.cover(first, count);
  return std::move(coverer.pieces);
}

}  // namespace halfulp::gen
