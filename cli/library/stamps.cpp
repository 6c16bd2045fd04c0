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
  // One file has all the units of a further format, with their _rounded forms.
  const check::Listed* listed = check::find_listed(function, format);
  const bool is_further = listed != nullptr && listed->is_further();
  const std::string unit = is_further ? format + "_units" : fmt::format("{}_{}", function, format);
  const auto plain = kStamps.find(fmt::format("{} {}", unit, target_of(backend)));
  // A _rounded form calls the plain one to round to nearest.
  const auto rounded = kStamps.find(fmt::format("{}_rounded {}", unit, target_of(backend)));
  const bool takes_mode = check::takes_mode(backend.forms) && !is_further;
  if (plain == kStamps.end() || (takes_mode && rounded == kStamps.end())) return std::nullopt;
  uint64_t hash = plain->second + (takes_mode ? rounded->second : 0);
  // The widest copy of a composed function leaves single elements to that of AVX2.
  if (backend.isa == detail::kAvx512 && listed->is_composed) hash += kStamps.at(unit + " avx2");
  for (size_t part = 0; is_further && !listed->is_wide() && part < listed->parts.size(); ++part) {
    Backend of_carrier = backend;
    of_carrier.forms = check::is_unfused(backend.forms) ? check::kUnfusedCalls : check::kPlain;
    const auto carrier = find_stamp(listed->parts[part], listed->follows_mode ? "f32" : "p32", of_carrier);
    if (!carrier) return std::nullopt;
    hash += std::stoull(*carrier, nullptr, 16);
  }
  return fmt::format("{:016x}", hash);
}

}  // namespace halfulp::cli
