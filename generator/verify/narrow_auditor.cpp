#include <algorithm>
#include <cmath>
#include <utility>

#include "oracle/segments.hpp"
#include "verify/narrow.hpp"

namespace halfulp::gen {
namespace {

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
  TaskAudit(const References& references, const check::ArrayFunction& function, Mode mode)
      : references_(references), format_(references.format()), function_(function), mode_(mode) {}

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
    for (const size_t i : cases.asked) measure(cases.input(i, references_.arguments()), actual[i], y[i]);
    if (std::equal(actual, actual + cases.count, expected)) return;
    for (size_t i = 0; i < cases.count; ++i) {
      if (actual[i] == expected[i]) continue;
      // Long runs have one result and one stand-in.
      if (i == 0 || actual[i] != actual[i - 1] || bits_of(y[i]) != bits_of(y[i - 1])) {
        last_ulps_ = ulps_off(format_, expected[i], actual[i]);
        if (last_ulps_) measure(cases.input(i, references_.arguments()), actual[i], y[i]);
      }
      if (last_ulps_) errors_.add(Miss{cases.input(i, references_.arguments()), expected[i], actual[i], *last_ulps_});
    }
  }

  // The oracle's stand-ins are rough, so the worst input is measured again.
  Errors finish() {
    if (const auto input = std::exchange(errors_.worst_input, std::nullopt)) {
      errors_.largest_ulps = 0;
      measure(*input, worst_result_, references_.at(*input));
    }
    return errors_;
  }

 private:
  // A result beyond the format's range has no ulp to measure in.
  void measure(Input input, uint32_t actual, double exact) {
    const double got = format_.value(actual);
    if (!std::isfinite(got) || !std::isfinite(exact) || format_.overflows(exact, check::kZero)) return;
    if (format_.is_posit() && std::abs(exact) > format_.value(format_.largest())) return;
    const double ulps = std::abs(got - exact) / gap_at(format_, exact);
    if (errors_.worst_input && ulps <= errors_.largest_ulps) return;
    errors_.largest_ulps = ulps;
    errors_.worst_input = input;
    worst_result_ = actual;
  }

  const References& references_;
  const Format& format_;
  const check::ArrayFunction& function_;
  Mode mode_;
  Errors errors_;
  std::optional<uint64_t> last_ulps_;
  uint32_t worst_result_ = 0;
};

}  // namespace

Tasks<Errors> NarrowSubject::auditor(const Selection& selection, const check::ArrayFunction& function,
                                     Mode mode) const {
  // This slack finds the largest error of a function with no wrong result.
  constexpr double kSlackUlps = 64;
  const CaseSource source = cases_of(references_, selection, kSlackUlps);
  return {source.tasks, [this, source, &function, mode](size_t task) {
            TaskAudit audit(references_, function, mode);
            source.run(task, [&](const Cases& cases) { audit.add(cases); });
            return audit.finish();
          }};
}

}  // namespace halfulp::gen
