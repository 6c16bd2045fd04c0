#include "proof/identity.hpp"

#include <fmt/format.h>

#include <cfloat>

#include "binary64/model.hpp"
#include "proof/ideals.hpp"
#include "proof/theorems.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

using Signs = std::vector<int>;

// The signs of the clamped arguments that the model cannot rule out.
std::set<Signs> possible_signs(const TracedStage& stage) {
  constexpr std::array<Span, 3> kOfSign = {{{-DBL_MAX, -DBL_TRUE_MIN}, {0, 0}, {DBL_TRUE_MIN, DBL_MAX}}};
  std::set<Signs> possible;
  Model model(stage, Goal::kRange);
  for (size_t choice = 0; choice < (stage.arguments.size() == 1 ? 3 : 9); ++choice) {
    Case limits;
    for (size_t k = 0; k < stage.arguments.size(); ++k) limits.limits[k] = kOfSign[k == 0 ? choice % 3 : choice / 3];
    if (model.run(limits).count == 0) continue;
    std::vector<Signs> all = {{}};
    for (const Value argument : stage.clamped) {
      const Lane& x = model.value(argument);
      std::vector<Signs> longer;
      for (int sign = x.low < 0 ? -1 : (x.low > 0 ? 1 : 0); sign <= (x.high > 0 ? 1 : (x.high < 0 ? -1 : 0)); ++sign) {
        for (const Signs& start : all) longer.emplace_back(start).push_back(sign);
      }
      all = longer;
    }
    possible.insert(all.begin(), all.end());
  }
  return possible;
}

std::string text_of(const Signs& signs) {
  const auto word = [](int sign) { return sign == 0 ? "= 0" : (sign < 0 ? "< 0" : "> 0"); };
  return signs.size() == 1 ? fmt::format("x {}", word(signs[0]))
                           : fmt::format("a {} and b {}", word(signs[0]), word(signs[1]));
}

proof::Theorems prove_way(const std::string& function, const TracedStage& stage, const Signs& signs,
                          std::vector<bool>& outcomes) {
  for (proof::Algebra::Units units;;) {
    try {
      proof::Algebra algebra(units);
      Ideals ideals(stage, signs, outcomes, algebra);
      if (ideals.holds(stage.rejected)) return {};
      const proof::Expression result =
          (ideals.of(stage.hi) + ideals.of(stage.lo)) * ideals.power_of_two(ideals.of(stage.scaling));
      proof::Theorems theorems = algebra.theorems;
      std::vector<proof::Expression> arguments;
      for (const Value argument : stage.clamped) arguments.push_back(ideals.of(argument));
      for (proof::Form& form : proof::forms_of(function, arguments)) {
        if (!(form.value == result)) continue;
        theorems.merge(form.theorems);
        return theorems;
      }
      throw LimitError(fmt::format("in exact arithmetic its formula is not {}, for {}", function, text_of(signs)));
    } catch (const proof::Algebra::StartAgain&) {
    }
  }
}

}  // namespace

std::set<std::string> prove_identity(const std::string& function, const TracedStage& stage) {
  proof::Theorems theorems;
  for (const Signs& signs : possible_signs(stage)) {
    // The ways are counted in binary.
    for (std::vector<bool> outcomes;; outcomes.back() = true) {
      theorems.merge(prove_way(function, stage, signs, outcomes));
      while (!outcomes.empty() && outcomes.back()) outcomes.pop_back();
      if (outcomes.empty()) break;
    }
  }
  return theorems;
}

}  // namespace halfulp::gen::binary64
