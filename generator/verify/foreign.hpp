// A function of someone else's library, which may change the floating-point environment, crash, exit or hang.
#pragma once

#include <optional>

#include "check/catalogue.hpp"
#include "check/columns.hpp"
#include "formats/format.hpp"

namespace halfulp::gen {

using check::Input;

class ForeignFunction {
 public:
  using Results = std::array<uint64_t, check::kMostResults>;

  // The library is a path or a name for the loader, and must define the symbol itself. Throws InputError.
  // It takes and gives float or double, or else the format's patterns as integers, which is how a posit's struct goes.
  // A complex number goes as in C.
  ForeignFunction(const std::string& library, const std::string& symbol, const Format& format,
                  const check::Signature& signature);

  // Every call starts in the caller's environment, whatever the one before has left.
  void call_each(const Input* x, Results* y, size_t n) const;
  // On columns of 8 bytes and one element.
  [[nodiscard]] check::ArrayFunction on_one_input() const;
  // On patterns of a format, up to a block at a time. If that is not the function's own, it gets their values, and its
  // results are rounded in the mode.
  [[nodiscard]] check::ArrayFunction on_patterns(const Format& format, Mode mode) const;
  // Whether any call has left the environment changed.
  [[nodiscard]] static bool has_changed_environment();

 private:
  void* address_;
  const Format* format_;
  Results (*call_)(void* address, size_t arguments, const Input& x);
  size_t arguments_;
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
