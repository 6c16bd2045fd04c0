// Calls a function that is known only by its address, its format and its signature.
#pragma once

#include "verify/findings.hpp"

namespace halfulp::gen {

// How a function takes and gives its numbers.
enum class Passing {
  // As float, double, long double or _Float128, or else the format's patterns as integers, which is how a posit's
  // struct goes. A complex number
  // goes as in C.
  kPlain,
  // As _Float16 or __bf16.
  kFloat16,
  // As in f(const T* x, ..., T* y, size_t n).
  kArrays,
};

// It makes one call, so n is 1 but for arrays.
using Caller = void (*)(void* address, size_t arguments, const Input* x, Results* y, size_t n);

// Throws InputError if such a function cannot be called in that way.
Caller caller_for(const Format& format, const check::Signature& signature, Passing passing);

}  // namespace halfulp::gen
