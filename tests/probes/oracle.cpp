// For tests/differential.py. Each line of input is FORMAT, a formula, and bit patterns within one task of the oracle,
// with tabs between. The answer has, for each pattern, the block oracle's result and the point oracle's, or "?" where
// one refuses. Last comes a pattern of the task at which the two differ, or "-".
#include "oracle/oracle.hpp"

#include <iostream>
#include <sstream>

#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

std::string rounded(const Format& format, double y) { return format.hex(format.round(y, check::kNearest)); }

std::string at_point(const Reference& reference, uint32_t input) {
  try {
    return rounded(reference.format(), reference.at(reference.format().value(input)));
  } catch (const LimitError&) {
    return "?";
  }
}

void answer(const Reference& reference, const std::vector<uint32_t>& inputs) {
  const Format& format = reference.format();
  const Oracle oracle(reference);
  std::map<uint32_t, std::string> in_blocks;
  std::string differing = "-";
  try {
    oracle.sweep(inputs.at(0) / oracle.task_size(), [&](const Block& block) {
      for (const uint32_t input : inputs) {
        if (input - block.first < block.count) in_blocks[input] = rounded(format, block.y[input - block.first]);
      }
      // The ends of the block, and the first place in it where the result changes.
      size_t change = 1;
      while (change + 1 < block.count &&
             format.round(block.y[change], check::kNearest) == format.round(block.y[0], check::kNearest))
        ++change;
      for (const size_t i : {size_t{0}, change - 1, change, block.count - 1}) {
        if (block.first / block.count % 8 != 0 && format.width == 32) break;
        const std::string alone = at_point(reference, block.first + i);
        if (alone != "?" && alone != rounded(format, block.y[i])) differing = format.hex(block.first + i);
      }
    });
  } catch (const LimitError&) {
    in_blocks.clear();
  }
  for (const uint32_t input : inputs) {
    std::cout << (in_blocks.contains(input) ? in_blocks[input] : "?") << ' ' << at_point(reference, input) << ' ';
  }
  std::cout << differing << std::endl;
}

}  // namespace
}  // namespace halfulp::gen

int main() try {
  namespace gen = halfulp::gen;
  for (std::string format, formula, patterns; std::getline(std::cin, format, '\t') &&
                                              std::getline(std::cin, formula, '\t') &&
                                              std::getline(std::cin, patterns);) {
    std::istringstream words(patterns);
    std::vector<uint32_t> inputs;
    for (uint32_t input = 0; words >> input;) inputs.push_back(input);
    gen::answer(gen::Reference::of_formula(gen::parse_formula(formula), gen::find_format(format)), inputs);
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
