#include <fmt/format.h>

#include "inputs.hpp"
#include "library/ledger.hpp"
#include "library/shipped.hpp"
#include "library/stamps.hpp"

namespace halfulp::cli {
namespace {

std::vector<detail::Isa> isas_of(const Options& options) {
  std::vector<detail::Isa> isas;
  for (int i = 0; i < detail::kIsaCount; ++i) {
    const auto isa = static_cast<detail::Isa>(i);
    if (options.isa && *options.isa != detail::kIsaNames[isa]) continue;
    if (detail::cpu_runs(isa)) {
      isas.push_back(isa);
    } else if (options.isa) {
      throw gen::InputError(fmt::format("the back end {} cannot be run on this CPU", *options.isa));
    }
  }
  if (!isas.empty()) return isas;
  throw gen::InputError(
      gen::unknown_name("back end", options.isa.value_or(""), {detail::kIsaNames, std::end(detail::kIsaNames)}));
}

Json wrong_json(const gen::Subject& subject, const gen::Wrong& wrong) {
  constexpr std::array kKinds = {"result", "flags", "result of the precise path alone", "error of a stage"};
  const auto text = [&](uint64_t bits) {
    if (wrong.kind == gen::Wrong::kBound) return fmt::format("{:.3g}", gen::double_of(bits));
    return wrong.kind == gen::Wrong::kFlags ? flag_names(bits) : subject.format.hex(bits);
  };
  Json json = input_json(wrong.input, subject.format, subject.arguments);
  json.update({{"mode", check::kModeNames[wrong.mode]},
               {"backend", detail::kIsaNames[wrong.isa]},
               {"kind", kKinds[wrong.kind]},
               {"expected", (wrong.kind == gen::Wrong::kBound ? "at most " : "") + text(wrong.expected)},
               {"actual", text(wrong.actual)}});
  return json;
}

Json insides_json(const gen::Insides& insides) {
  Json facts = {{"inputs", insides.inputs},
                {"for_precise_path", insides.for_balls},
                {"undecided", Json::object()},
                {"largest_error_over_bound", Json::object()}};
  for (size_t width = 0; width < insides.undecided.size(); ++width) {
    facts["undecided"][fmt::format("{} bits", check::kBallBits[width])] = insides.undecided[width];
  }
  for (const auto& [stage, share] : insides.largest_share) {
    facts["largest_error_over_bound"][fmt::format("stage {}", stage)] = std::ceil(share * 1000) / 1000;
  }
  return facts;
}

void require_fitting_options(const Options& options, const std::vector<Selected>& functions) {
  if ((options.stale || options.record) && (options.shard || options.mode)) {
    throw gen::InputError(
        "the ledger takes whole checks only, so --stale and --record do not go with --shard or --mode");
  }
  if (options.ledger && !options.stale && !options.record)
    throw gen::InputError("--ledger goes with --stale or --record");
  if (options.dry_run && !options.stale) throw gen::InputError("--dry-run goes with --stale");
  if (options.quick && chooses_inputs(options)) {
    throw gen::InputError(
        "--quick has the inputs of the fingerprints, and takes no --samples, --seed, --cases, --first or --second");
  }
  if (options.function == "all" && (options.cases || options.first || options.second)) {
    throw gen::InputError("--cases, --first and --second go with one function, not 'all'");
  }
  mode_of(options);
  for (const Selected& function : functions) {
    if (options.precise && (options.quick || function.format->is_narrow()))
      throw gen::InputError("--precise goes with --format f64, and not with --quick");
    if (shipped(function).chunks() == 0 && options.quick)
      throw gen::InputError(
          fmt::format("{} {} has no generated files, and so no fingerprints", function.name, function.format->name));
  }
}

// One entry of the report's results. `check` gets the ledger's name for it.
Json verify_function(const Selected& function, const Options& options, const std::vector<detail::Isa>& isas,
                     std::string& check) {
  const gen::Mode chosen_mode = mode_of(options);
  const std::span<const gen::Mode> modes = options.mode ? std::span(&chosen_mode, 1) : function.format->modes();
  const gen::VerifyOptions settings = {
      {modes.begin(), modes.end()}, isas, shard_of(options), workers_of(options), check::find_probe(*function.listed),
      options.precise ? 1U : 256U};
  Json result = {{"function", function.name}, {"format", function.format->name}};
  for (const gen::Mode mode : modes) result["modes"].push_back(check::kModeNames[mode]);
  for (const detail::Isa isa : isas) result["backends"].push_back(detail::kIsaNames[isa]);
  for (const detail::Isa isa : isas) {
    if (detail::is_emulated(isa)) result["emulated"].push_back(detail::kIsaNames[isa]);
  }

  const gen::Stopwatch clock;
  const std::unique_ptr<gen::Subject> subject = gen::Subject::of(*function.listed, *function.format);
  const bool is_swept = function.listed->evidence() == std::string_view("swept");
  gen::Verification found;
  // Other fingerprints than those of a sweep cover few inputs, so there a stale function goes to the oracle.
  if (options.quick || (options.stale && is_swept && !chooses_inputs(options) && shipped(function).chunks() != 0)) {
    found = gen::verify_quickly(*subject, shipped(function), settings);
    check = is_swept ? "fingerprints" : "fingerprints of a sample";
    result.update({{"against", "fingerprints"}, {"sample", !is_swept}});
  } else {
    const ChosenInputs inputs = choose_inputs(*subject, options);
    found = gen::verify(*subject, inputs.selection, shipped(function), settings);
    check = options.precise ? "oracle, and the precise path alone" : inputs.check;
    result["against"] = "oracle";
    result.update(inputs.description);
    if (settings.probe != nullptr)
      result.update({{"precise", options.precise}, {"insides", insides_json(found.insides)}});
  }
  result.update({{"inputs", found.inputs}, {"wrong", found.wrong}, {"first_wrong", Json::array()}});
  for (const gen::Wrong& wrong : found.first_wrong) result["first_wrong"].push_back(wrong_json(*subject, wrong));
  result["seconds"] = clock.seconds();
  return result;
}

}  // namespace

int run_verify(const Options& options) {
  const std::vector<Selected> functions = select_functions(options, Also::kJoint);
  const std::vector<detail::Isa> runnable = isas_of(options);
  const gen::Shard shard = shard_of(options);
  require_fitting_options(options, functions);
  const std::string ledger_path = options.ledger.value_or(kDefaultLedger);

  Json report = new_report("verify");
  report.update({{"tool", HALFULP_VERSION},
                 {"against", options.quick ? "fingerprints" : "oracle"},
                 {"shard", {{"index", shard.index}, {"count", shard.count}}},
                 {"inputs", 0U},
                 {"wrong", 0U},
                 {"sample", false},
                 {"not_run", Json::array()},
                 {"results", Json::array()}});
  for (int isa = 0; isa < detail::kIsaCount && !options.isa; ++isa) {
    if (!detail::cpu_runs(static_cast<detail::Isa>(isa))) report["not_run"].push_back(detail::kIsaNames[isa]);
  }

  std::optional<Ledger> ledger;
  if (options.stale || options.record) ledger.emplace(ledger_path);
  if (options.stale) report["carried_over"] = Json::array();  // for readers of earlier reports
  for (const Selected& function : functions) {
    std::vector<detail::Isa> isas = runnable;
    std::erase_if(isas, [&](detail::Isa isa) { return options.stale && ledger->is_current(function, isa); });
    if (isas.empty()) continue;
    if (options.dry_run) {
      report["stale"].push_back(function.name + " " + function.format->name);
      continue;
    }
    std::string check;
    const Json result = verify_function(function, options, isas, check);
    for (const char* key : {"inputs", "wrong"}) report[key] = report[key].get<uint64_t>() + result[key].get<uint64_t>();
    if (result["sample"] == true) report["sample"] = true;
    if (result["against"] == "fingerprints" && report["results"].empty()) report["against"] = "fingerprints";
    report["results"].push_back(result);
    if (!options.json) print_verification(result);
    if (!ledger || result["wrong"] != 0) continue;
    // Read again, since another run may have added to it meanwhile.
    ledger.emplace(ledger_path);
    for (const detail::Isa isa : isas) ledger->record(function, isa, check, result["inputs"]);
    ledger->save();
  }

  if (options.json) {
    print_json(report);
  } else {
    if (report["results"].empty())
      fmt::print("{}\n", report.contains("stale") ? "stale: " + joined(report["stale"]) : "nothing is stale");
    print_not_run(report["not_run"]);
  }
  return report["wrong"] == 0 && !report.contains("stale") ? kSuccess : kFailure;
}

}  // namespace halfulp::cli
