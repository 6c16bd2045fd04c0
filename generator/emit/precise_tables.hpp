// The constants of src/arithmetic/precise.
#pragma once

#include "support/files.hpp"

namespace halfulp::gen {

// What `halfulp generate` calls them.
inline constexpr const char* kPreciseTablesName = "precise-tables";

std::vector<OutputFile> emit_precise_tables();

}  // namespace halfulp::gen
