// What an audit has found, as its report gives it.
#pragma once

#include "inputs.hpp"

namespace halfulp::cli {

Json errors_json(const gen::Errors& errors, const gen::AuditSubject& subject);

}  // namespace halfulp::cli
