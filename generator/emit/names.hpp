// The names that users give to generated code.
#pragma once

#include <string>

namespace halfulp::gen {

// Throws InputError unless the name can start a C identifier.
void require_identifier(const std::string& name);
// The same, and unless NAME.h would leave the system's headers visible.
void require_header_name(const std::string& name);

}  // namespace halfulp::gen
