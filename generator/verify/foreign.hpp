// A function of someone else's library, which may change the floating-point environment, crash, exit or hang.
#pragma once

#include <optional>

#include "verify/callers.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen {

class ForeignFunction {
 public:
  // The library is a path or a name for the loader, and must define the symbol itself. Throws InputError.
  ForeignFunction(const std::string& library, const std::string& symbol, const Format& format,
                  const check::Signature& signature, Passing passing);

  // Every call starts in the caller's environment, whatever the one before has left.
  void call_each(const Input* x, Results* y, size_t n) const;
  // As the subject's auditor calls it. If the subject's format is not the function's own, it gets the values of the
  // patterns, and its results are rounded in the mode.
  [[nodiscard]] check::ArrayFunction on_columns(const AuditSubject& subject, Mode mode) const;
  // Whether any call has left the environment changed.
  [[nodiscard]] static bool has_changed_environment();

 private:
  void* address_;
  const Format* format_;
  Caller call_;
  size_t arguments_;
  bool takes_arrays_;
};

// How a process that ran a foreign function came to a bad end.
struct Mishap {
  std::string what;  // such as "called exit(0)"
  std::optional<Input> input;
  bool was_loaded;
};
struct Supervised {
  int status;
  std::optional<Mishap> mishap;
};

// Runs `job` in a child process, and gives its status, or else its mishap. A call that takes 10 seconds is one.
// `load` makes the function that the job calls, to find out which of several threads' calls was at fault.
Supervised supervise(const std::function<int()>& job, const std::function<ForeignFunction()>& load);

}  // namespace halfulp::gen
