#include "verify/sampled.hpp"

#include <cfloat>
#include <cmath>

#include "verify/flags.hpp"

namespace halfulp::gen {
namespace {

using check::ArrayFunction;

// No multiple of a vector, so that every block has a tail.
constexpr size_t kPointsPerBlock = 1021;
// Of the random inputs, one block in so many has its flags checked input by input.
constexpr size_t kFlagInterval = 32;

std::vector<Input> inputs_of(const SampledSubject& subject, const Selection& selection, size_t task) {
  std::vector<Input> inputs;
  const uint64_t end = std::min<uint64_t>((task + 1) * kSampleTaskSize, selection.samples + selection.listed.size());
  for (uint64_t i = task * kSampleTaskSize; i < end; ++i)
    inputs.push_back(i < selection.samples ? subject.sampled_input(selection, i)
                                           : selection.listed[i - selection.samples]);
  return inputs;
}

std::vector<uint64_t> columns_of(std::span<const Input> inputs, size_t arguments) {
  std::vector<uint64_t> columns(arguments * inputs.size());
  for (size_t i = 0; i < columns.size(); ++i) columns[i] = inputs[i % inputs.size()][i / inputs.size()];
  return columns;
}

// The results that are numbers of the format.
size_t parts_of(const check::Signature& signature) { return signature.results - (signature.ends_in_sign ? 1 : 0); }

// The right pattern, which is `actual` if that is among the choices.
uint64_t pattern_beside(uint64_t actual, const Exact& exact, double expected, const Format& format) {
  const uint64_t right = format.pattern_of(expected);
  const uint64_t sign = uint64_t{1} << (format.width - 1);
  const bool is_a_choice =
      exact.choice == Exact::kAll || (exact.choice == Exact::kSignAndFlags && (actual ^ right) == sign);
  return is_a_choice ? actual : right;
}

// In gaps between the numbers around the exact result. That has 64 bits, which leaves this within 2^-11.
double ulps_from(const Exact& exact, double actual, const Format& format) {
  const int least = format.is_narrow() ? FLT_MIN_EXP : DBL_MIN_EXP;
  int last_place = (exact.digits == 0 ? least : std::max(exact.exponent, least)) -
                   (format.is_narrow() ? FLT_MANT_DIG : DBL_MANT_DIG);
  if (format.is_posit()) {
    const uint64_t below = format.pattern_of(std::ldexp(0.5, std::clamp(exact.exponent, -119, 119)));
    last_place = std::ilogb(format.value(below + 1) - format.value(below));
  }
  const auto in_ulps = [&](uint64_t digits) {
    return std::ldexp(static_cast<double>(digits), exact.exponent - 64 - last_place);
  };
  const double size = std::ldexp(exact.negative ? -actual : actual, -last_place);
  return std::min(std::abs(size - in_ulps(exact.digits >> 11 << 11) - in_ulps(exact.digits % 2048)), DBL_MAX);
}

// An input is wrong once, and its worst part is listed.
void add_errors(const Input& input, const Results& results, const SampledSubject& subject, Mode mode, Errors& all) {
  const Format& format = subject.format;
  const Exacts exacts = subject.exact(input);
  std::optional<Miss> worst;
  ++all.inputs;
  for (size_t k = 0; k < subject.signature.results; ++k) {
    const Exact& exact = exacts.at(k);
    const double expected = rounded(exact, format, mode).value;
    const double actual = format.value(results.at(k));
    const uint64_t right = pattern_beside(results.at(k), exact, expected, format);
    if (const auto ulps = ulps_off(format, right, results.at(k)); ulps && (!worst || *ulps > worst->ulps))
      worst = {input, right, results.at(k), *ulps};
    const bool is_in_range =
        format.is_narrow() ? !exact.reaches(format.is_posit() ? 120 : FLT_MAX_EXP) : !exact.exceeds_every_double();
    if (std::isfinite(actual) && std::isfinite(expected) && is_in_range && exact.choice == Exact::kNothing)
      all.add(Errors{.largest_ulps = ulps_from(exact, actual, format), .worst_input = input});
  }
  if (worst) all.add(*worst);
}

void audit_block(std::span<const Input> inputs, const SampledSubject& subject, const ArrayFunction& function, Mode mode,
                 Errors& all) {
  const size_t n = inputs.size();
  std::vector<uint64_t> results(check::kMostResults * n);
  {
    const check::ScopedMode scope(mode);
    function(columns_of(inputs, subject.arguments).data(), results.data(), n);
  }
  for (size_t i = 0; i < n; ++i) add_errors(inputs[i], {results[i], results[n + i]}, subject, mode, all);
}

class BlockCheck {
 public:
  BlockCheck(const check::Shipped& function, const SampledSubject& subject, std::span<const Input> inputs,
             Verification& found)
      : function_(function),
        signature_(function.signature),
        subject_(subject),
        inputs_(inputs),
        columns_(columns_of(inputs, signature_.arguments)),
        found_(found) {
    for (const Input& input : inputs) {
      const std::optional<Exacts> screened = subject.screened(input);
      exact_.push_back(screened ? *screened : subject.exact(input));
    }
  }

