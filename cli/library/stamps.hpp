// What this build of the library was made from.
#pragma once

#include <optional>
#include <string>

#include "library/backends.hpp"

namespace halfulp::cli {

// A hash of the instructions and the data that a function's back end runs. None if the build lacks it.
std::optional<std::string> find_stamp(const std::string& function, const std::string& format, const Backend& backend);

extern const char* const kCompiler;
// In the checkout that was built.
extern const char* const kDefaultLedger;

}  // namespace halfulp::cli
