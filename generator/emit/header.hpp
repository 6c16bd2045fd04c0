// The self-contained C header of a function that has no range reduction.
#pragma once

#include "piecewise/table.hpp"
#include "support/files.hpp"

namespace halfulp::gen {

struct HeaderLabels {
  std::string name;  // a C identifier
  std::string formula;
  std::string range;
  std::string command;
};

// Throws InputError unless the name can start a C identifier.
void require_identifier(const std::string& name);
// The same, and unless NAME.h would leave the system's headers visible.
void require_header_name(const std::string& name);

std::string emit_header(const PiecewiseTable& table, const Format& format, const HeaderLabels& labels);

}  // namespace halfulp::gen
