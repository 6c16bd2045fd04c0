#include "verify/flags.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <map>

#include "oracle/segments.hpp"

namespace halfulp::gen {
namespace {

struct Rule {
  int required = 0;
  int allowed = 0;

  [[nodiscard]] bool admits(int flags) const { return (required & ~flags) == 0 && (flags & ~allowed) == 0; }
  bool operator==(const Rule&) const = default;
  bool operator<(const Rule& other) const {
    return std::pair(required, allowed) < std::pair(other.required, other.allowed);
  }
};

// By the bits throughout, so that finding a rule raises no flag.
Rule rule_at(const FlagCheck& check, size_t i) {
  const Format& format = check.references.format();
  const uint32_t exponent_field = format.sign_bit() - (1U << format.fraction_bits());
  const uint64_t least_normal = static_cast<uint64_t>(1022 + format.least_exponent()) << 52;
  bool all_finite = true;
  for (size_t k = 0; k < check.references.arguments(); ++k)
    all_finite = all_finite && (~check.cases.columns[k * check.cases.length + i] & exponent_field) != 0;
  Rule rule;
  for (size_t part = 0; part < std::max<size_t>(check.references.parts.size(), 1); ++part) {
    const double y = check.cases.y[part][i];
    const uint64_t size = bits_of(y) << 1 >> 1;
    if (size > bits_of(HUGE_VAL) && size < bits_of(std::nan(""))) rule.required |= FE_INVALID;
    if (size == bits_of(HUGE_VAL) && all_finite) rule.required |= FE_DIVBYZERO;
    if (format.overflows(y, check.mode)) rule.required |= FE_OVERFLOW;
    if (size < least_normal + (uint64_t{1} << 52) && size != 0) rule.allowed |= FE_UNDERFLOW;
    // Tiny whether that is judged before rounding or after.
    const bool is_tiny = size <= least_normal - (uint64_t{1} << (52 - format.fraction_bits()));
    if (check.is_scalar && is_tiny && format.round(y, check::kUp) != format.round(y, check::kDown))
      rule.required |= FE_UNDERFLOW;
  }
  rule.allowed |= rule.required;
  return rule;
}

int flags_of(const FlagCheck& check, std::span<const size_t> positions) {
  uint32_t inputs[check::kMostArguments * kBlockSize];
  uint32_t results[check::kMostResults * kBlockSize];
  for (size_t k = 0; k < check.references.arguments(); ++k) {
    for (size_t n = 0; n < positions.size(); ++n) {
      inputs[k * positions.size() + n] = check.cases.columns[k * check.cases.length + positions[n]];
    }
  }
  take_flags();
  check.function(inputs, results, positions.size());
  return take_flags();
}

bool has_infinity(const Cases& cases) {
  alignas(64) static constexpr double kFinite[kBlockSize] = {};
  return batch().has_pole(kFinite, cases.y[0], cases.length);
}

// Then its inputs all have one rule, unless their exponents are extreme.
bool is_uniform(const FlagCheck& check) {
  const Cases& cases = check.cases;
  return check.references.parts.size() <= 1 &&
         std::memcmp(cases.y[0], cases.y[0] + 1, (cases.count - 1) * sizeof(double)) == 0 &&
         rule_at(check, 0) == rule_at(check, cases.count - 1);
}

}  // namespace

std::vector<WrongFlags> FlagCheck::run(int converted, int actual, Scrutiny scrutiny) const {
  std::vector<WrongFlags> wrong;
  const auto check_alone = [&](size_t i) {
    const Rule rule = rule_at(*this, i);
    if (const int flags = flags_of(*this, {&i, 1}); !rule.admits(flags)) wrong.push_back({i, rule.required, flags});
  };
  int expected = converted;
  for (size_t i = has_infinity(cases) ? 0 : cases.count; i < cases.count && (expected & FE_DIVBYZERO) == 0; ++i) {
    if (std::isinf(cases.y[0][i])) expected |= rule_at(*this, i).required & FE_DIVBYZERO;
  }
  // An array raises the union of its elements' flags, so where that is none, none of them is wrong.
  if (expected == 0 && actual == 0) return wrong;
  if (((expected ^ actual) & ~FE_UNDERFLOW) == 0) {
    if (scrutiny == Scrutiny::kUnion) return wrong;
    if (scrutiny == Scrutiny::kChanges && is_uniform(*this) && rule_at(*this, 0).admits(actual)) {
      check_alone(0);
      if (cases.count > 1) check_alone(cases.count - 1);
      return wrong;
    }
  }

  std::vector<Rule> rules(cases.count);
  std::map<Rule, std::vector<size_t>> groups;
  for (size_t i = 0; i < cases.count; ++i) groups[rules[i] = rule_at(*this, i)].push_back(i);
  for (const auto& [rule, positions] : groups) {
    const int flags = flags_of(*this, positions);
    const size_t wrong_before = wrong.size();
    for (const size_t i : positions) {
      const bool is_at_change = i == 0 || i + 1 == cases.count || rules[i - 1] != rule || rules[i + 1] != rule;
      if (!rule.admits(flags) || (rule.required != 0 && (is_at_change || scrutiny == Scrutiny::kEach))) check_alone(i);
    }
    if (!rule.admits(flags) && wrong.size() == wrong_before) wrong.push_back({positions[0], rule.required, flags});
  }
  // Neighbours may be at fault where no input is alone.
  if (wrong.empty() && ((expected ^ actual) & ~FE_UNDERFLOW) != 0) wrong.push_back({0, expected, actual});
  return wrong;
}

}  // namespace halfulp::gen
