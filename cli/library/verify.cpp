#include <fmt/format.h>

#include "inputs.hpp"
#include "library/folder_lock.hpp"
#include "library/ledger.hpp"
#include "library/shipped.hpp"
#include "library/stamps.hpp"

namespace halfulp::cli {
namespace {

using Backends = std::vector<Backend>;

// They all have the same forms.
Backends backends_of(const Options& options) {
  const auto runs = [](const Backend& backend) {
    return detail::cpu_runs(backend.isa) &&
           (!check::is_unfused(backend.forms) || !check::shipped_functions(backend.forms).empty());
  };
  Backends chosen;
  std::vector<std::string> names;
  for (const Backend& backend : kBackends) {
    if (options.isa == backend.name && !runs(backend))
      throw gen::InputError(fmt::format("the back end {} cannot be run on this CPU", backend.name));
    if (options.isa ? options.isa == backend.name : backend.forms == check::kPlain && runs(backend))
      chosen.push_back(backend);
    names.emplace_back(backend.name);
  }
  if (chosen.empty()) throw gen::InputError(gen::unknown_name("back end", options.isa.value_or(""), names));
  return chosen;
}

Json wrong_json(const gen::Subject& subject, const gen::Wrong& wrong, const Backend& first) {
  constexpr std::array kKinds = {"result", "flags", "result of the precise path alone", "error of a stage"};
  const auto text = [&](gen::Pattern bits) {
    const auto word = static_cast<uint64_t>(bits);
    if (wrong.kind == gen::Wrong::kBound) return fmt::format("{:.3g}", gen::double_of(word));
    return wrong.kind == gen::Wrong::kFlags ? flag_names(word) : subject.format.hex(bits);
  };
  Json json = input_json(wrong.input, subject.format, subject.signature);
  json.update({{"mode", check::kModeNames[wrong.mode]},
               {"backend", first.forms == check::kPlain ? detail::kIsaNames[wrong.isa] : first.name},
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
  if ((options.stale || options.record) && options.shard)
    throw gen::InputError("the ledger takes whole checks only, so --stale and --record do not go with --shard");
  if (options.stale && options.mode) throw gen::InputError("--stale asks for every mode, and does not go with --mode");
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
    if (options.precise && (options.quick || function.format->width != 64))
      throw gen::InputError("--precise goes with --format f64, and not with --quick");
    if (options.precise && function.listed->is_composed && functions.size() == 1)
      throw gen::InputError("--precise does not go with a composed function");
    if (function.listed->is_further() && functions.size() > 1) continue;
    if (shipped(function).chunks() == 0 && options.quick)
      throw gen::InputError(
          fmt::format("{} {} has no generated files, and so no fingerprints", function.name, function.format->name));
  }
}

// One entry of the report's results. `check` gets the ledger's name for it.
Json verify_function(const Selected& function, const Options& options, const Backends& backends, std::string& check) {
  const check::Forms forms = backends[0].forms;
  const check::Shipped& code = shipped(function, forms);
  std::vector<detail::Isa> isas;
  for (const Backend& backend : backends) isas.push_back(backend.isa);
  const check::Probe* probe = check::is_unfused(forms) ? check::find_probe<false>(code) : check::find_probe(code);
  const gen::Mode chosen_mode = mode_of(options);
  const std::span<const gen::Mode> modes = options.mode ? std::span(&chosen_mode, 1) : function.format->modes();
  const gen::VerifyOptions settings = {{modes.begin(), modes.end()}, isas,  shard_of(options),
                                       workers_of(options),          probe, options.precise ? 1U : 256U};
  Json result = {{"function", function.name}, {"format", function.format->name}};
  for (const gen::Mode mode : modes) result["modes"].push_back(check::kModeNames[mode]);
  for (const Backend& backend : backends) result["backends"].push_back(backend.name);
  for (const detail::Isa isa : isas) {
    if (detail::is_emulated(isa)) result["emulated"].push_back(detail::kIsaNames[isa]);
  }

  const gen::Stopwatch clock;
  const std::unique_ptr<gen::Subject> subject = gen::Subject::of(*function.listed, *function.format);
  const bool is_swept = function.listed->is_swept() && !function.listed->is_further();
  gen::Verification found;
  // Other fingerprints than those of a sweep cover few inputs, so there a stale function goes to the oracle.
  if (options.quick || (options.stale && is_swept && !chooses_inputs(options) && code.chunks() != 0)) {
    found = gen::verify_quickly(*subject, code, settings);
    check = is_swept ? "fingerprints" : "fingerprints of a sample";
    result.update({{"against", "fingerprints"}, {"sample", !is_swept}});
  } else {
    const ChosenInputs inputs = choose_inputs(*subject, options);
    found = gen::verify(*subject, inputs.selection, code, settings);
    check = options.precise && probe != nullptr ? "oracle, and the precise path alone" : inputs.check;
    result["against"] = "oracle";
    result.update(inputs.description);
    if (settings.probe != nullptr)
      result.update({{"precise", options.precise}, {"insides", insides_json(found.insides)}});
  }
  result.update({{"inputs", found.inputs}, {"wrong", found.wrong}, {"first_wrong", Json::array()}});
  for (const gen::Wrong& wrong : found.first_wrong)
    result["first_wrong"].push_back(wrong_json(*subject, wrong, backends[0]));
  result["seconds"] = clock.seconds();
  return result;
}

// Each function with the back ends that it has, and that the ledger, if there is one, has no current entry for.
std::vector<std::pair<Selected, Backends>> work_of(const std::vector<Selected>& functions, const Backends& runnable,
                                                   const Ledger* ledger) {
  std::vector<std::pair<Selected, Backends>> work;
  const check::Forms forms = runnable[0].forms;
  for (const Selected& function : functions) {
    if (check::find_shipped(function.name, function.format->name, forms) == nullptr) {
      if (functions.size() > 1) continue;
      const bool lacks_form = check::takes_mode(forms) && function.format->is_posit();
      throw gen::InputError(fmt::format("{} {} {}", function.name, function.format->name,
                                        lacks_form ? "has no _rounded form" : "is not in this build"));
    }
    Backends backends;
    std::ranges::copy_if(runnable, std::back_inserter(backends), [&](const Backend& backend) {
      return ledger == nullptr || !ledger->is_current(function, backend);
    });
    if (!backends.empty()) work.emplace_back(function, backends);
  }
  return work;
}

}  // namespace

int run_verify(const Options& options) {
  const std::vector<Selected> functions = select_functions(options, Also::kJoint);
  const Backends runnable = backends_of(options);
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
  for (const auto& [function, backends] : work_of(functions, runnable, options.stale ? &*ledger : nullptr)) {
    if (options.dry_run) {
      for (const Backend& backend : backends)
        report["stale"].push_back(fmt::format("{} {} on {}", function.name, function.format->name, backend.name));
      continue;
    }
    std::string check;
    const Json result = verify_function(function, options, backends, check);
    for (const char* key : {"inputs", "wrong"}) report[key] = report[key].get<uint64_t>() + result[key].get<uint64_t>();
    if (result["sample"] == true) report["sample"] = true;
    if (result["against"] == "fingerprints" && report["results"].empty()) report["against"] = "fingerprints";
    report["results"].push_back(result);
    if (!options.json) print_verification(result);
    if (!ledger || result["wrong"] != 0) continue;
    // Read again, since another run may have added to it meanwhile.
    const FolderLock lock(std::filesystem::absolute(ledger_path).parent_path());
    ledger.emplace(ledger_path);
    for (const Backend& backend : backends)
      ledger->record(function, backend, check, result["inputs"],
                     options.mode ? std::optional(mode_of(options)) : std::nullopt);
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
