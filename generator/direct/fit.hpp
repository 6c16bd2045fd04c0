// Fits the polynomial of each direct kernel (src/functions/direct.hpp) to the rounding intervals of all its inputs.
#pragma once

#include "direct/code.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen::direct {

// Of the lowest degree at which the search finds one. Throws LimitError if it finds none.
detail::DirectFit fit_of(const Code& code);

// The word that `generate` takes for the file of all the fits.
inline constexpr const char* kFitsName = "direct-fits";
OutputFile fits_file(const Workers& workers);

}  // namespace halfulp::gen::direct
