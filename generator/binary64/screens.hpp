// Quick values of the functions, from the C library's long double ones. They are trusted to 32 of their last places.
#pragma once

#include <string_view>

namespace halfulp::gen::binary64 {

// The second argument is 0 for a function of one.
using Screen = long double (*)(long double, long double);

// Null where long double is no hardware type of 64 bits, and so no faster than MPFR.
Screen find_screen(std::string_view name);

}  // namespace halfulp::gen::binary64
