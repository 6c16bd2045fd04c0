// Runs a command so that, to whoever sends signals or waits, halfulp-run is that command.
#pragma once

#include <sys/types.h>

#include <vector>

#include "environment.hpp"
#include "files.hpp"

namespace halfulp::run {

using Command = std::vector<std::string>;

struct Ending {
  int status = 0;
  int signal = 0;                // that killed it
  bool was_interrupted = false;  // halfulp-run got a signal to stop meanwhile

  [[nodiscard]] std::string text() const;
};

// Descriptors for the command's standard streams.
struct Streams {
  int input = 0, output = 1, errors = 2;
};

[[noreturn]] void become(const Command& command, const Variables& variables);
// It passes on the signals that another process sends. Those of the terminal reach the command by themselves.
Ending run_to_end(const Command& command, const Variables& variables, Streams streams = {});
[[noreturn]] void end_as(const Ending& ending);

// A pipe between the command and a standard stream, with a process that keeps a copy of what passes.
class Tee {
 public:
  Tee(int stream, const std::filesystem::path& copy);
  Tee(const Tee&) = delete;
  Tee& operator=(const Tee&) = delete;
  ~Tee();

  [[nodiscard]] int commands_end() const { return commands_end_.number(); }
  // It waits for the rest of an output, but not for more input. It fails if the copy is not whole.
  void finish();

 private:
  bool stop();

  int stream_;
  Descriptor commands_end_;
  pid_t process_ = -1;
};

}  // namespace halfulp::run
