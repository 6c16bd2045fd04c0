// What verify and eval do for binary64.
#pragma once

#include "doubles.hpp"

namespace halfulp::cli {

// Throws InputError if this build lacks it.
const check::binary64::Shipped& shipped_doubles(const Selected& function);

// The part of an entry of verify's results that says what was found, and on which inputs. `check` gets the ledger's
// name for it.
Json verify_doubles(const Selected& function, const Options& options, const gen::VerifyOptions& settings,
                    std::string& check);

// Eval's results.
Json evaluate_doubles(const Selected& function, const Options& options);

}  // namespace halfulp::cli
