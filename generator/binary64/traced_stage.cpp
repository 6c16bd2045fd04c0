#include "binary64/traced_stage.hpp"

#include <cxxabi.h>
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <memory>

#include "arithmetic/binary64/reduction.hpp"
#include "check/pairs.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

uint64_t joined_hash(uint64_t hash, uint64_t word) { return check::scrambled(hash ^ check::scrambled(word + 1)); }

std::vector<Value> results_of(const TracedStage& stage) {
  return {stage.excluded, stage.zero_at.value_or(stage.excluded),
          stage.hi,       stage.lo,
          stage.size,     stage.scaling,
          stage.rejected, stage.value,
          stage.rest};
}

// The conditions of which this one is the union.
std::vector<Value> alternatives_of(const TracedStage& stage, Value condition) {
  if (stage[condition].op != Op::kOr) return {condition};
  std::vector<Value> all = alternatives_of(stage, stage[condition].in[0]);
  std::ranges::copy(alternatives_of(stage, stage[condition].in[1]), std::back_inserter(all));
  return all;
}

bool is_same_pair(const Instruction& a, const Instruction& b) {
  return std::minmax(a.in[0], a.in[1]) == std::minmax(b.in[0], b.in[1]);
}

std::string text_of_number(double x) {
  const bool is_far_power =
      std::isfinite(x) && x > 0 && std::abs(std::ilogb(x)) > 10 && std::ldexp(1, std::ilogb(x)) == x;
  return is_far_power ? fmt::format("2^{}", std::ilogb(x)) : fmt::format("{}", x);
}

std::string text_of_value(const TracedStage& stage, Value at) {
  const Instruction& node = stage[at];
  switch (node.op) {
    case Op::kArgument:
      return stage.arguments.size() == 1 ? "x" : (node.numbers[0] == 0 ? "a" : "b");
    case Op::kNumber:
      return text_of_number(node.numbers[0]);
    case Op::kNegate:
      return "-" + text_of_value(stage, node.in[0]);
    case Op::kMagnitude:
      return "|" + text_of_value(stage, node.in[0]) + "|";
    default:
      return "a value on the way";
  }
}

// When the condition is as `holds` says. `outer` is the word that joins it to others.
std::string text_of_condition(const TracedStage& stage, Value at, bool holds, std::string_view outer) {
  const Instruction& node = stage[at];
  const std::string a = text_of_value(stage, node.in[0]);
  const std::string b = text_of_value(stage, node.in[1]);
  const auto unless = [&](bool is_so, const std::string& text) { return is_so ? text : "not " + text; };
  switch (node.op) {
    case Op::kNot:
      return text_of_condition(stage, node.in[0], !holds, outer);
    case Op::kOr:
    case Op::kAnd: {
      const char* word = (node.op == Op::kOr) == holds ? " or " : " and ";
      const std::string text =
          text_of_condition(stage, node.in[0], holds, word) + word + text_of_condition(stage, node.in[1], holds, word);
      return outer.empty() || outer == word ? text : "(" + text + ")";
    }
    case Op::kIsOutside:
      return unless(!holds,
                    fmt::format("{} <= {} < {}", text_of_number(node.numbers[0]), a, text_of_number(node.numbers[1])));
    case Op::kIsNegative:
      return a + (holds ? " < 0" : " >= 0");
    case Op::kIsDifferent:
      return a + (holds ? " != " : " = ") + b;
    case Op::kIsDwarfed:
      return unless(holds, a + " < about 2^-100 " + b);
    case Op::kCannotScaleTogether:
      return unless(!holds,
                    fmt::format("both normal, below 2^1022 and within {} binades", detail::f64::kMostBinadesApart));
    default:
      return "a further condition";
  }
}

}  // namespace

