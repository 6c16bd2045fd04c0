// paper_generate NAME FORMAT DEGREE FEWEST_BITS MOST_BITS FILE: generates one of the paper's functions to nearest, with
// the fewest pieces within those split bits, and prints its figures as JSON. DEGREE may be `lowest`. `reproduce` runs
// it.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <map>

#include "functions.hpp"

namespace {

namespace generator = halfulp::generator;

template <class Reduction>
generator::Result generate(generator::Specification specification, generator::Options options) {
  specification.shapes.assign(std::begin(Reduction::kShapes), std::end(Reduction::kShapes));
  options.cancelling_size = Reduction::kCancellingSize;
  return generator::generate(specification, Reduction{}, options);
}

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name.
#define UNIT(name) \
  { #name, generate < paper::name> }
const std::map<std::string, generator::Result (*)(generator::Specification, generator::Options)> kUnits = {
    UNIT(log_f32),   UNIT(log2_f32), UNIT(log10_f32), UNIT(exp_f32),   UNIT(exp2_f32), UNIT(exp10_f32),
    UNIT(sinh_f32),  UNIT(cosh_f32), UNIT(sinpi_f32), UNIT(cospi_f32), UNIT(log_p32),  UNIT(log2_p32),
    UNIT(log10_p32), UNIT(exp_p32),  UNIT(exp2_p32),  UNIT(exp10_p32), UNIT(sinh_p32), UNIT(cosh_p32)};

void run(const std::vector<std::string>& words) {
  if (words.size() != 6)
    throw std::invalid_argument("usage: paper_generate NAME FORMAT DEGREE FEWEST_BITS MOST_BITS FILE");
  const auto unit = kUnits.find(words[0] + "_" + words[1]);
  if (unit == kUnits.end()) throw std::invalid_argument("the paper has no " + words[0] + " for " + words[1]);
  const bool has_degree = words[2] != "lowest";
  const generator::Result result =
      unit->second({.name = "paper",
                    .function = words[0],
                    .format = words[1],
                    .max_degree = has_degree ? std::stoi(words[2]) : 16,
                    .max_split_bits = std::stoi(words[4]),
                    .show_progress = true},
                   {.min_split_bits = std::stoi(words[3]), .at_max_degree = has_degree, .max_hard_cases = 0});
  if (!(std::ofstream(words[5]) << result.source).flush()) throw std::runtime_error("cannot write " + words[5]);
  size_t terms = 0;
  for (const std::vector<double>& coefficients : result.coefficients)
    terms = std::max(terms, coefficients.size() / result.pieces);
  // As the paper counts them. Only the exponentials have reduced inputs of both signs.
  const size_t pieces = words[0].starts_with("exp") ? (result.pieces + 1) / 2 : result.pieces;
  std::cout << R"({"pieces": )" << pieces << R"(, "degree": )" << std::ranges::max(result.degrees) << R"(, "terms": )"
            << terms << R"(, "polynomials": )" << result.degrees.size() << "}\n";
}

}  // namespace

int main(int argc, char** argv) {
  try {
    run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "paper_generate: " << error.what() << '\n';
    return 1;
  }
}
