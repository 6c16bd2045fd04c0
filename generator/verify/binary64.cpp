#include "verify/binary64.hpp"

#include <cfloat>
#include <cmath>

#include "binary64/hard_cases.hpp"
#include "verify/flags.hpp"

namespace halfulp::gen {
namespace {

using check::ArrayFunction;

// No multiple of a vector, so that every block has a tail.
constexpr size_t kPointsPerBlock = 1021;
// Of the random inputs, one block in so many has its flags checked input by input.
constexpr size_t kFlagInterval = 32;

// An argument outside the window gives way to one inside, which is in turn uniform by value and by bits.
Point sampled(const Selection& selection, size_t arguments, uint64_t index) {
  Point point = check::sampled_point(arguments, selection.seed, index);
  for (size_t k = 0; k < arguments; ++k) point[k] = selection.within_window(point[k], index, k);
  return point;
}

std::vector<Point> points_of(const Selection& selection, size_t arguments, size_t task) {
  std::vector<Point> points;
  const uint64_t end = std::min<uint64_t>((task + 1) * kSampleTaskSize, selection.samples + selection.listed.size());
  for (uint64_t i = task * kSampleTaskSize; i < end; ++i)
    points.push_back(i < selection.samples ? sampled(selection, arguments, i)
                                           : check::point_of(selection.listed[i - selection.samples]));
  return points;
}

// In gaps between the doubles around the exact result. That has 64 bits, which leaves this within 2^-11.
double ulps_from(const Exact& exact, double actual) {
  const int last_place = (exact.digits == 0 ? DBL_MIN_EXP : std::max(exact.exponent, DBL_MIN_EXP)) - DBL_MANT_DIG;
  const auto in_ulps = [&](uint64_t digits) {
    return std::ldexp(static_cast<double>(digits), exact.exponent - 64 - last_place);
  };
  const double size = std::ldexp(exact.negative ? -actual : actual, -last_place);
  return std::min(std::abs(size - in_ulps(exact.digits >> 11 << 11) - in_ulps(exact.digits % 2048)), DBL_MAX);
}

Errors errors_at(const Point& point, const PointOracle& oracle, const ArrayFunction& function, Mode mode) {
  const Exact exact = oracle.exact(point);
  const double expected = rounded(exact, mode).value;
  double actual = 0;
  {
    const check::ScopedMode scope(mode);
    function(point.data(), &actual, 1);
  }
  Errors errors = bits_of(actual) == bits_of(expected) ? Errors() : Errors::of_difference(expected, actual);
  errors.inputs = 1;
  if (errors.wrong != 0) errors.list({check::input_of(point), bits_of(expected), bits_of(actual)});
  if (std::isfinite(actual) && std::isfinite(expected) && !exact.exceeds_every_double()) {
    errors.largest_ulps = ulps_from(exact, actual);
    errors.worst_input = check::input_of(point);
  }
  return errors;
}

class BlockCheck {
 public:
  BlockCheck(const check::Shipped& function, const std::vector<PointOracle>& oracles, std::span<const Point> inputs,
             Verification& found)
      : function_(function), signature_(function.signature), oracles_(oracles), inputs_(inputs), found_(found) {
    for (size_t i = 0; i < signature_.arguments * inputs.size(); ++i)
      columns_.push_back(inputs[i % inputs.size()][i / inputs.size()]);
    for (const PointOracle& oracle : oracles) {
      for (const Point& input : inputs) {
        const std::optional<Exact> screened = oracle.screened(input);
        exact_.push_back(screened ? *screened : oracle.exact(input));
      }
    }
  }

  void run(Mode mode, const std::vector<detail::Isa>& isas, bool in_detail) {
    const check::ScopedMode scope(mode);
    mode_ = mode;
    expected_.clear();
    for (const Exact& exact : exact_) expected_.push_back(rounded(exact, mode));
    for (const detail::Isa isa : isas) {
      const ArrayFunction& function = function_.backends[isa];
      if (!check_together(function, isa) || in_detail) check_one_by_one(function, isa);
      if (const ArrayFunction& repeating = function_.repeating_backends[isa]; repeating && in_detail)
        check_one_by_one(repeating, isa);
    }
  }