  void run(Mode mode, const std::vector<detail::Isa>& isas, bool in_detail) {
    const check::ScopedMode scope(mode);
    mode_ = mode;
    expected_.resize(inputs_.size());
    for (size_t i = 0; i < inputs_.size(); ++i) round_exact(i);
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
    const Point point = check::point_of(inputs_[i]);
    for (const check::Estimated& estimate : probe.trace(point).estimates) {
      const double error = error_of(estimate);
      double& largest = insides.largest_share[estimate.stage];
      if (error != 0) largest = std::max(largest, error / estimate.margin);
      if (!(error <= estimate.margin))
        record(i, detail::kScalar, Wrong::kBound, bits_of(estimate.margin), bits_of(error));
    }
    if (!probe.suits_balls(point)) return;
    ++insides.for_balls;
    for (size_t width = 0; width < insides.undecided.size(); ++width) {
      const std::optional<double> result = probe.by_ball(point, check::kBallBits[width]);
      if (result) check_result(i, 0, bits_of(*result), detail::kScalar, Wrong::kBall);
      insides.undecided[width] += result ? 0 : 1;
    }
  }

 private:
  void record(size_t i, detail::Isa isa, Wrong::Kind kind, uint64_t expected, uint64_t actual) {
    found_.add(Wrong{inputs_[i], mode_, isa, kind, expected, actual});
  }

  void round_exact(size_t i) {
    for (size_t k = 0; k < parts_of(signature_); ++k)
      expected_[i].at(k) = rounded(exact_[i].at(k), subject_.format, mode_);
  }

  // A value that differs from the screen's has the last word from the oracle.
  uint64_t expected_beside(uint64_t actual, size_t i, size_t result) {
    if (result >= parts_of(signature_)) return check::sign_of_gamma<double>(inputs_[i][0]);
    const auto right = [&] {
      return pattern_beside(actual, exact_[i].at(result), expected_[i].at(result).value, subject_.format);
    };
    if (actual == right()) return actual;
    const check::ScopedMode scope(check::kNearest);
    exact_[i] = subject_.exact(inputs_[i]);
    round_exact(i);
    return right();
  }

  void check_result(size_t i, size_t result, uint64_t actual, detail::Isa isa, Wrong::Kind kind = Wrong::kResult) {
    if (const uint64_t expected = expected_beside(actual, i, result); expected != actual)
      record(i, isa, kind, expected, actual);
  }

