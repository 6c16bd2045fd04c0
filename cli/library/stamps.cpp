#include "library/stamps.hpp"

#include <fmt/format.h>

#include <map>

#include "check/catalogue.hpp"

namespace halfulp::cli {
namespace {

// The copy of the library whose kernels a back end runs on this CPU.
std::string target_of(const Backend& backend) {
  if (check::is_unfused(backend.forms)) return "baseline";
  if (backend.isa == detail::kScalar) return detail::cpu_runs(detail::kAvx2) ? "avx2" : "baseline";
  return backend.isa == detail::kNeon && detail::cpu_runs(detail::kNeon) ? "baseline" : backend.name;
}

}  // namespace

const char* const kCompiler = HALFULP_COMPILER;
const char* const kDefaultLedger = HALFULP_LEDGER;

std::optional<std::string> find_stamp(const std::string& function, const std::string& format, const Backend& backend) {
  static const std::map<std::string, uint64_t> kStamps = {
#define HALFULP_STAMP(unit, target, hash) {unit " " target, hash},
#if __has_include("stamps.inc")  // the build writes it, so a linter may come first
#include "stamps.inc"
#endif
  };
  const auto plain = kStamps.find(fmt::format("{}_{} {}", function, format, target_of(backend)));
  // A _rounded form calls the plain one to round to nearest.
  const auto rounded = kStamps.find(fmt::format("{}_{}_rounded {}", function, format, target_of(backend)));
  const bool takes_mode = check::takes_mode(backend.forms);
  if (plain == kStamps.end() || (takes_mode && rounded == kStamps.end())) return std::nullopt;
  uint64_t hash = plain->second + (takes_mode ? rounded->second : 0);
  // The widest copy of a composed function leaves single elements to that of AVX2.
  if (backend.isa == detail::kAvx512 && check::find_listed(function, format)->is_composed)
    hash += kStamps.at(fmt::format("{}_{} avx2", function, format));
  return fmt::format("{:016x}", hash);
}

}  // namespace halfulp::cli
