// The self-contained C header of a formula, or of a function in a small format.
#pragma once

#include "piecewise/table.hpp"
#include "support/files.hpp"

namespace halfulp::gen {

struct HeaderLabels {
  std::string name;  // a C identifier
  std::string formula;
  std::string range;
  std::string command;
  bool takes_limits = false;
};

std::string emit_header(const PiecewiseTable& table, const Format& format, const HeaderLabels& labels);
// For a format of 8 bits, from the result for each pattern.
std::string emit_header(const std::vector<uint8_t>& results, const Format& format, const HeaderLabels& labels);

}  // namespace halfulp::gen
