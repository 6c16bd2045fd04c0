// halfulp-selfcheck: compares this build of the library with what the oracle recorded. It needs no other library.
#include <cstdio>

#include "check/checking.hpp"

namespace halfulp::check {

const char* const kProgram = "halfulp-selfcheck";

namespace {

constexpr const char* kUsage =
    "usage: halfulp-selfcheck [FUNCTION...] [--format F] [--isa I] [--mode M] [--chunks N] [--threads N]\n"
    "Checks the recorded near-boundary inputs, and N of the 256 chunks (default: all).\n"
    "A chunk is 2^24 inputs, or for two arguments 2^14 seeded pairs. In f64 it always checks 2^14 seeded inputs,\n"
    "and for a composed function or in a format of 16, 80 or 128 bits 2^10.\n"
    "Without the options, it covers every function, format, mode and back end that runs here.\n"
    "The scalar functions with the mode as an argument count as the back end 'rounded'.\n";

int run(const std::vector<std::string>& words) {
  const Request request = parse(words);
  select_all(shipped_functions(), request);
  Tally tally;
  const auto check_all = [&](Forms forms, detail::Isa isa, const std::string& label) {
    for (const Shipped* function : select(shipped_functions(forms), request))
      tally.check(*function, isa, label, request);
  };
  for (int index = 0; index < detail::kIsaCount; ++index) {
    const auto isa = static_cast<detail::Isa>(index);
    if (!request.isa.empty() && request.isa != detail::kIsaNames[isa]) continue;
    if (!detail::cpu_runs(isa)) {
      if (!request.isa.empty()) refuse("this CPU cannot run " + request.isa);
      std::printf("%s: not run on this CPU\n", detail::kIsaNames[isa]);
      continue;
    }
    check_all(kPlain, isa, std::string(detail::kIsaNames[isa]) + (detail::is_emulated(isa) ? " (emulated)" : ""));
  }
  if (request.isa.empty() || request.isa == kRounded) check_all(kRoundedCalls, detail::kScalar, std::string(kRounded));
  return tally.finish();
}

}  // namespace
}  // namespace halfulp::check

int main(int argc, char** argv) {
  return halfulp::check::run_program(argc, argv, halfulp::check::kUsage, halfulp::check::run);
}
