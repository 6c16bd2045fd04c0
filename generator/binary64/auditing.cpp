#include "binary64/auditing.hpp"

#include <cfloat>
#include <cmath>

namespace halfulp::gen::binary64 {
namespace {

// In gaps between the doubles around the exact result. That has 64 bits, which leaves this within 2^-11.
double ulps_from(long double exact, double actual) {
  const int exponent = exact == 0 ? DBL_MIN_EXP : std::clamp(std::ilogb(exact) + 1, DBL_MIN_EXP, DBL_MAX_EXP);
  return static_cast<double>(
      std::min<long double>(std::ldexp(std::abs(actual - exact), DBL_MANT_DIG - exponent), DBL_MAX));
}

void keep_worst(Audit& audit, double ulps, const Input& input) {
  const auto key = [](const Input& x) { return std::pair(bits_of(x[0]), bits_of(x[1])); };
  const bool is_worse = !audit.worst_input || ulps > audit.total.largest_ulps ||
                        (ulps == audit.total.largest_ulps && key(input) < key(*audit.worst_input));
  if (!is_worse) return;
  audit.total.largest_ulps = ulps;
  audit.worst_input = input;
}

void measure(Audit& audit, const Oracle& oracle, const Input& input, void* address, Mode mode) {
  const Exact exact = oracle.exact(input);
  double expected = 0;
  double actual = 0;
  {
    const check::ScopedMode scope(mode);
    expected = rounded(exact, input, mode).value;
    actual = oracle.arguments() == 1 ? reinterpret_cast<double (*)(double)>(address)(input[0])
                                     : reinterpret_cast<double (*)(double, double)>(address)(input[0], input[1]);
  }
  ++audit.total.inputs;
  const bool is_right = bits_of(actual) == bits_of(expected) || (std::isnan(actual) && std::isnan(expected));
  const bool are_finite = std::isfinite(actual) && std::isfinite(expected);
  if (are_finite && std::abs(exact.value) <= DBL_MAX) keep_worst(audit, ulps_from(exact.value, actual), input);
  if (is_right) return;
  ++audit.total.wrong;
  audit.total.wrong_zero_signs += actual == 0 && expected == 0 ? 1 : 0;
  audit.total.wrong_specials += are_finite ? 0 : 1;
}

}  // namespace

Audit audit(const Oracle& oracle, const Selection& selection, void* address, Mode mode, Shard shard,
            const Workers& workers) {
  std::vector<Audit> of_tasks(shard.size(selection.tasks()));
  parallel_for(of_tasks.size(), workers, "auditing", [&](size_t n) {
    for (const Input& input : selection.inputs_of(shard.unit(n))) measure(of_tasks[n], oracle, input, address, mode);
  });
  Audit all;
  for (const Audit& one : of_tasks) {
    if (one.worst_input) keep_worst(all, one.total.largest_ulps, *one.worst_input);
    all.total.add(one.total);
  }
  return all;
}

}  // namespace halfulp::gen::binary64
