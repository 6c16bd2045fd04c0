#include "binary64/verification.hpp"

#include <cmath>

#include "verify/flags.hpp"

namespace halfulp::gen::binary64 {
namespace {

using check::binary64::ArrayFunction;
using check::binary64::columns_of;

// No multiple of a vector, so that every block has a tail.
constexpr size_t kBlock = 1021;
// Of the random inputs, one block in so many has its flags checked input by input.
constexpr size_t kFlagInterval = 32;

bool same(double a, double b) { return bits_of(a) == bits_of(b); }

class BlockCheck {
 public:
  BlockCheck(const Subject& subject, const std::vector<Oracle>& oracles, std::span<const Input> inputs,
             Verification& found)
      : subject_(subject),
        signature_(subject.function.signature),
        oracles_(oracles),
        inputs_(inputs),
        columns_(columns_of(inputs, signature_.arguments)),
        found_(found) {
    for (const Oracle& oracle : oracles) {
      for (const Input& input : inputs) {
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
      const ArrayFunction& function = subject_.function.backends[isa];
      if (!check_together(function, isa) || in_detail) check_one_by_one(function, isa);
      if (const ArrayFunction& repeating = subject_.function.repeating_backends[isa]; repeating && in_detail)
        check_one_by_one(repeating, isa);
    }
  }

  // In the mode of the last run.
  void check_insides(size_t i) {
    const check::ScopedMode scope(mode_);
    const check::binary64::Probe& probe = *subject_.probe;
    Insides& insides = found_.insides;
    ++insides.inputs;
    for (const check::binary64::Estimated& estimate : probe.trace(inputs_[i]).estimates) {
      const double error = error_of(estimate);
      double& largest = insides.largest_share[estimate.stage];
      if (error != 0) largest = std::max(largest, error / estimate.margin);
      if (!(error <= estimate.margin))
        found_.add({inputs_[i], mode_, detail::kScalar, Wrong::kBound, estimate.margin, error});
    }
    if (!probe.suits_balls(inputs_[i])) return;
    ++insides.for_balls;
    for (size_t width = 0; width < insides.undecided.size(); ++width) {
      const std::optional<double> result = probe.by_ball(inputs_[i], check::binary64::kBallBits[width]);
      if (result) check_result(i, 0, *result, detail::kScalar, Wrong::kBall);
      insides.undecided[width] += result ? 0 : 1;
    }
  }

 private:
  // A value that differs from the screen's has the last word from MPFR.
  bool is_right(size_t i, size_t result, double actual) {
    if (result >= oracles_.size()) return actual == sign_of_gamma(inputs_[i][0]);
    const size_t at = result * inputs_.size() + i;
    if (same(actual, expected_[at].value)) return true;
    {
      const check::ScopedMode scope(check::kNearest);
      exact_[at] = oracles_[result].exact(inputs_[i]);
    }
    expected_[at] = rounded(exact_[at], mode_);
    return same(actual, expected_[at].value);
  }

  void check_result(size_t i, size_t result, double actual, detail::Isa isa, Wrong::Kind kind = Wrong::kResult) {
    if (is_right(i, result, actual)) return;
    const double expected = result < oracles_.size() ? expected_[result * inputs_.size() + i].value : -actual;
    found_.add({inputs_[i], mode_, isa, kind, expected, actual});
  }

  // The flags that inputs from `first` to `end` must raise, or `raised` if that is right.
  [[nodiscard]] int right_flags(size_t first, size_t end, detail::Isa isa, int raised) const {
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
    std::vector<double> results(signature_.results * n);
    take_flags();
    function(columns_.data(), results.data(), n);
    const int raised = take_flags();
    for (size_t i = 0; i < results.size(); ++i) check_result(i % n, i / n, results[i], isa);
    const int right = right_flags(0, n, isa, raised);
    if (right != raised) found_.add({inputs_[0], mode_, isa, Wrong::kFlags, 1.0 * right, 1.0 * raised});
    return right == raised;
  }

  void check_one_by_one(const ArrayFunction& function, detail::Isa isa) {
    for (size_t i = 0; i < inputs_.size(); ++i) {
      std::array<double, check::kMostResults> results = {};
      take_flags();
      function(inputs_[i].data(), results.data(), 1);
      const int raised = take_flags();
      for (size_t k = 0; k < signature_.results; ++k) check_result(i, k, results[k], isa);
      const int right = right_flags(i, i + 1, isa, raised);
      if (right != raised) found_.add({inputs_[i], mode_, isa, Wrong::kFlags, 1.0 * right, 1.0 * raised});
    }
  }

  [[nodiscard]] double error_of(const check::binary64::Estimated& estimate) const {
    const check::ScopedMode scope(check::kNearest);
    // Enough for the margin, which may be far below the value.
    const int bits =
        estimate.margin == 0 || estimate.hi == 0 ? 0 : std::ilogb(estimate.hi) - std::ilogb(estimate.margin);
    Real error(std::clamp(bits + 24, 120, 2000));
    oracles_[0].evaluate(error, estimate.clamped);
    mpfr_mul_2si(error, error, -estimate.octaves, MPFR_RNDN);
    mpfr_sub_d(error, error, estimate.hi, MPFR_RNDN);
    mpfr_sub_d(error, error, estimate.lo, MPFR_RNDN);
    return std::abs(mpfr_get_d(error, MPFR_RNDN));
  }

  const Subject& subject_;
  check::Signature signature_;
  const std::vector<Oracle>& oracles_;
  std::span<const Input> inputs_;
  std::vector<double> columns_;
  Verification& found_;
  // One part after another.
  std::vector<Exact> exact_;
  std::vector<Expected> expected_;
  Mode mode_ = check::kNearest;
};

}  // namespace

void Verification::add(const Wrong& one) {
  ++wrong;
  if (first_wrong.size() < kWrongResultsShown) first_wrong.push_back(one);
}

void Verification::add(const Verification& other) {
  for (const Wrong& one : other.first_wrong) add(one);
  wrong += other.wrong - other.first_wrong.size();
  inputs += other.inputs;
  insides.inputs += other.insides.inputs;
  insides.for_balls += other.insides.for_balls;
  for (size_t width = 0; width < insides.undecided.size(); ++width)
    insides.undecided[width] += other.insides.undecided[width];
  for (const auto& [stage, share] : other.insides.largest_share)
    insides.largest_share[stage] = std::max(insides.largest_share[stage], share);
}

Verification verify(const Subject& subject, const Selection& selection, const VerifyOptions& options) {
  const std::vector<Oracle> oracles(subject.function.parts.begin(), subject.function.parts.end());
  std::vector<Verification> of_tasks(options.shard.size(selection.tasks()));
  parallel_for(of_tasks.size(), options.workers, subject.function.name + " f64", [&](size_t n) {
    const size_t task = options.shard.unit(n);
    const std::vector<Input> inputs = selection.inputs_of(task);
    of_tasks[n].inputs = inputs.size();
    for (size_t first = 0; first < inputs.size(); first += kBlock) {
      const size_t count = std::min(kBlock, inputs.size() - first);
      const bool has_listed = task * kSampleTaskSize + first + count > selection.samples;
      BlockCheck block(subject, oracles, {&inputs[first], count}, of_tasks[n]);
      for (size_t turn = 0; turn < options.modes.size(); ++turn) {
        block.run(options.modes[turn], options.isas, has_listed || first / kBlock % kFlagInterval == 0);
        // The modes take turns here, since only the last step of a ball depends on them.
        const size_t interval = has_listed ? 1 : subject.probe_interval;
        for (size_t i = turn * interval; subject.probe != nullptr && i < count; i += options.modes.size() * interval)
          block.check_insides(i);
      }
    }
  });
  Verification total;
  for (const Verification& one : of_tasks) total.add(one);
  return total;
}

}  // namespace halfulp::gen::binary64
