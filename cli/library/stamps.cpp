#include "library/stamps.hpp"

#include <fmt/format.h>

#include <map>

#include "dispatch/isa.hpp"

namespace halfulp::cli {
namespace {

// The copy of the library whose kernels a back end runs on this CPU.
std::string target_of(const std::string& backend) {
  if (backend == "scalar") return detail::cpu_runs(detail::kAvx2) ? "avx2" : "baseline";
  return backend == "neon" && detail::cpu_runs(detail::kNeon) ? "baseline" : backend;
}

}  // namespace

const char* const kCompiler = HALFULP_COMPILER;
const char* const kDefaultLedger = HALFULP_LEDGER;

std::optional<std::string> find_stamp(const std::string& function, const std::string& format,
                                      const std::string& backend) {
  static const std::map<std::string, uint64_t> kStamps = {
#define HALFULP_STAMP(unit, target, hash) {unit " " target, hash},
#if __has_include("stamps.inc")  // the build writes it, so a linter may come first
#include "stamps.inc"
#endif
  };
  const auto found = kStamps.find(fmt::format("{}_{} {}", function, format, target_of(backend)));
  return found == kStamps.end() ? std::nullopt : std::optional(fmt::format("{:016x}", found->second));
}

}  // namespace halfulp::cli
