// The inputs that the options of verify and audit choose. Everything throws InputError.
#pragma once

#include "arguments.hpp"
#include "report.hpp"

namespace halfulp::cli {

// Whether any option asks for other inputs than the default ones.
bool chooses_inputs(const Options& options);

struct ChosenInputs {
  gen::Selection selection;
  // For the report: "sample", and unless they are every input and no more, "selection".
  Json description;
  // The ledger's name for them.
  std::string check;
};
ChosenInputs choose_inputs(const gen::AuditSubject& subject, const Options& options);

// An input in a report: its bits as "input", and its value as "x".
Json input_json(const gen::Input& input, const gen::Format& format, const check::Signature& signature);

// How many of the inputs that a report describes a shard has.
uint64_t inputs_of_shard(const Json& described, gen::Shard shard, bool quick);

}  // namespace halfulp::cli
