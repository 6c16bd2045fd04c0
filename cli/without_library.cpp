// The commands that run the library, in the program that is built without it.
#include "eval.hpp"
#include "expressions.hpp"
#include "prove.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

[[noreturn]] void refuse(const std::string& command) {
  throw gen::InputError("halfulp-generate is built without the library; use 'halfulp " + command + "'");
}

}  // namespace

int run_list(const Options& /*options*/) { refuse("list"); }
Json evaluate_in_library(const Selected& /*function*/, const Options& /*options*/) { refuse("eval"); }
ExpressionCode code_of(const gen::ExpressionSource& /*source*/, const gen::Format& /*format*/,
                       const std::function<uint64_t(const gen::Input&)>& /*instead*/) {
  refuse("generate");
}
int run_verify(const Options& /*options*/) { refuse("verify"); }
void require_built_bounds(const Selected& /*function*/, const gen::binary64::Proof& /*proof*/) {}
Json bound_built_kernels(const Selected& /*function*/, const Options& /*options*/) { refuse("prove"); }

}  // namespace halfulp::cli
