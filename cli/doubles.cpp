#include "doubles.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cfloat>
#include <charconv>

#include "binary64/auditing.hpp"
#include "binary64/hard_cases.hpp"
#include "cases_file.hpp"
#include "check/pairs.hpp"
#include "inputs.hpp"
#include "ranges.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

// Fewer than for the 32-bit formats, since each costs more.
constexpr uint64_t kDefaultDoubleSamples = 1'000'000;

double parse_double_bits(const std::string& text) {
  constexpr std::string_view kPrefix = "bits:0x";
  uint64_t bits = 0;
  const char* last = text.data() + text.size();
  if (text.starts_with(kPrefix)) {
    const auto [end, error] = std::from_chars(text.data() + kPrefix.size(), last, bits, 16);
    if (error == std::errc() && end == last) return gen::double_of(bits);
  }
  throw gen::InputError(
      fmt::format("{} is not a pattern of 64 bits, such as bits:0x3ff0000000000000", gen::in_quotes(text)));
}

}  // namespace

double parse_double(std::string_view text) {
  const std::string plain = gen::trimmed_lower_case(text);
  if (plain.starts_with("bits:")) return parse_double_bits(plain);
  // Rounded to odd, the number then rounds once, even to a subnormal.
  gen::Real value(DBL_MANT_DIG + 2);
  const std::optional<int> ternary = read_number(value, plain);
  if (!ternary) {
    throw gen::InputError(fmt::format("{} is not a number; write 1.5, 0x1.8p0, inf, nan or bits:0x3ff8000000000000",
                                      gen::in_quotes(plain)));
  }
  if (mpfr_nan_p(value) != 0)
    return std::copysign(std::numeric_limits<double>::quiet_NaN(), plain.starts_with('-') ? -1 : 1);
  mpfr_prec_round(value, DBL_MANT_DIG + 3, MPFR_RNDZ);
  if (*ternary != 0) (*ternary < 0 ? mpfr_nextabove : mpfr_nextbelow)(value);
  return mpfr_get_d(value, MPFR_RNDN);
}

std::string hex_of(std::span<const double> values) {
  std::vector<std::string> words;
  for (const double x : values) words.push_back(fmt::format("{:#018x}", gen::bits_of(x)));
  return fmt::format("{}", fmt::join(words, " "));
}

std::string decimal_of(std::span<const double> values) { return fmt::format("{}", fmt::join(values, " ")); }

ChosenDoubles choose_doubles(const Selected& function, const Options& options) {
  if (options.first || options.second) {
    throw gen::InputError(
        "--first and --second sweep every value of an argument, which f64 has too many of; use --cases");
  }
  const size_t arguments = function.listed->signature.arguments;
  const std::vector<double> from_file =
      options.cases ? read_double_cases(*options.cases, arguments) : std::vector<double>();
  gen::binary64::Selection selection = {
      arguments, options.samples.value_or(kDefaultDoubleSamples), options.seed.value_or(1), {}};
  for (const std::string& part : function.listed->parts) {
    const gen::binary64::Oracle oracle(part);
    for (const auto& inputs : {near_boundary_inputs(oracle), edge_inputs(part, oracle)}) {
      selection.listed.insert(selection.listed.end(), inputs.begin(), inputs.end());
    }
  }
  std::vector<gen::binary64::Input> cases;
  for (size_t i = 0; i < from_file.size(); i += arguments)
    cases.push_back({from_file[i], arguments == 2 ? from_file[i + 1] : 0});
  if (!options.inputs.empty()) {
    const gen::Interval window = selection.window.emplace(interval_of("--inputs", options.inputs, *function.format));
    const auto is_inside = [&](double x) { return x >= window.low && x <= window.high; };
    for (std::vector<gen::binary64::Input>* inputs : {&selection.listed, &cases})
      std::erase_if(*inputs, [&](const auto& x) { return !is_inside(x[0]) || !is_inside(x[arguments - 1]); });
  }
  Json described = {{"swept", 0U},
                    {"samples", selection.samples},
                    {"seed", selection.seed},
                    {"hard_cases", selection.listed.size()},
                    {"cases", cases.size()}};
  if (selection.window) described["within"] = options.inputs;
  // Shards must have read the same cases, from wherever.
  if (options.cases) described["cases_hash"] = fmt::format("{:016x}", check::binary64::fingerprint(from_file));
  selection.listed.insert(selection.listed.end(), cases.begin(), cases.end());
  return {selection, {{"sample", true}, {"selection", described}}};
}

Json audit_doubles(const Selected& function, const gen::ForeignFunction& foreign, const Options& options) {
  if (options.plot) throw gen::InputError("--plot draws a sweep, and f64 has too many inputs for one");
  const ChosenDoubles chosen = choose_doubles(function, options);
  const gen::binary64::Audit audit =
      gen::binary64::audit(gen::binary64::Oracle(function.name), chosen.selection, foreign, mode_of(options),
                           shard_of(options), workers_of(options));
  Json worst;
  if (audit.worst_input) {
    const std::span<const double> input(audit.worst_input->data(), chosen.selection.arguments);
    worst = {{"ulps", audit.total.largest_ulps}, {"x", decimal_of(input)}, {"input", hex_of(input)}};
  }
  return errors_json(audit.total, *function.format, chosen.selection.arguments, worst, chosen.description);
}

}  // namespace halfulp::cli
