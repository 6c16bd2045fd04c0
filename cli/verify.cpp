#include <fmt/core.h>

#include "arguments.hpp"
#include "report.hpp"
#include "support/errors.hpp"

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

// sincos is made of sin and cos, so it is not in the catalogue, and is in their formats.
std::vector<Selected> functions_to_verify(Options options) {
  if (options.function != "sincos") return select_functions(options);
  options.function = "sin";
  return {{"sincos", select_function(options).format}};
}

std::string flag_names(uint32_t flags) {
  std::string text;
  for (const auto& [flag, name] : {std::pair(FE_INVALID, "invalid"), std::pair(FE_DIVBYZERO, "divide-by-zero"),
                                   std::pair(FE_OVERFLOW, "overflow")}) {
    if ((flags & flag) != 0) text += (text.empty() ? "" : "+") + std::string(name);
  }
  return text.empty() ? "no flag" : text;
}

Json wrong_json(const gen::Format& format, const gen::WrongResult& wrong) {
  return {{"input", format.hex(wrong.input)},
          {"x", format.decimal(wrong.input)},
          {"mode", check::kModeNames[wrong.mode]},
          {"backend", detail::kIsaNames[wrong.isa]},
          {"kind", wrong.flags ? "flags of the block" : "result"},
          {"expected", wrong.flags ? flag_names(wrong.expected) : format.hex(wrong.expected)},
          {"actual", wrong.flags ? flag_names(wrong.actual) : format.hex(wrong.actual)}};
}

}  // namespace

void print_verification(const Json& result) {
  fmt::print("{} {}: {} wrong in {} inputs; modes {}; back ends {}\n", text_of(result.at("function")),
             text_of(result.at("format")), text_of(result.at("wrong")), text_of(result.at("inputs")),
             joined(result.at("modes")), joined(result.at("backends")));
  for (const Json& wrong : result.at("first_wrong")) {
    fmt::print("  x = {} (bits:{}), {}, {}: {} {}, expected {}\n", text_of(wrong.at("x")), text_of(wrong.at("input")),
               text_of(wrong.at("mode")), text_of(wrong.at("backend")), text_of(wrong.at("kind")),
               text_of(wrong.at("actual")), text_of(wrong.at("expected")));
  }
  std::fflush(stdout);
}

void print_not_run(const Json& backends) {
  if (!backends.empty()) fmt::print("not run on this CPU: {}\n", joined(backends));
}

int run_verify(const Options& options) {
  const std::vector<Selected> functions = functions_to_verify(options);
  gen::VerifyOptions settings = {{}, isas_of(options), shard_of(options), workers_of(options)};
  const gen::Mode chosen_mode = mode_of(options);
  for (const Selected& function : functions) shipped(function);

  Json backends;
  Json not_run = Json::array();
  for (const detail::Isa isa : settings.isas) backends.push_back(detail::kIsaNames[isa]);
  for (int isa = 0; isa < detail::kIsaCount && !options.isa; ++isa) {
    if (!detail::cpu_runs(static_cast<detail::Isa>(isa))) not_run.push_back(detail::kIsaNames[isa]);
  }

  Json results;
  uint64_t inputs = 0;
  uint64_t wrong = 0;
  for (const Selected& function : functions) {
    const std::span<const gen::Mode> wanted = options.mode ? std::span(&chosen_mode, 1) : function.format->modes();
    settings.modes.assign(wanted.begin(), wanted.end());
    Json modes;
    for (const gen::Mode mode : wanted) modes.push_back(check::kModeNames[mode]);
    const gen::Stopwatch clock;
    const gen::Verification found = (options.quick ? gen::verify_quickly : gen::verify)(
        gen::Reference::named(function.name == "sincos" ? "sin" : function.name, *function.format), shipped(function),
        settings);
    Json first_wrong = Json::array();
    for (const gen::WrongResult& result : found.first_wrong)
      first_wrong.push_back(wrong_json(*function.format, result));
    results.push_back({{"function", function.name},
                       {"format", function.format->name},
                       {"modes", modes},
                       {"backends", backends},
                       {"inputs", found.inputs},
                       {"wrong", found.wrong},
                       {"first_wrong", first_wrong},
                       {"seconds", clock.seconds()}});
    inputs += found.inputs;
    wrong += found.wrong;
    if (!options.json) print_verification(results.back());
  }

  if (options.json) {
    Json report = new_report("verify");
    report.update({{"tool", HALFULP_VERSION},
                   {"against", options.quick ? "fingerprints" : "oracle"},
                   {"shard", {{"index", settings.shard.index}, {"count", settings.shard.count}}},
                   {"inputs", inputs},
                   {"wrong", wrong},
                   {"not_run", not_run},
                   {"results", results}});
    print_json(report);
  } else {
    print_not_run(not_run);
  }
  return wrong == 0 ? kSuccess : kFailure;
}

}  // namespace halfulp::cli
