// What this build of the library was made from.
#pragma once

#include <optional>
#include <string>

namespace halfulp::cli {

// Hashes of what a function's back end depends on: the sources with the flags, and the object code.
struct Stamp {
  std::string sources;
  std::string code;
};
// None if the build lacks it.
std::optional<Stamp> find_stamp(const std::string& function, const std::string& format, const std::string& backend);

extern const char* const kCompiler;
// In the checkout that was built.
extern const char* const kDefaultLedger;

}  // namespace halfulp::cli
