// The inputs that the options of verify and audit choose. Everything throws InputError.
#pragma once

#include "arguments.hpp"
#include "report.hpp"
#include "verify/audit.hpp"

namespace halfulp::cli {

inline constexpr uint64_t kDefaultSamples = 10'000'000;

// Whether any option asks for other inputs than the default ones.
bool chooses_inputs(const Options& options);

struct ChosenInputs {
  gen::CaseSource source;
  // For the report: "sample", and unless they are every input and no more, "selection".
  Json description;
  // The ledger's name for them.
  std::string check;
};
ChosenInputs choose_inputs(const gen::Subject& subject, const Options& options, double slack_ulps);

// The part of an audit's report that says what was found, and on which inputs.
Json errors_json(const gen::Errors& errors, const gen::Format& format, size_t arguments, const Json& worst,
                 const Json& description);

// How many of the inputs that a report describes a shard has.
uint64_t inputs_of_shard(const Json& described, gen::Shard shard, bool quick);

}  // namespace halfulp::cli
