// NAME.h and NAME.cpp, for a formula that the library evaluates.
#pragma once

#include "formats/format.hpp"
#include "formula/instructions.hpp"
#include "support/files.hpp"

namespace halfulp::gen {

struct ExpressionSource {
  std::string name;
  std::string formula;
  std::string command;
  std::vector<std::string> variables;
  Instructions typed;
  // Empty if rewriting has changed nothing.
  Instructions stable;
};

std::vector<OutputFile> emit_expression(const ExpressionSource& source, const Format& format);

}  // namespace halfulp::gen
