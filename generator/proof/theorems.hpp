// What the proofs know of the functions: their definitions, and the theorems that give them other forms.
#pragma once

#include "proof/algebra.hpp"

namespace halfulp::gen::proof {

struct Form {
  Expression value;
  Theorems theorems = {};
};

// Each way to write a function of these arguments, with every theorem at most once.
std::vector<Form> forms_of(const std::string& function, const std::vector<Expression>& arguments);

// The value of a formula at x, by definitions alone, and its Taylor coefficients at 0 below x^count.
Expression value_of(const char* formula, const Expression& x);
std::vector<Expression> taylor_coefficients(const char* formula, int count, Algebra& algebra);

}  // namespace halfulp::gen::proof