Value TracedStage::add(Instruction operation, size_t results) {
  const auto key = [](const Instruction& one) {
    return std::tuple(one.op, one.in, std::bit_cast<std::array<uint64_t, 3>>(one.numbers), one.datum,
                      std::string_view(one.formula));
  };
  const auto known = std::ranges::find(operations, key(operation), key);
  if (known != operations.end()) return known - operations.begin();

  uint64_t hash = joined_hash(0, static_cast<uint64_t>(operation.op));
  for (const Value operand : operation.in) hash = joined_hash(hash, operations[operand].hash);
  for (const double number : operation.numbers) hash = joined_hash(hash, std::bit_cast<uint64_t>(number));
  for (const char letter : std::string_view(operation.formula)) hash = joined_hash(hash, letter);
  if (const Datum* datum = operation.datum)
    hash = joined_hash(hash, hash_of(*datum) + (datum->derivatives_fall ? 1 : 0));
  operation.hash = hash;
  const Value at = operations.size();
  operations.push_back(operation);
  for (size_t k = 1; k < results; ++k) add({Op::kFurtherResult, {at}, {static_cast<double>(k)}});
  return at;
}

void TracedStage::finish() {
  for (const Value result : results_of(*this)) operations[result].is_needed = operations[result].is_run = true;
  for (Value at = operations.size(); at-- > 0;) {
    const Instruction& node = operations[at];
    for (size_t k = 0; k < node.in.size(); ++k) {
      operations[node.in[k]].is_needed |= node.is_needed;
      operations[node.in[k]].is_run |= node.is_run && !(node.op == Op::kNeglecting && k == 1);
    }
  }
  if (!estimates) return;
  const auto is_scaling_for = [](const Instruction& node) { return node.is_needed && node.op == Op::kScalingFor; };
  if (is_at_ends_of_range ? !is_scaling_for(operations[scaling]) : std::ranges::any_of(operations, is_scaling_for))
    throw LimitError("scaling_for is for the stages at the ends of the range, and each of them needs it");

  std::vector<Value> kept_finite;
  const std::vector<Value> exclusions = alternatives_of(*this, excluded);
  for (const Value refusal : {excluded, rejected}) {
    for (const Value condition : alternatives_of(*this, refusal)) {
      const Instruction& test = operations[condition];
      for (size_t k = 0; k < 2 && test.op == Op::kCannotScaleTogether && refusal == excluded; ++k) {
        kept_finite.push_back(test.in[k]);
        limits.emplace(test.in[k], Limit{0x1p-1022, 0x1p1022, true, true});
      }
      if (test.op != Op::kIsOutside) continue;
      const Instruction& tested = operations[test.in[0]];
      const Value inner = tested.op == Op::kMagnitude || tested.op == Op::kNegate ? tested.in[0] : test.in[0];
      const bool is_of_size = tested.op == Op::kMagnitude;
      limits.emplace(is_of_size ? inner : test.in[0], Limit{test.numbers[0], test.numbers[1], is_of_size});
      if (refusal == excluded) kept_finite.push_back(inner);
    }
  }
  for (const Value argument : arguments) {
    if (std::ranges::count(kept_finite, argument) == 0) throw LimitError("it does not exclude infinities and NaNs");
  }
  for (const Instruction& node : operations) {
    const auto guards = [&](Value test) {
      return operations[test].op == Op::kCannotScaleTogether && is_same_pair(operations[test], node);
    };
    if (node.op == Op::kScaledTogether && std::ranges::none_of(exclusions, guards))
      throw LimitError("it does not exclude what cannot be scaled together");
  }
}

uint64_t TracedStage::hash() const {
  uint64_t all = (change ? 1 : 0) + (is_at_ends_of_range ? 2 : 0);
  for (const Value result : results_of(*this)) all = joined_hash(all, operations[result].hash);
  return all;
}

std::string TracedStage::range() const { return text_of_condition(*this, excluded, false, ""); }

std::string stage_name(std::string_view function, size_t position, const std::type_info& type, bool is_fused) {
  const std::unique_ptr<char, void (*)(void*)> full(abi::__cxa_demangle(type.name(), nullptr, nullptr, nullptr),
                                                    std::free);
  // Without namespaces, and without the casts of enumerators.
  std::string name;
  for (const char letter : std::string_view(full.get())) {
    if (letter == ':' || letter == ')')
      name.erase(name.find_last_of(letter == ':' ? "<(," : "(") + (letter == ':' ? 1 : 0));
    if (letter != ':' && letter != ')' && letter != ' ') name += letter;
  }
  return fmt::format("stage {} of {} ({}){}", position, function, name, is_fused ? "" : ", without FMA");
}

}  // namespace halfulp::gen::binary64