  // In the mode of the last run.
  void check_insides(const check::Probe& probe, size_t i) {
    const check::ScopedMode scope(mode_);
    Insides& insides = found_.insides;
    ++insides.inputs;
    for (const check::Estimated& estimate : probe.trace(inputs_[i]).estimates) {
      const double error = error_of(estimate);
      double& largest = insides.largest_share[estimate.stage];
      if (error != 0) largest = std::max(largest, error / estimate.margin);
      if (!(error <= estimate.margin))
        record(i, detail::kScalar, Wrong::kBound, bits_of(estimate.margin), bits_of(error));
    }
    if (!probe.suits_balls(inputs_[i])) return;
    ++insides.for_balls;
    for (size_t width = 0; width < insides.undecided.size(); ++width) {
      const std::optional<double> result = probe.by_ball(inputs_[i], check::kBallBits[width]);
      if (result) check_result(i, 0, bits_of(*result), detail::kScalar, Wrong::kBall);
      insides.undecided[width] += result ? 0 : 1;
    }
  }

 private:
  void record(size_t i, detail::Isa isa, Wrong::Kind kind, uint64_t expected, uint64_t actual) {
    found_.add(Wrong{check::input_of(inputs_[i]), mode_, isa, kind, expected, actual});
  }

  // A value that differs from the screen's has the last word from MPFR.
  uint64_t expected_beside(uint64_t actual, size_t i, size_t result) {
    if (result >= oracles_.size()) return check::sign_of_gamma<double>(bits_of(inputs_[i][0]));
    const size_t at = result * inputs_.size() + i;
    if (actual != bits_of(expected_[at].value)) {
      const check::ScopedMode scope(check::kNearest);
      exact_[at] = oracles_[result].exact(inputs_[i]);
      expected_[at] = rounded(exact_[at], mode_);
    }
    return bits_of(expected_[at].value);
  }

  void check_result(size_t i, size_t result, uint64_t actual, detail::Isa isa, Wrong::Kind kind = Wrong::kResult) {
    if (const uint64_t expected = expected_beside(actual, i, result); expected != actual)
      record(i, isa, kind, expected, actual);
  }

  // The flags that inputs from `first` to `end` must raise, or `raised` if that is right.
  [[nodiscard]] int right_flags(size_t first, size_t end, detail::Isa isa, int raised) const {
    if (!function_.has_flags) return raised;
    int required = 0;
    int allowed = 0;
    for (size_t part = 0; part < oracles_.size(); ++part) {
      for (size_t i = first; i < end; ++i) {
        required |= expected_[part * inputs_.size() + i].required;
        allowed |= expected_[part * inputs_.size() + i].allowed;
      }
    }
    if (isa != detail::kScalar) required &= ~FE_UNDERFLOW;
    return required | (raised & allowed);
  }

  // Returns whether the union of the flags is right.
  bool check_together(const ArrayFunction& function, detail::Isa isa) {
    const size_t n = inputs_.size();
    std::vector<uint64_t> results(signature_.results * n);
    take_flags();
    function(columns_.data(), results.data(), n);
    const int raised = take_flags();
    for (size_t i = 0; i < results.size(); ++i) check_result(i % n, i / n, results[i], isa);
    const int right = right_flags(0, n, isa, raised);
    if (right != raised) record(0, isa, Wrong::kFlags, right, raised);
    return right == raised;
  }

  void check_one_by_one(const ArrayFunction& function, detail::Isa isa) {
    for (size_t i = 0; i < inputs_.size(); ++i) {
      std::array<uint64_t, check::kMostResults> results = {};
      take_flags();
      function(inputs_[i].data(), results.data(), 1);
      const int raised = take_flags();
      for (size_t k = 0; k < signature_.results; ++k) check_result(i, k, results[k], isa);
      const int right = right_flags(i, i + 1, isa, raised);
      if (right != raised) record(i, isa, Wrong::kFlags, right, raised);
    }
  }

