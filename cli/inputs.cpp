#include "inputs.hpp"

#include <fmt/format.h>

#include "cases_file.hpp"
#include "oracle/oracle.hpp"
#include "ranges.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

// The tasks of one, then those of the other.
gen::CaseSource one_after_another(const gen::CaseSource& first, const gen::CaseSource& second) {
  return {first.subject, first.tasks + second.tasks, [=](size_t task, const auto& visit) {
            task < first.tasks ? first.run(task, visit) : second.run(task - first.tasks, visit);
          }};
}

gen::Window window_of(const std::vector<std::string>& ends, const gen::Format& format) {
  return ends.empty() ? gen::Window(format) : gen::Window(format, interval_of("--inputs", ends, format));
}

uint64_t inputs_after_sweep(const Json& selection, gen::Shard shard, uint64_t sweep_tasks) {
  const uint64_t others =
      count_of(selection, "samples") + count_of(selection, "hard_cases") + count_of(selection, "cases");
  const uint64_t whole_tasks = sweep_tasks + others / gen::kSampleTaskSize;
  return (shard.size(whole_tasks) - shard.size(sweep_tasks)) * gen::kSampleTaskSize +
         (shard.size(whole_tasks + 1) - shard.size(whole_tasks)) * (others % gen::kSampleTaskSize);
}

}  // namespace

bool chooses_inputs(const Options& options) {
  return options.samples || options.seed || options.cases || options.first || options.second || !options.inputs.empty();
}

// A sweep, if there is one, comes first. The random and the listed inputs follow it.
ChosenInputs choose_inputs(const gen::Subject& subject, const Options& options, double slack_ulps) {
  const std::optional<std::string>& fixed = options.first ? options.first : options.second;
  if (fixed && !subject.pair) throw gen::InputError("--first and --second go with a function of two arguments");
  if (options.first && options.second)
    throw gen::InputError("--first and --second leave no argument to sweep; use eval");
  if (fixed && (options.samples || options.seed))
    throw gen::InputError("--first and --second sweep, and take no --samples or --seed");
  const bool sweeps = fixed || (!subject.pair && !options.samples && !options.seed);
  std::vector<gen::Input> from_file = options.cases ? read_cases(*options.cases, subject) : std::vector<gen::Input>();
  std::vector<gen::Input> listed = sweeps ? std::vector<gen::Input>() : gen::hard_inputs(subject);
  const gen::Format& format = subject.format();
  const gen::Window window = window_of(options.inputs, format);
  const auto is_outside = [&](gen::Input input) {
    return !window.has(gen::argument_of(input, subject.arguments(), 0)) || !window.has(static_cast<uint32_t>(input));
  };
  for (std::vector<gen::Input>* inputs : {&from_file, &listed}) std::erase_if(*inputs, is_outside);
  const uint64_t samples = sweeps ? 0 : options.samples.value_or(kDefaultSamples);
  const uint64_t seed = options.seed.value_or(1);

  Json selection = {{"swept", sweeps ? window.share_of(0, format.inputs()) : 0},
                    {"samples", samples},
                    {"seed", seed},
                    {"hard_cases", listed.size()},
                    {"cases", from_file.size()}};
  if (!options.inputs.empty()) selection["within"] = options.inputs;
  // Shards must have read the same cases, from wherever.
  uint64_t hash = 0;
  for (const gen::Input input : from_file) hash = check::scrambled(hash + input + 1);
  if (options.cases) selection["cases_hash"] = fmt::format("{:016x}", hash);
  listed.insert(listed.end(), from_file.begin(), from_file.end());
  ChosenInputs chosen = {gen::sampled_inputs(subject, samples, seed, listed, window),
                         {{"sample", !sweeps || fixed}},
                         "oracle, hard cases and a sample"};
  if (fixed) {
    const char* which = options.first ? "first" : "second";
    const uint32_t bits = parse_input(*fixed, subject.format());
    selection[which] = subject.format().decimal(bits);
    chosen.source = one_after_another(gen::within(gen::every_input_beside(subject, options.first ? 0 : 1, bits),
                                                  gen::kSampleTaskSize, options.first ? 1 : 0, window),
                                      chosen.source);
    chosen.check = fmt::format("oracle, {} argument {}", which, subject.format().decimal(bits));
  } else if (sweeps) {
    const gen::CaseSource sweep = gen::every_input(subject, slack_ulps);
    chosen.source = one_after_another(gen::within(sweep, format.inputs() / sweep.tasks, 0, window), chosen.source);
    chosen.check = "oracle";
  }
  if (chooses_inputs(options) || !sweeps) chosen.description["selection"] = selection;
  return chosen;
}

uint64_t inputs_of_shard(const Json& described, gen::Shard shard, bool quick) {
  const gen::Format& format = gen::find_library_format(text_of(described.at("format")));
  const check::Listed* function = check::find_listed(text_of(described.at("function")), format.name);
  const size_t arguments = function == nullptr ? 1 : function->signature.arguments;
  if (format.is_binary64()) {
    // The first shard has all the recorded inputs.
    if (quick) return shard.index == 1 ? count_of(described, "inputs") : 0;
    return inputs_after_sweep(described.at("selection"), shard, 0);
  }
  if (quick) return shard.size(check::kChunks) * check::inputs_per_chunk(arguments);
  const Json selection = described.value(
      "selection", Json{{"swept", format.inputs()}, {"samples", 0U}, {"hard_cases", 0U}, {"cases", 0U}});
  const uint64_t sweep_task_size =
      arguments == 2 ? gen::kSampleTaskSize : gen::Oracle(gen::Reference::named("exp", format)).task_size();
  const uint64_t sweep_tasks = count_of(selection, "swept") == 0 ? 0 : format.inputs() / sweep_task_size;
  const gen::Window window = window_of(selection.value("within", std::vector<std::string>()), format);
  uint64_t swept = 0;
  for (size_t n = 0; n < shard.size(sweep_tasks); ++n)
    swept += window.share_of(shard.unit(n) * sweep_task_size, sweep_task_size);
  return swept + inputs_after_sweep(selection, shard, sweep_tasks);
}

}  // namespace halfulp::cli
