// What generate and audit do with a formula that cannot be swept. Everything throws InputError.
#pragma once

#include "emit/expression_source.hpp"
#include "generate.hpp"
#include "inputs.hpp"
#include "verify/expression.hpp"

namespace halfulp::cli {

// The formula within --range, which gives NaN outside, in f32 or f64.
gen::Expression restricted(gen::Expression expression, const Options& options);
// The oracle takes longer for a formula, so there are fewer samples unless they are asked for.
ChosenInputs choose_expression_inputs(const gen::ExpressionSubject& subject, Options options);

// Finds what is wrong with the request, before any folder is made.
void require_generable(const gen::Expression& expression, const Options& options);
// NAME.h and NAME.cpp, once the library has been seen to give the oracle's results for them.
Product generate_expression(const gen::Expression& typed, const Options& options);

// The library's evaluation of the source's instructions.
struct ExpressionCode {
  // By the array function. It throws LimitError where the scalar function differs.
  check::ArrayFunction results;
  // Whether an input has a value, and whether that needs the balls.
  struct Effort {
    bool has_value;
    bool needs_balls;
  };
  std::function<Effort(const gen::Input&)> effort;
  // Inputs so far whose results the library could not decide. `results` gives those as `instead` does.
  std::shared_ptr<std::atomic<uint64_t>> undecided;
};
ExpressionCode code_of(const gen::ExpressionSource& source, const gen::Format& format,
                       const std::function<uint64_t(const gen::Input&)>& instead);

}  // namespace halfulp::cli
