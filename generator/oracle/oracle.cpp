#include "oracle/oracle.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/narrow/stand_in.hpp"
#include "oracle/columns.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

constexpr size_t kTaskSize = size_t{1} << 18;
constexpr size_t kSmallTaskSize = 32;

Phase phase_of(const Primitive& function, double angle) {
  const auto at = [&](const char* radians, const char* half_turns) {
    Real argument(53);
    Real result(53);
    mpfr_set_d(argument, angle, MPFR_RNDN);
    find_primitive(function.in_half_turns ? half_turns : radians)->exact(result, argument, MPFR_RNDN);
    return mpfr_get_d(result, MPFR_RNDN);
  };
  return {at("sin", "sinpi"), at("cos", "cospi")};
}

// log |sin(pi j / 2^kReflectedBits)|, to within 2^-49.
const std::vector<double>& log_sines() {
  static const std::vector<double> kTable = [] {
    std::vector<double> table(size_t{1} << kReflectedBits);
    Real value(80);
    for (size_t j = 1; j <= table.size() / 2; ++j) {
      mpfr_set_ui_2exp(value, j, -kReflectedBits, MPFR_RNDN);
      mpfr_sinpi(value, value, MPFR_RNDN);
      mpfr_log(value, value, MPFR_RNDN);
      table[j] = table[table.size() - j] = mpfr_get_d(value, MPFR_RNDN);
    }
    return table;
  }();
  return kTable;
}

}  // namespace

// One task: walks its segments, a block at a time.
class Oracle::Sweep {
 public:
  Sweep(const Oracle& oracle, uint32_t first) : oracle_(oracle), reference_(oracle.reference_), first_(first) {}

  void run(const std::function<void(const Block&)>& visit) {
    const Format& format = reference_.format();
    const size_t block_size = std::min(kBlockSize, oracle_.task_size());
    for (const Segment& segment : plan_segments(reference_, first_, oracle_.task_size())) {
      const size_t count = std::min(segment.count, block_size);
      segment_ = &segment;
      columns_.reset();
      for (size_t done = 0; done < segment.count; done += count) {
        const auto first = static_cast<uint32_t>(segment.first + done);
        const size_t offset = first % block_size;
        if (offset == 0) format.decode_block(first, block_size, x_);
        fill(segment, done, offset, count);
        if (offset + count < block_size) continue;
        visit({first - static_cast<uint32_t>(offset), block_size, x_, y_, asked_});
        asked_.clear();
      }
    }
  }

 private:
  void ask(size_t position) {
    y_[position] = reference_.at(x_[position]);
    asked_.push_back(static_cast<uint16_t>(position));
    if (reference_.primitive() == nullptr) {
      constexpr size_t kMostQuestions = 500'000;
      if (++oracle_.questions_ > kMostQuestions) refuse_as_too_dense(x_[position]);
    }
  }

  void fill(const Segment& segment, size_t done, size_t offset, size_t count) {
    const double* x = x_ + offset;
    double* y = y_ + offset;
    // Two more ulps cover the rounding of y plus or minus its radius.
    const double slack = oracle_.slack_ + 0x1p-51;
    switch (segment.kind) {
      case Segment::kEach:
        for (size_t i = 0; i < count; ++i) {
          if (std::isnan(x[i])) {
            y[i] = reference_.format().value(static_cast<uint32_t>(segment.first + done + i));  // signalling or not
          } else {
            ask(offset + i);
          }
        }
        return;
      case Segment::kConstant:
        std::fill_n(y, count, segment.constant);
        return;
      case Segment::kLine:
        return batch().line(segment.line, x, count, y);
      case Segment::kRepeating:
        std::ranges::copy(oracle_.repeating_block(segment), y);
        return;
      case Segment::kReflected:
        return reflect(segment, offset, count, slack);
      case Segment::kTaylor:
        batch().taylor(segment.model, x, count, slack, y, radius_);
        break;
      case Segment::kColumns:
        columns().evaluate(x, count, slack, y, radius_);
        break;
      case Segment::kRotation:
        rotate(segment, done / kBlockSize, slack);
        break;
    }
    settle(offset, count);
  }

  [[nodiscard]] Interval inputs_of_segment() const {
    const auto last = static_cast<uint32_t>(segment_->first + segment_->count - 1);
    const auto [low, high] = std::minmax({reference_.format().value(segment_->first), reference_.format().value(last)});
    return {low, high};
  }
  const Columns& columns() {
    return columns_ ? *columns_ : columns_.emplace(*reference_.function(), inputs_of_segment());
  }

  // A rational function may have more ties than the reference has time for.
  void decide(size_t position) {
    const double x = x_[position];
    if (segment_->kind == Segment::kTaylor && reference_.function() != nullptr &&
        (columns_ || is_piecewise_rational(reference_.formula_on(x, x)))) {
      std::array<double, kBatchMultiple> lanes = {};
      std::array<double, kBatchMultiple> radii = {};
      lanes.fill(x);
      columns().evaluate(lanes.data(), lanes.size(), 0, lanes.data(), radii.data());
      y_[position] = lanes[0];
      if (radii[0] == 0) return asked_.push_back(static_cast<uint16_t>(position));
    }
    ask(position);
  }

