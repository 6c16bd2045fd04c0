// The names that a formula may use, as mathematics and programming languages spell them. All are in lower case.
#pragma once

#include "formula/formula.hpp"

namespace halfulp::gen {

struct FunctionName {
  std::string name;
  size_t least_arguments = 1;
  size_t most_arguments = 1;

  [[nodiscard]] Formula of(const std::vector<Formula>& arguments) const;
};

// Takes other spellings too: ln, arcsin, expf, maximum.
// y0 and its like also make good variables, so they are functions only where they are called.
std::optional<FunctionName> find_function_name(const std::string& word, bool is_called = false);
// Null if it is none. Some names are constants only after a module's, as in Math.LN2.
Formula find_constant(const std::string& word, bool after_module);
bool is_module(const std::string& word);
// Why a well-known name is refused, or null.
const char* objection_to(const std::string& word);
// For hints.
std::vector<std::string> known_names();

}  // namespace halfulp::gen
