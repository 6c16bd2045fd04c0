#include "inputs.hpp"

#include <fmt/format.h>

#include "cases_file.hpp"
#include "composed/subject.hpp"
#include "oracle/oracle.hpp"
#include "ranges.hpp"
#include "support/errors.hpp"
#include "verify/cases.hpp"

namespace halfulp::cli {
namespace {

std::optional<gen::Interval> window_of(const std::vector<std::string>& ends, const gen::Format& format) {
  return ends.empty() ? std::nullopt : std::optional(interval_of("--inputs", ends, format));
}

// Of the inputs as a stream of 64-bit words.
uint64_t hash_of(const std::vector<gen::Input>& inputs, const gen::AuditSubject& subject) {
  std::vector<uint64_t> words;
  for (const gen::Input& input : inputs) {
    words.push_back(input[0]);
    if (subject.format.is_wide()) words.insert(words.end(), input.begin() + check::kHighWords, input.end());
    if (subject.arguments == 1) continue;
    subject.can_sweep() ? void(words.back() = input[0] << 32 | input[1]) : words.push_back(input[1]);
    words.insert(words.end(), input.begin() + 2, input.begin() + static_cast<ptrdiff_t>(subject.arguments));
  }
  return check::fingerprint(words);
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

ChosenInputs choose_inputs(const gen::AuditSubject& subject, const Options& options) {
  const gen::Format& format = subject.format;
  const std::optional<std::string>& fixed = options.first ? options.first : options.second;
  if (fixed && !format.is_narrow()) {
    throw gen::InputError(fmt::format(
        "--first and --second sweep every value of an argument, which {} has too many of; use --cases", format.name));
  }
  if (fixed && !subject.can_sweep())
    throw gen::InputError("--first and --second do not go with a composed function; use --cases");
  if (fixed && subject.arguments != 2)
    throw gen::InputError("--first and --second go with a function of two arguments");
  if (options.first && options.second)
    throw gen::InputError("--first and --second leave no argument to sweep; use eval");
  if (fixed && (options.samples || options.seed))
    throw gen::InputError("--first and --second sweep, and take no --samples or --seed");
  // All the pairs of 16 bits take many minutes, which the ledger does not ask for.
  const bool sweeps_pairs = format.width == 16 && subject.arguments == 2 && !chooses_inputs(options) && !options.stale;
  const bool sweeps =
      fixed || (subject.can_sweep() && (subject.arguments == 1 || sweeps_pairs) && !options.samples && !options.seed);
  // A narrow input costs a tenth of the time, and that of a composed function ten times as much or more.
  const bool is_composed = dynamic_cast<const gen::composed::Subject*>(&subject) != nullptr;
  const uint64_t usual_samples = is_composed ? 50'000 : (format.is_narrow() ? 10'000'000 : 1'000'000);
  const uint64_t samples = options.samples.value_or(format.is_wide() ? 5'000 : usual_samples);
  std::vector<gen::Input> from_file;
  if (options.cases) from_file = read_cases(*options.cases, format, subject.signature);
  gen::Selection selection = {.swept = sweeps ? std::optional<size_t>(options.first ? 1 : 0) : std::nullopt,
                              .fixed = fixed ? std::optional(parse_input(*fixed, format)) : std::nullopt,
                              .samples = sweeps ? 0 : samples,
                              .seed = options.seed.value_or(1),
                              .listed = sweeps ? std::vector<gen::Input>() : subject.hard_inputs(),
                              .window = window_of(options.inputs, format)};
  const auto is_inside = [&, &window = selection.window](gen::Pattern bits) {
    return !window || (format.value(bits) >= window->low && format.value(bits) <= window->high);
  };
  for (std::vector<gen::Input>* inputs : {&from_file, &selection.listed})
    std::erase_if(*inputs, [&](const gen::Input& x) {
      for (size_t k = 0; k < subject.arguments; ++k) {
        if (!subject.signature.is_integer(k) && !is_inside(format.argument(x, k))) return true;
      }
      return false;
    });

  Json described = {{"swept", sweeps ? gen::Window(format, selection.window).share_of(0, format.inputs()) : 0},
                    {"samples", selection.samples},
                    {"seed", selection.seed},
                    {"hard_cases", selection.listed.size()},
                    {"cases", from_file.size()}};
  if (selection.window) described["within"] = options.inputs;
  // Shards must have read the same cases, from wherever.
  if (options.cases) described["cases_hash"] = fmt::format("{:016x}", hash_of(from_file, subject));
  selection.listed.insert(selection.listed.end(), from_file.begin(), from_file.end());
  ChosenInputs chosen = {
      selection, {{"sample", !sweeps || fixed}}, sweeps ? "oracle" : "oracle, hard cases and a sample"};
  if (fixed) {
    const char* which = options.first ? "first" : "second";
    described[which] = format.decimal(selection.fixed.value_or(0));
    chosen.check = fmt::format("oracle, {} argument {}", which, format.decimal(selection.fixed.value_or(0)));
  }
  if (chooses_inputs(options) || !sweeps) chosen.description["selection"] = described;
  return chosen;
}

Json input_json(const gen::Input& input, const gen::Format& format, const check::Signature& signature) {
  // Programs read these, so each kind of format keeps the separator that it was released with.
  const char* separator = format.is_narrow() ? ", " : " ";
  const auto text = [&](auto spell) {
    std::string all;
    for (size_t k = 0; k < signature.arguments; ++k) {
      all += k == 0 ? "" : separator;
      all += signature.is_integer(k) ? std::to_string(static_cast<int64_t>(input[k]))
                                     : (format.*spell)(format.argument(input, k));
    }
    return all;
  };
  return {{"input", text(&gen::Format::hex)}, {"x", text(&gen::Format::decimal)}};
}

uint64_t inputs_of_shard(const Json& described, gen::Shard shard, bool quick) {
  const gen::Format& format = gen::find_library_format(text_of(described.at("format")));
  const check::Listed* function = check::find_listed(text_of(described.at("function")), format.name);
  const size_t arguments = function == nullptr ? 1 : function->signature.arguments;
  if (!format.is_narrow() || (function != nullptr && (function->is_composed || (quick && function->is_further())))) {
    // The first shard has all the recorded inputs.
    if (quick) return shard.index == 1 ? count_of(described, "inputs") : 0;
    return inputs_after_sweep(described.at("selection"), shard, 0);
  }
  if (quick) return shard.size(check::kChunks) * check::inputs_per_chunk(arguments);
  if (arguments == 2 && !described.contains("selection"))
    return shard.size(format.inputs() * format.inputs() / gen::kSampleTaskSize) * gen::kSampleTaskSize;
  const Json selection = described.value(
      "selection", Json{{"swept", format.inputs()}, {"samples", 0U}, {"hard_cases", 0U}, {"cases", 0U}});
  const uint64_t sweep_task_size =
      arguments == 2 ? gen::kSampleTaskSize : gen::Oracle(gen::Reference::named("exp", format)).task_size();
  const uint64_t sweep_tasks = count_of(selection, "swept") == 0 ? 0 : format.inputs() / sweep_task_size;
  const gen::Window window(format, window_of(selection.value("within", std::vector<std::string>()), format));
  uint64_t swept = 0;
  for (size_t n = 0; n < shard.size(sweep_tasks); ++n)
    swept += window.share_of(shard.unit(n) * sweep_task_size, sweep_task_size);
  return swept + inputs_after_sweep(selection, shard, sweep_tasks);
}

}  // namespace halfulp::cli
