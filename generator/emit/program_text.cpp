#include "emit/program_text.hpp"

#include <fmt/format.h>

#include "emit/text.hpp"

namespace halfulp::gen {
namespace {

bool gives_bits(const Step& step) { return step.kind >= Step::kAnd && step.kind <= Step::kSelect; }

class StepWriter {
 public:
  StepWriter(const Program& program, std::string prefix, std::string numbers, bool in_vectors)
      : program_(program), prefix_(std::move(prefix)), numbers_(std::move(numbers)), in_vectors_(in_vectors) {}

  [[nodiscard]] std::string statements() const {
    std::string text;
    const int count = static_cast<int>(program_.steps.size());
    for (int k = 1; k < count; ++k) {
      if (program_.steps[k].kind != Step::kConstant) text += in_vectors_ ? vector_statement(k) : scalar_statement(k);
    }
    return text + (in_vectors_ ? fmt::format("  {}_EACH(r[k] = {})\n", prefix_, real(count - 1))
                               : fmt::format("  const double r = {};\n", real(count - 1)));
  }

 private:
  [[nodiscard]] std::string scalar_statement(int k) const {
    const Step& step = program_.steps[k];
    return fmt::format("  const {} v{} = {};\n", gives_bits(step) ? "uint64_t" : "double", k, expression(step));
  }

  [[nodiscard]] std::string vector_statement(int k) const {
    const Step& step = program_.steps[k];
    const std::string start =
        fmt::format("  {0}_{1} v{2}[4];\n  {0}_EACH(v{2}[k] = ", prefix_, gives_bits(step) ? "longs" : "doubles", k);
    if (step.kind != Step::kPolynomial) return start + expression(step) + ")\n";
    return start +
           fmt::format(
               "{0}_all({1}[{2}]))\n#pragma GCC unroll 32\n  for (int j = {2}; j-- > {3};) {{ {0}_EACH(v{4}[k] = "
               "{0}_step(v{4}[k], {5}, {0}_all({1}[j]))) }}\n",
               prefix_, numbers_, step.bits + step.count - 1, step.bits, k, real(step.operands[0]));
  }

  [[nodiscard]] std::string name(int k) const { return fmt::format("v{}{}", k, in_vectors_ ? "[k]" : ""); }

  [[nodiscard]] std::string real(int k) const {
    const Step& step = program_.steps[k];
    if (step.kind != Step::kConstant) return gives_bits(step) ? fmt::format("{}_real({})", prefix_, name(k)) : name(k);
    const std::string constant = c_number(std::bit_cast<double>(step.bits));
    return in_vectors_ ? fmt::format("{}_all({})", prefix_, constant) : constant;
  }

  [[nodiscard]] std::string bits(int k) const {
    const Step& step = program_.steps[k];
    const std::string constant = fmt::format("UINT64_C({:#x})", step.bits);
    if (step.kind == Step::kConstant) return in_vectors_ ? fmt::format("{}_every({})", prefix_, constant) : constant;
    return gives_bits(step) ? name(k) : fmt::format("{}_long({})", prefix_, name(k));
  }

  // {0} is the prefix, {1} to {3} the operands as doubles, {4} to {6} their bits, {7} the step's own, {8} its count,
  // and {9} the table.
  [[nodiscard]] std::string expression(const Step& step) const {
    static const std::map<Step::Kind, const char*> kPatterns = {{Step::kAdd, "{1} + {2}"},
                                                                {Step::kSubtract, "{1} - {2}"},
                                                                {Step::kMultiply, "{0}_times({1}, {2})"},
                                                                {Step::kDivide, "{0}_over({1}, {2})"},
                                                                {Step::kMultiplyAdd, "{0}_step({1}, {2}, {3})"},
                                                                {Step::kSquareRoot, "{0}_root({1})"},
                                                                {Step::kLarger, "{0}_larger({1}, {2})"},
                                                                {Step::kPolynomial, "{0}_horner({9} + {7}, {8}, {1})"},
                                                                {Step::kAnd, "{4} & {5}"},
                                                                {Step::kOr, "{4} | {5}"},
                                                                {Step::kXor, "{4} ^ {5}"},
                                                                {Step::kAddBits, "{4} + {5}"},
                                                                {Step::kShiftLeft, "{4} << {7}"},
                                                                {Step::kShiftRight, "{4} >> {7}"},
                                                                {Step::kLess, "{0}_less({1}, {2})"},
                                                                {Step::kEqual, "{0}_equal({1}, {2})"},
                                                                {Step::kSelect, "({4} & {5}) | (~{4} & {6})"},
                                                                {Step::kEntry, "{9}[{7} + {4}]"}};
    const int a = step.operands[0];
    const int b = std::max(step.operands[1], 0);
    const int c = std::max(step.operands[2], 0);
    return fmt::format(fmt::runtime(kPatterns.at(step.kind)), prefix_, real(a), real(b), real(c), bits(a), bits(b),
                       bits(c), step.bits, step.count, numbers_);
  }

  const Program& program_;
  std::string prefix_;
  std::string numbers_;
  bool in_vectors_;
};

}  // namespace

std::string scalar_statements(const Program& program, const std::string& prefix, const std::string& numbers) {
  return StepWriter(program, prefix, numbers, false).statements();
}

std::string vector_statements(const Program& program, const std::string& prefix, const std::string& numbers) {
  return StepWriter(program, prefix, numbers, true).statements();
}

}  // namespace halfulp::gen