  void reflect(const Segment& segment, size_t offset, size_t count, double slack) {
    const double* x = x_ + offset;
    double* y = y_ + offset;
    const auto steps = [&](size_t i) { return static_cast<uint64_t>(std::min(-x[i], 0x1p23) * (1 << kReflectedBits)); };
    const auto fraction = [&](size_t i) { return steps(i) % (1 << kReflectedBits); };
    if (reference_.primitive()->trend == Trend::kGamma) {
      for (size_t i = 0; i < count; ++i) {
        const double tiny = (steps(i) >> kReflectedBits) % 2 == 0 ? -detail::kUnderflow : detail::kUnderflow;
        y[i] = fraction(i) == 0 ? double_of(detail::kDomainErrorBits) : tiny;
      }
      return;
    }
    if (x[0] > -0x1p23) {
      // The smooth part is below -200, so an ulp more covers the table's error and the subtraction's.
      batch().taylor(segment.model, x, count, slack + 0x1p-51, y, radius_);
      const std::vector<double>& table = log_sines();
      for (size_t i = 0; i < count; ++i) y[i] -= table[fraction(i)];
      settle(offset, count);
    }
    for (size_t i = 0; i < count; ++i) y[i] = fraction(i) == 0 ? detail::kInfinity : y[i];
  }

  // sin(a + b) and cos(a + b) from those of the segment's start, the block and the position.
  void rotate(const Segment& segment, size_t block, double slack) {
    const Primitive& function = *reference_.primitive();
    if (block == 0) {
      start_ = phase_of(function, x_[0]);
      angles_ = &oracle_.angles_for(segment.step);
    }
    const Phase turn = angles_->blocks[block];
    const Phase at = {std::fma(start_.sine, turn.cosine, start_.cosine * turn.sine),
                      std::fma(start_.cosine, turn.cosine, -start_.sine * turn.sine)};
    batch().rotate(function.trend == Trend::kCosine ? Phase{at.cosine, -at.sine} : at, angles_->sines.data(),
                   angles_->cosines.data(), function.trend == Trend::kTangent, kBlockSize, slack, y_, radius_);
  }

  // Asks for the inputs that have a boundary within their radius.
  void settle(size_t offset, size_t count) {
    const Format& format = reference_.format();
    const double* y = y_ + offset;
    uint16_t positions[kBlockSize];
    const size_t found = batch().find_undecided(y, radius_, count, format.spare_bits, positions);
    if (found > kBatchMultiple && reference_.modes().size() == 1) return settle_along_grid(offset, count);
    for (const size_t i : std::span(positions, found)) {
      const bool decided =
          radius_[i] == 0 || (radius_[i] < std::abs(y[i]) &&
                              format.rounds_alike(y[i] - radius_[i], y[i] + radius_[i], reference_.modes()));
      if (!decided) decide(offset + i);
    }
  }

  // Where results keep to doubles that could be boundaries but mostly are not, rounding all the ends is faster.
  void settle_along_grid(size_t offset, size_t count) {
    uint32_t ends[2][kBlockSize];
    for (const int side : {0, 1}) {
      double end[kBlockSize];
      for (size_t i = 0; i < count; ++i) end[i] = y_[offset + i] + (side == 0 ? -radius_[i] : radius_[i]);
      const check::ScopedMode scope(reference_.modes()[0]);
      reference_.format().round_block(end, count, reference_.modes()[0], ends[side]);
    }
    for (size_t i = 0; i < count; ++i) {
      if (radius_[i] != 0 && (ends[0][i] != ends[1][i] || !(radius_[i] < std::abs(y_[offset + i])))) decide(offset + i);
    }
  }

  const Oracle& oracle_;
  const Reference& reference_;
  uint32_t first_;
  const Segment* segment_ = nullptr;
  std::optional<Columns> columns_;
  Phase start_ = {};
  const Angles* angles_ = nullptr;
  std::vector<uint16_t> asked_;
  alignas(64) double x_[kBlockSize] = {};
  alignas(64) double y_[kBlockSize] = {};
  alignas(64) double radius_[kBlockSize] = {};
};

Oracle::Oracle(Reference reference, double slack_ulps)
    : reference_(std::move(reference)), slack_(slack_ulps * 0x1p-52) {}

size_t Oracle::task_size() const {
  const Format& format = reference_.format();
  return format.width == 32 ? kTaskSize : kSmallTaskSize;
}

void Oracle::sweep(size_t task, const std::function<void(const Block&)>& visit) const {
  Sweep(*this, static_cast<uint32_t>(task * task_size())).run(visit);
}

const Oracle::Angles& Oracle::angles_for(double step) const {
  const std::lock_guard lock(mutex_);
  Angles& angles = angles_[step];
  for (size_t i = angles.sines.size(); i < kBlockSize; ++i) {
    const Phase phase = phase_of(*reference_.primitive(), step * static_cast<double>(i));
    angles.sines.push_back(phase.sine);
    angles.cosines.push_back(phase.cosine);
  }
  for (size_t i = angles.blocks.size(); i < kTaskSize / kBlockSize; ++i) {
    angles.blocks.push_back(phase_of(*reference_.primitive(), step * static_cast<double>(i * kBlockSize)));
  }
  return angles;
}

// Such a block starts at an even integer, so only its step and the sign of its zeros tell it from another.
const std::vector<double>& Oracle::repeating_block(const Segment& segment) const {
  const Format& format = reference_.format();
  const std::lock_guard lock(mutex_);
  std::vector<double>& results = repeating_[{segment.step, format.value(segment.first) < 0}];
  for (auto i = static_cast<uint32_t>(results.size()); i < kBlockSize; ++i) {
    results.push_back(reference_.at(format.value(segment.first + i)));
  }
  return results;
}

}  // namespace halfulp::gen
