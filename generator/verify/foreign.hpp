// A function of someone else's library, which may change the floating-point environment, crash, exit or hang.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace halfulp::gen {

// The bits of a call's arguments, as the function takes them.
using RawArguments = std::array<uint64_t, 2>;

class ForeignFunction {
 public:
  // The C type of the arguments and the result. A posit's struct is passed as its integer is.
  enum Type { kDouble, kFloat, kUint32, kUint16, kUint8 };

  // The library is a path or a name for the loader, and must define the symbol itself. Throws InputError.
  ForeignFunction(const std::string& library, const std::string& symbol, Type type, size_t arguments);

  // Every call starts in the caller's environment, whatever the one before has left.
  void call_each(const RawArguments* x, uint64_t* y, size_t n) const;
  // Whether any call has left the environment changed.
  [[nodiscard]] static bool has_changed_environment();

 private:
  void* address_;
  Type type_;
  size_t arguments_;
};

// How a process that ran a foreign function came to a bad end.
struct Mishap {
  std::string what;  // such as "called exit(0)"
  std::optional<RawArguments> input;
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
