// halfulp-run: runs a command with the drop-in, and says whether that made it reproducible.
#include "check.hpp"
#include "executable.hpp"
#include "failure.hpp"
#include "findings.hpp"

namespace halfulp::run {
namespace {

Ending run(const Options& options) {
  const Level& level = level_named(options.level);
  const std::filesystem::path program = require_executable(options.command[0]);
  if (const auto reason = why_out_of_reach(program); reason && !options.report) say(*reason);
  if (options.check) return check(options, program, level);
  if (!options.report) become(options.command, reproducible_at(level));
  const Watch watch(program);
  const Ending ending = run_to_end(options.command, watch.added_to(reproducible_at(level)));
  print_report(watch.findings(level), level);
  return ending;
}

}  // namespace
}  // namespace halfulp::run

int main(int count, char** words) {
  using namespace halfulp::run;
  try {
    const auto options = parse_options({words + 1, words + count});
    if (options) end_as(run(*options));
    return 0;
  } catch (const Failure& failure) {
    say(failure.what());
    return failure.status;
  } catch (const std::exception& error) {
    say(error.what());
    return kBadUsage;
  }
}
