#include "library/stamps.hpp"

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

std::optional<Stamp> find_stamp(const std::string& function, const std::string& format, const std::string& backend) {
  static constexpr const char* kStamps[][4] = {
#define HALFULP_STAMP(unit, target, sources, code) {unit, target, sources, code},
#if __has_include("stamps.inc")  // the build writes it, so a linter may come first
#include "stamps.inc"
#endif
    {"", "", "", ""}
  };
  const std::string wanted = function + "_" + format;
  for (const auto& [unit, target, sources, code] : kStamps) {
    if (unit == wanted && target == target_of(backend)) return Stamp{sources, code};
  }
  return std::nullopt;
}

}  // namespace halfulp::cli