  [[nodiscard]] double error_of(const check::Estimated& estimate) const {
    const check::ScopedMode scope(check::kNearest);
    // Enough for the margin, which may be far below the value.
    const int bits =
        estimate.margin == 0 || estimate.hi == 0 ? 0 : std::ilogb(estimate.hi) - std::ilogb(estimate.margin);
    Real error(std::clamp(bits + 24, 120, 2000));
    oracles_[0].evaluate(error, estimate.clamped);
    mpfr_mul_2si(error, error, -estimate.exponent, MPFR_RNDN);
    mpfr_sub_d(error, error, estimate.hi, MPFR_RNDN);
    mpfr_sub_d(error, error, estimate.lo, MPFR_RNDN);
    return std::abs(mpfr_get_d(error, MPFR_RNDN));
  }

  const check::Shipped& function_;
  check::Signature signature_;
  const std::vector<PointOracle>& oracles_;
  std::span<const Point> inputs_;
  std::vector<double> columns_;
  Verification& found_;
  // One part after another.
  std::vector<Exact> exact_;
  std::vector<Expected> expected_;
  Mode mode_ = check::kNearest;
};

}  // namespace

std::vector<Input> Binary64Subject::hard_inputs() const {
  std::vector<Input> inputs;
  for (size_t k = 0; k < parts_.size(); ++k) {
    for (const auto& points :
         {binary64::near_boundary_inputs(oracles_[k]), binary64::edge_inputs(parts_[k], oracles_[k])})
      std::ranges::transform(points, std::back_inserter(inputs), check::input_of);
  }
  return inputs;
}

Tasks<Verification> Binary64Subject::verifier(const Selection& selection, const check::Shipped& function,
                                              const VerifyOptions& options) const {
  return {selection.sample_tasks(), [&, this](size_t task) {
            const std::vector<Point> inputs = points_of(selection, arguments, task);
            Verification found;
            found.inputs = inputs.size();
            for (size_t first = 0; first < inputs.size(); first += kPointsPerBlock) {
              const size_t count = std::min(kPointsPerBlock, inputs.size() - first);
              const bool has_listed = task * kSampleTaskSize + first + count > selection.samples;
              BlockCheck block(function, oracles_, {&inputs[first], count}, found);
              for (size_t turn = 0; turn < options.modes.size(); ++turn) {
                block.run(options.modes[turn], options.isas,
                          has_listed || first / kPointsPerBlock % kFlagInterval == 0);
                // The modes take turns here, since only the last rounding of a ball depends on them.
                const size_t interval = has_listed ? 1 : options.probe_interval;
                for (size_t i = turn * interval; options.probe != nullptr && i < count;
                     i += options.modes.size() * interval)
                  block.check_insides(*options.probe, i);
              }
            }
            return found;
          }};
}

Subject::ChunkVerifier Binary64Subject::chunk_verifier(const check::Shipped& function,
                                                       const VerifyOptions& options) const {
  return [&, this](size_t /*chunk*/, bool matches) {
    Selection recorded;
    for (const check::Checks& checks : function.checks)
      std::ranges::copy(check::recorded_inputs(arguments, checks.hard_cases), std::back_inserter(recorded.listed));
    Verification found;
    for (size_t task = 0; !matches && task < recorded.sample_tasks(); ++task)
      found.add(verifier(recorded, function, options).run(task));
    found.inputs = recorded.listed.size();
    return found;
  };
}

Tasks<Errors> Binary64Subject::auditor(const Selection& selection, const check::ArrayFunction& function,
                                       Mode mode) const {
  return {selection.sample_tasks(), [&, this, mode](size_t task) {
            Errors errors;
            for (const Point& point : points_of(selection, arguments, task))
              errors.add(errors_at(point, oracles_[0], function, mode));
            return errors;
          }};
}

}  // namespace halfulp::gen
