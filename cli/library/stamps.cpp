#include "library/stamps.hpp"

namespace halfulp::cli {

const char* const kCompiler = HALFULP_COMPILER;
const char* const kDefaultLedger = HALFULP_LEDGER;

std::optional<Stamp> find_stamp(const std::string& function, const std::string& format, const std::string& backend) {
  static constexpr const char* kStamps[][4] = {
#define HALFULP_STAMP(unit, backend, sources, code) {unit, backend, sources, code},
#if __has_include("stamps.inc")  // the build writes it, so a linter may come first
#include "stamps.inc"
#endif
    {"", "", "", ""}
  };
  const std::string wanted = function + "_" + format;
  for (const auto& [unit, its_backend, sources, code] : kStamps) {
    if (unit == wanted && its_backend == backend) return Stamp{sources, code};
  }
  return std::nullopt;
}

}  // namespace halfulp::cli
