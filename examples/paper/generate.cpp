// paper_generate NAME FORMAT DEGREE SPLIT_BITS FOLDER: generates one of the paper's functions to nearest, with at least
// those pieces, and prints its figures as JSON. DEGREE may be `lowest`. `reproduce` runs it.
#include "fit/generate.hpp"

#include <fmt/format.h>

#include "dispatch/targets.hpp"
#include "emit/source.hpp"
#include "support/errors.hpp"

HALFULP_DECLARE_IN_EVERY_TARGET(gen::FunctionCode kPaperCodes[])

namespace halfulp::gen {
namespace {

void run(const std::vector<std::string>& words) {
  if (words.size() != 5) throw InputError("usage: paper_generate NAME FORMAT DEGREE SPLIT_BITS FOLDER");
  const FunctionCode* code = HALFULP_OF_ACTIVE_TARGET(kPaperCodes);
  const std::string unit = words[0] + "_" + words[1];
  while (code->name != nullptr && unit != code->name) ++code;
  if (code->name == nullptr) throw InputError("the paper has no function " + in_quotes(unit));
  const Format& format = find_format(words[1]);
  Problem problem = problem_for(*code, Reference::named(words[0], format));
  problem.name = words[0];
  problem.reference.restrict_to(format.modes().first(1));
  problem.limits = steering_limits(format);
  problem.limits.listed_hard_cases = 0;
  // Just below 1, log(F) and -log(2) cancel.
  if (words[0].starts_with("log")) problem.limits.cancelling_size = 0.5;
  problem.limits.highest_degree_only = words[2] != "lowest";
  if (problem.limits.highest_degree_only) problem.limits.max_degree = std::stoi(words[2]);
  problem.limits.min_split_bits = std::stoi(words[3]);
  problem.limits.max_split_bits = 15;
  require_writable(words[4]);

  const Stopwatch clock;
  const Generated generated = generate(problem, {.show_progress = true});
  write_files(words[4], emit_sources(problem, generated, "examples/paper/reproduce " + words[0]));
  const Parameters& fit = generated.kernels[0].parameters;
  const detail::Recipe& recipe = problem.kernels[0].recipe;
  fmt::print(R"({{"seconds": {:.1f}, "pieces": {}, "degree": {}, "terms": {}}})"
             "\n",
             clock.seconds(), std::max<uint64_t>(fit.split.pieces, 1),
             std::max(degree_of(recipe.shapes[0], fit.terms[0]), degree_of(recipe.shapes[1], fit.terms[1])),
             std::max(fit.terms[0], fit.terms[1]));
}

}  // namespace
}  // namespace halfulp::gen

int main(int argc, char** argv) {
  try {
    halfulp::gen::run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "paper_generate: %s\n", error.what());
    return 1;
  }
}
