#include "binary64/auditing.hpp"

#include <cfloat>
#include <cmath>

namespace halfulp::gen::binary64 {
namespace {

// In gaps between the doubles around the exact result. That has 64 bits, which leaves this within 2^-11.
double ulps_from(const Exact& exact, double actual) {
  const int last_place = (exact.digits == 0 ? DBL_MIN_EXP : std::max(exact.exponent, DBL_MIN_EXP)) - DBL_MANT_DIG;
  const auto in_ulps = [&](uint64_t digits) {
    return std::ldexp(static_cast<double>(digits), exact.exponent - 64 - last_place);
  };
  const double size = std::ldexp(exact.negative ? -actual : actual, -last_place);
  return std::min(std::abs(size - in_ulps(exact.digits >> 11 << 11) - in_ulps(exact.digits % 2048)), DBL_MAX);
}

void keep_worst(Audit& audit, double ulps, const Input& input) {
  const auto key = [](const Input& x) { return std::pair(bits_of(x[0]), bits_of(x[1])); };
  const bool is_worse = !audit.worst_input || ulps > audit.total.largest_ulps ||
                        (ulps == audit.total.largest_ulps && key(input) < key(*audit.worst_input));
  if (!is_worse) return;
  audit.total.largest_ulps = ulps;
  audit.worst_input = input;
}

void measure(Audit& audit, const Oracle& oracle, const Input& input, const ForeignFunction& function, Mode mode) {
  const Exact exact = oracle.exact(input);
  const RawArguments raw = {bits_of(input[0]), bits_of(input[1])};
  double expected = 0;
  double actual = 0;
  {
    const check::ScopedMode scope(mode);
    expected = rounded(exact, mode).value;
    uint64_t result = 0;
    function.call_each(&raw, &result, 1);
    actual = double_of(result);
  }
  ++audit.total.inputs;
  const bool is_right = bits_of(actual) == bits_of(expected) || (std::isnan(actual) && std::isnan(expected));
  const bool are_finite = std::isfinite(actual) && std::isfinite(expected);
  if (are_finite && !exact.exceeds_every_double()) keep_worst(audit, ulps_from(exact, actual), input);
  if (is_right) return;
  ++audit.total.wrong;
  audit.total.list({raw, bits_of(expected), bits_of(actual)});
  audit.total.wrong_zero_signs += actual == 0 && expected == 0 ? 1 : 0;
  audit.total.wrong_specials += are_finite ? 0 : 1;
}

}  // namespace

Audit audit(const Oracle& oracle, const Selection& selection, const ForeignFunction& function, Mode mode, Shard shard,
            const Workers& workers) {
  std::vector<Audit> of_tasks(shard.size(selection.tasks()));
  parallel_for(of_tasks.size(), workers, "auditing", [&](size_t n) {
    for (const Input& input : selection.inputs_of(shard.unit(n))) measure(of_tasks[n], oracle, input, function, mode);
  });
  Audit all;
  for (const Audit& one : of_tasks) {
    if (one.worst_input) keep_worst(all, one.total.largest_ulps, *one.worst_input);
    all.total.add(one.total);
  }
  return all;
}

}  // namespace halfulp::gen::binary64
