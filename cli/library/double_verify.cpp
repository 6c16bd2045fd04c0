#include <fmt/format.h>

#include "binary64/verification.hpp"
#include "inputs.hpp"
#include "library/double_commands.hpp"
#include "library/shipped.hpp"

namespace halfulp::cli {
namespace {

using gen::binary64::Wrong;

constexpr size_t kProbeInterval = 256;

Json wrong_double_json(const Wrong& wrong, size_t arguments) {
  constexpr std::array kKinds = {"result", "flags", "result of the precise path alone", "error of a stage"};
  const auto text = [&](double value) {
    if (wrong.kind == Wrong::kBound) return fmt::format("{:.3g}", value);
    return wrong.kind == Wrong::kFlags ? flag_names(static_cast<int>(value)) : hex_of({&value, 1});
  };
  return {{"input", hex_of({wrong.input.data(), arguments})},
          {"x", decimal_of({wrong.input.data(), arguments})},
          {"mode", check::kModeNames[wrong.mode]},
          {"backend", detail::kIsaNames[wrong.isa]},
          {"kind", kKinds[wrong.kind]},
          {"expected", (wrong.kind == Wrong::kBound ? "at most " : "") + text(wrong.expected)},
          {"actual", text(wrong.actual)}};
}

Json insides_json(const gen::binary64::Insides& insides) {
  Json facts = {{"inputs", insides.inputs},
                {"for_precise_path", insides.for_balls},
                {"undecided", Json::object()},
                {"largest_error_over_bound", Json::object()}};
  for (size_t width = 0; width < insides.undecided.size(); ++width) {
    facts["undecided"][fmt::format("{} bits", check::binary64::kBallBits[width])] = insides.undecided[width];
  }
  for (const auto& [stage, share] : insides.largest_share) {
    facts["largest_error_over_bound"][fmt::format("stage {}", stage)] = std::ceil(share * 1000) / 1000;
  }
  return facts;
}

// The recorded inputs go to the oracle only if a fingerprint differs, to find which are wrong.
gen::binary64::Verification verify_recorded(const gen::binary64::Subject& subject, gen::VerifyOptions settings) {
  const check::binary64::Shipped& function = subject.function;
  if (settings.shard.index != 1) return {};
  gen::binary64::Selection recorded = {.arguments = function.signature.arguments, .listed = {}};
  for (const check::binary64::Checks& checks : function.checks) {
    const auto inputs = check::binary64::recorded_inputs(recorded.arguments, checks.hard_cases);
    recorded.listed.insert(recorded.listed.end(), inputs.begin(), inputs.end());
  }
  uint64_t differing = 0;
  for (const detail::Isa isa : settings.isas) {
    for (const gen::Mode mode : settings.modes) differing += function.matches_fingerprints(isa, mode) ? 0 : 1;
  }
  settings.shard = {};
  gen::binary64::Verification found;
  if (differing != 0) found = gen::binary64::verify(subject, recorded, settings);
  found.inputs = recorded.listed.size();
  found.wrong = std::max(found.wrong, differing);
  return found;
}

}  // namespace

const check::binary64::Shipped& shipped_doubles(const Selected& function) {
  if (const check::binary64::Shipped* found = check::binary64::find_shipped(function.name)) return *found;
  throw not_built(function);
}

Json verify_doubles(const Selected& function, const Options& options, const gen::VerifyOptions& settings,
                    std::string& check) {
  const gen::binary64::Subject subject = {shipped_doubles(function), check::binary64::find_probe(function.name),
                                          options.precise ? 1 : kProbeInterval};
  Json result = {{"against", options.quick ? "fingerprints" : "oracle"}, {"sample", true}};
  gen::binary64::Verification found;
  if (options.quick) {
    found = verify_recorded(subject, settings);
    check = "fingerprints of a sample";
  } else {
    const ChosenDoubles chosen = choose_doubles(function, options);
    found = gen::binary64::verify(subject, chosen.selection, settings);
    check = options.precise ? "oracle, and the precise path alone" : "oracle, hard cases and a sample";
    result.update(chosen.description);
    result["precise"] = options.precise;
    if (subject.probe != nullptr) result["insides"] = insides_json(found.insides);
  }
  result.update({{"inputs", found.inputs}, {"wrong", found.wrong}, {"first_wrong", Json::array()}});
  for (const Wrong& wrong : found.first_wrong)
    result["first_wrong"].push_back(wrong_double_json(wrong, function.listed->signature.arguments));
  return result;
}

}  // namespace halfulp::cli