  // The flags that inputs from `first` to `end` must raise, or `raised` if that is right.
  [[nodiscard]] int right_flags(size_t first, size_t end, detail::Isa isa, int raised) const {
    if (!function_.has_flags || !function_.follows_mode) return raised;
    int required = 0;
    int allowed = 0;
    for (size_t part = 0; part < parts_of(signature_); ++part) {
      for (size_t i = first; i < end; ++i) {
        const bool is_open = exact_[i].at(part).choice != Exact::kNothing;
        required |= is_open ? 0 : expected_[i].at(part).required;
        allowed |= is_open ? FE_INVALID | FE_DIVBYZERO : expected_[i].at(part).allowed;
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
      Results results = {};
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
    PointOracle(function_.name).evaluate(error, estimate.clamped);
    mpfr_mul_2si(error, error, -estimate.exponent, MPFR_RNDN);
    mpfr_sub_d(error, error, estimate.hi, MPFR_RNDN);
    mpfr_sub_d(error, error, estimate.lo, MPFR_RNDN);
    return std::abs(mpfr_get_d(error, MPFR_RNDN));
  }

  const check::Shipped& function_;
  check::Signature signature_;
  const SampledSubject& subject_;
  std::span<const Input> inputs_;
  std::vector<uint64_t> columns_;
  Verification& found_;
  std::vector<Exacts> exact_;
  std::vector<std::array<Expected, check::kMostResults>> expected_;
  Mode mode_ = check::kNearest;
};

}  // namespace

std::vector<uint64_t> SampledSubject::fingerprints(std::span<const Input> inputs) const {
  std::vector<std::vector<uint64_t>> results(format.modes().size(),
                                             std::vector<uint64_t>(signature.results * inputs.size()));
  for (size_t i = 0; i < inputs.size(); ++i) {
    const Exacts exacts = exact(inputs[i]);
    for (const Mode mode : format.modes()) {
      for (size_t k = 0; k < signature.results; ++k)
        results[mode][k * inputs.size() + i] = format.pattern_of(rounded(exacts.at(k), format, mode).value);
    }
  }
  std::vector<uint64_t> hashes(results.size());
  std::ranges::transform(results, hashes.begin(), [](const auto& of_mode) { return check::fingerprint(of_mode); });
  return hashes;
}

Tasks<Verification> SampledSubject::verifier(const Selection& selection, const check::Shipped& shipped,
                                             const VerifyOptions& options) const {
  return {selection.sample_tasks(), [&, this](size_t task) {
            const std::vector<Input> inputs = inputs_of(*this, selection, task);
            Verification found;
            found.inputs = inputs.size();
            for (size_t first = 0; first < inputs.size(); first += kPointsPerBlock) {
              const size_t count = std::min(kPointsPerBlock, inputs.size() - first);
              const bool has_listed = task * kSampleTaskSize + first + count > selection.samples;
              BlockCheck block(shipped, *this, {&inputs[first], count}, found);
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

Subject::ChunkVerifier SampledSubject::chunk_verifier(const check::Shipped& shipped,
                                                      const VerifyOptions& options) const {
  return [&, this](size_t /*chunk*/, bool matches) {
    Selection recorded;
    for (size_t part = 0; part < shipped.checks.size(); ++part)
      std::ranges::copy(shipped.recorded_sample(part), std::back_inserter(recorded.listed));
    Verification found;
    for (size_t task = 0; !matches && task < recorded.sample_tasks(); ++task)
      found.add(verifier(recorded, shipped, options).run(task));
    found.inputs = recorded.listed.size();
    return found;
  };
}

Tasks<Errors> SampledSubject::auditor(const Selection& selection, const check::ArrayFunction& audited,
                                      Mode mode) const {
  return {
      selection.sample_tasks(), [&, this, mode](size_t task) {
        Errors errors;
        const std::vector<Input> inputs = inputs_of(*this, selection, task);
        for (size_t first = 0; first < inputs.size(); first += kPointsPerBlock)
          audit_block({&inputs[first], std::min(kPointsPerBlock, inputs.size() - first)}, *this, audited, mode, errors);
        return errors;
      }};
}

}  // namespace halfulp::gen
