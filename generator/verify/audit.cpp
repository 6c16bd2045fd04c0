#include "verify/audit.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "oracle/segments.hpp"

namespace halfulp::gen {
namespace {

constexpr size_t kMostStretches = 512;

// The gap between the values of the format around y. Past the largest value it stays what it was.
double gap_at(const Format& format, double y) {
  const double size = std::abs(y);
  uint32_t below = format.round(size, check::kZero);
  if (format.value(below) > size) --below;
  if (!std::isfinite(format.value(below + 1))) --below;
  return format.value(below + 1) - format.value(below);
}

class TaskAudit {
 public:
  TaskAudit(const Subject& subject, const check::BitsFunction& function, Mode mode)
      : subject_(subject), format_(subject.format()), function_(function), mode_(mode) {}

  void add(const Cases& cases) {
    alignas(64) uint32_t expected[kBlockSize];
    alignas(64) uint32_t actual[kBlockSize];
    const double* y = cases.y[0];
    {
      const check::ScopedMode scope(mode_);
      format_.round_block(y, cases.length, mode_, expected);
      function_(cases.columns, actual, cases.length);
    }
    errors_.inputs += cases.count;
    // With no wrong result, the largest error is at an input beside a boundary.
    for (const size_t i : cases.asked) measure(cases.input(i, subject_.arguments()), actual[i], y[i]);
    if (std::equal(actual, actual + cases.count, expected)) return;
    for (size_t i = 0; i < cases.count; ++i) {
      if (actual[i] == expected[i]) continue;
      // Long runs have one result and one stand-in.
      if (i == 0 || actual[i] != actual[i - 1] || bits_of(y[i]) != bits_of(y[i - 1])) {
        last_ = classify(actual[i], expected[i]);
        if (last_.wrong != 0) measure(cases.input(i, subject_.arguments()), actual[i], y[i]);
      }
      if (last_.wrong != 0) {
        const uint32_t second = subject_.arguments() == 2 ? cases.columns[cases.length + i] : 0;
        errors_.list({{cases.columns[i], second}, expected[i], actual[i]});
      }
      errors_.wrong += last_.wrong;
      errors_.wrong_zero_signs += last_.wrong_zero_signs;
      errors_.wrong_specials += last_.wrong_specials;
    }
  }

  // The oracle's stand-ins are rough, so the worst input is measured again.
  Errors finish() {
    if (const auto input = std::exchange(errors_.worst_input, std::nullopt)) {
      errors_.largest_ulps = 0;
      measure(*input, worst_result_, subject_.at(*input));
    }
    return errors_;
  }

 private:
  [[nodiscard]] Errors classify(uint32_t actual, uint32_t expected) const {
    const double got = format_.value(actual);
    const double wanted = format_.value(expected);
    if (std::isnan(got) && std::isnan(wanted)) return {};
    return {.wrong = 1,
            .wrong_zero_signs = got == wanted ? 1U : 0U,
            .wrong_specials = std::isfinite(got) && std::isfinite(wanted) ? 0U : 1U,
            .worst_input = std::nullopt};
  }

  // A result beyond the format's range has no ulp to measure in.
  void measure(Input input, uint32_t actual, double exact) {
    const double got = format_.value(actual);
    if (!std::isfinite(got) || !(std::abs(exact) < 0x1p128)) return;
    if (format_.is_posit() && std::abs(exact) > format_.value(format_.sign_bit() - 1)) return;
    const double ulps = std::abs(got - exact) / gap_at(format_, exact);
    if (errors_.worst_input && ulps <= errors_.largest_ulps) return;
    errors_.largest_ulps = ulps;
    errors_.worst_input = input;
    worst_result_ = actual;
  }

  const Subject& subject_;
  const Format& format_;
  const check::BitsFunction& function_;
  Mode mode_;
  Errors errors_;
  Errors last_;
  uint32_t worst_result_ = 0;
};

}  // namespace

void Errors::list(const Miss& miss) {
  if (first_wrong.size() == kWrongResultsShown && !(miss < first_wrong.back())) return;
  const auto place = std::ranges::lower_bound(first_wrong, miss);
  if (place == first_wrong.end() || *place != miss) first_wrong.insert(place, miss);
  if (first_wrong.size() > kWrongResultsShown) first_wrong.pop_back();
}

void Errors::add(const Errors& other) {
  for (const Miss& miss : other.first_wrong) list(miss);
  inputs += other.inputs;
  wrong += other.wrong;
  wrong_zero_signs += other.wrong_zero_signs;
  wrong_specials += other.wrong_specials;
  // Of equal errors the lowest pattern is kept, so the order of adding does not matter.
  if (other.worst_input &&
      (!worst_input || std::pair(-other.largest_ulps, other.worst_input) < std::pair(-largest_ulps, worst_input))) {
    largest_ulps = other.largest_ulps;
    worst_input = other.worst_input;
  }
}

check::BitsFunction on_patterns(const ForeignFunction& function, const Subject& subject, Mode mode, bool takes_double) {
  return [=, &format = subject.format(), arguments = subject.arguments()](const uint32_t* x, uint32_t* y, size_t n) {
    double values[check::kMostArguments * kBlockSize];
    RawArguments rows[kBlockSize] = {};
    uint64_t results[kBlockSize];
    if (takes_double) format.decode_each(x, arguments * n, values);
    for (size_t i = 0; i < arguments * n; ++i)
      rows[i < n ? i : i - n][i < n ? 0 : 1] = takes_double ? bits_of(values[i]) : x[i];
    function.call_each(rows, results, n);
    std::copy_n(results, n, y);
    if (!takes_double) return;
    std::transform(results, results + n, values, double_of);
    format.round_block(values, n, mode, y);
  };
}

Audit audit(const CaseSource& source, const check::BitsFunction& function, Mode mode, Shard shard,
            const Workers& workers) {
  std::vector<Errors> parts(shard.size(source.tasks));
  parallel_for(parts.size(), workers, "audit", [&](size_t n) {
    TaskAudit task(source.subject, function, mode);
    source.run(shard.unit(n), [&](const Cases& cases) { task.add(cases); });
    parts[n] = task.finish();
  });
  Audit result = {{}, std::vector<Errors>(std::min(source.tasks, kMostStretches))};
  for (size_t n = 0; n < parts.size(); ++n) {
    result.total.add(parts[n]);
    result.stretches[shard.unit(n) * result.stretches.size() / source.tasks].add(parts[n]);
  }
  return result;
}

}  // namespace halfulp::gen
