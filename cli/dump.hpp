// The results that --results and --arguments name, in place of a function to call. Everything throws InputError.
#pragma once

#include "array_file.hpp"
#include "inputs.hpp"

namespace halfulp::cli {

class Dump {
 public:
  Dump(const gen::AuditSubject& subject, const Options& options);

  // Without --arguments, it has the result for every pattern in turn.
  [[nodiscard]] check::ArrayFunction by_pattern() const;
  // With them: the errors of all its results, and what a report says about the inputs.
  [[nodiscard]] gen::Tasks<gen::Errors> auditor(gen::Mode mode) const;
  [[nodiscard]] Json description() const;

 private:
  [[nodiscard]] gen::Input input(size_t index) const;

  const gen::AuditSubject& subject_;
  ArrayFile results_;
  std::vector<ArrayFile> arguments_;
};

}  // namespace halfulp::cli
