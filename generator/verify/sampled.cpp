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

// The results that are numbers of the format.
size_t parts_of(const check::Signature& signature) { return signature.results - (signature.ends_in_sign ? 1 : 0); }

// The right pattern, which is `actual` if that is among the choices.
Pattern pattern_beside(Pattern actual, const Exact& exact, Pattern right, const Format& format) {
  const bool is_a_choice =
      exact.choice == Exact::kAll || (exact.choice == Exact::kSignAndFlags && (actual ^ right) == format.sign());
  return is_a_choice ? actual : right;
}

// In gaps between the numbers around the exact result. That has 11 bits more or better, which leaves this within 2^-11.
double ulps_from(const Exact& exact, const Exact& actual, const Format& format) {
  int last_place = 0;
  if (format.is_posit()) {
    const int top = 4 * (format.width - 2) - 1;
    const uint64_t below = format.pattern_of(std::ldexp(0.5, std::clamp(exact.exponent, -top, top)));
    last_place = std::ilogb(format.value(below + 1) - format.value(below));
  } else {
    last_place = std::max(exact.exponent, format.least_exponent()) - format.fraction_bits() - 1;
  }
  MPFR_DECL_INIT(error, 128);
  MPFR_DECL_INIT(given, 128);
  assign(error, exact);
  assign(given, actual);
  mpfr_sub(error, error, given, MPFR_RNDN);
  mpfr_mul_2si(error, error, -last_place, MPFR_RNDN);
  return std::min(std::abs(mpfr_get_d(error, MPFR_RNDN)), DBL_MAX);
}

// As lgamma_r gives it. It is negative at -0, and between an even integer -n <= 0 and the next one below.
int sign_of_gamma(const Exact& x) {
  if (!x.negative || !x.is_finite() || x.exponent >= 128) return 1;
  if (x.exponent <= 0) return -1;
  const Pattern from_units = (Pattern{x.digits} << 64 | x.more_digits) << (x.exponent - 1);
  return from_units << 1 == 0 || from_units >> 127 != 0 ? 1 : -1;
}

// An input is wrong once, and its worst part is listed.
void add_errors(const Input& input, const Results& results, const SampledSubject& subject, Mode mode, Errors& all) {
  const Format& format = subject.format;
  const Exacts exacts = subject.exact(input);
  std::optional<Miss> worst;
  ++all.inputs;
  for (size_t k = 0; k < subject.signature.results; ++k) {
    const Exact& exact = exacts.at(k);
    const Exact actual = exact_of(format, results.at(k));
    const Pattern right = pattern_beside(results.at(k), exact, rounded(exact, format, mode).bits, format);
    if (const auto ulps = ulps_off(format, right, results.at(k)); ulps && (!worst || *ulps > worst->ulps))
      worst = {input, right, results.at(k), *ulps};
    const Mode outwards = exact.negative ? check::kDown : check::kUp;
    const bool is_in_range = format.is_posit() ? !exact.reaches(4 * (format.width - 2))
                                               : (rounded(exact, format, outwards).required & FE_OVERFLOW) == 0;
    if (actual.is_finite() && exact.is_finite() && is_in_range && exact.choice == Exact::kNothing)
      all.add(Errors{.largest_ulps = ulps_from(exact, actual, format), .worst_input = input});
  }
  if (worst) all.add(*worst);
}

void audit_block(std::span<const Input> inputs, const SampledSubject& subject, const ArrayFunction& function, Mode mode,
                 Errors& all) {
  const size_t n = inputs.size();
  const size_t bytes = subject.element_bytes();
  std::vector<uint64_t> y = check::blank_columns(check::kMostResults * n, bytes);
  {
    const check::ScopedMode scope(mode);
    function(check::columns_of(inputs, subject.arguments, bytes).data(), y.data(), n);
  }
  for (size_t i = 0; i < n; ++i)
    add_errors(inputs[i], {load_pattern(y.data(), bytes, i), load_pattern(y.data(), bytes, n + i)}, subject, mode, all);
}

class BlockCheck {
 public:
  BlockCheck(const check::Shipped& function, const SampledSubject& subject, std::span<const Input> inputs,
             bool is_screened, Verification& found)
      : function_(function),
        signature_(function.signature),
        subject_(subject),
        inputs_(inputs),
        columns_(check::columns_of(inputs, signature_.arguments, function.bytes)),
        found_(found) {
    for (const Input& input : inputs) {
      const std::optional<Exacts> screened = is_screened ? subject.screened(input) : std::nullopt;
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
  void record(size_t i, detail::Isa isa, Wrong::Kind kind, Pattern expected, Pattern actual) {
    found_.add(Wrong{inputs_[i], mode_, isa, kind, expected, actual});
  }

  void round_exact(size_t i) {
    for (size_t k = 0; k < parts_of(signature_); ++k)
      expected_[i].at(k) = rounded(exact_[i].at(k), subject_.format, mode_);
  }

  // A value that differs from the screen's has the last word from the oracle.
  Pattern expected_beside(Pattern actual, size_t i, size_t result) {
    const Format& format = subject_.format;
    if (result >= parts_of(signature_)) {
      const int sign = sign_of_gamma(exact_of(format, format.argument(inputs_[i], 0)));
      return function_.bytes == sizeof(uint32_t) ? static_cast<uint32_t>(sign) : static_cast<uint64_t>(sign);
    }
    const auto right = [&] {
      return pattern_beside(actual, exact_[i].at(result), expected_[i].at(result).bits, format);
    };
    if (actual == right()) return actual;
    const check::ScopedMode scope(check::kNearest);
    exact_[i] = subject_.exact(inputs_[i]);
    round_exact(i);
    return right();
  }

  void check_result(size_t i, size_t result, Pattern actual, detail::Isa isa, Wrong::Kind kind = Wrong::kResult) {
    if (const Pattern expected = expected_beside(actual, i, result); expected != actual)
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
    std::vector<uint64_t> results = check::blank_columns(signature_.results * n, function_.bytes);
    take_flags();
    function(columns_.data(), results.data(), n);
    const int raised = take_flags();
    for (size_t i = 0; i < signature_.results * n; ++i)
      check_result(i % n, i / n, load_pattern(results.data(), function_.bytes, i), isa);
    const int right = right_flags(0, n, isa, raised);
    if (right != raised) record(0, isa, Wrong::kFlags, right, raised);
    return right == raised;
  }

  void check_one_by_one(const ArrayFunction& function, detail::Isa isa) {
    for (size_t i = 0; i < inputs_.size(); ++i) {
      const std::vector<uint64_t> x = check::columns_of({&inputs_[i], 1}, signature_.arguments, function_.bytes);
      Results y = {};
      take_flags();
      function(x.data(), y.data(), 1);
      const int raised = take_flags();
      for (size_t k = 0; k < signature_.results; ++k)
        check_result(i, k, load_pattern(y.data(), function_.bytes, k), isa);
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
  const size_t bytes = std::max(function.bytes, sizeof(uint64_t));
  std::vector<std::vector<uint64_t>> results(format.modes().size(),
                                             check::blank_columns(signature.results * inputs.size(), bytes));
  for (size_t i = 0; i < inputs.size(); ++i) {
    const Exacts exacts = exact(inputs[i]);
    for (const Mode mode : format.modes()) {
      for (size_t k = 0; k < signature.results; ++k)
        store_pattern(results[mode].data(), bytes, k * inputs.size() + i, rounded(exacts.at(k), format, mode).bits);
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
              BlockCheck block(shipped, *this, {&inputs[first], count}, /*is_screened=*/!has_listed, found);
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
