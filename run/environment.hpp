// The variables that load the drop-in, pin other libraries and make the CPU look older.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace halfulp::run {

// Changes to this process's environment. No value removes the variable.
using Variables = std::map<std::string, std::optional<std::string>>;

// A generation of CPUs, in the words of each library that has a switch.
struct Level {
  const char* name;
  const char* numpy;     // the features to use, in the names of every version. Null pins no library
  const char* openblas;  // a core
  const char* llvm;      // a CPU, for numba
  const char* halfulp;   // a back end
  const char* newer;     // glibc's names of the features that it lacks
  bool (*runs_here)();

  [[nodiscard]] bool pins() const { return numpy != nullptr; }
};

std::string level_names();
// The default, for an empty name. It fails if this CPU lacks the level.
const Level& level_named(const std::string& name);
// The oldest CPU that runs a command at this level, or null if this CPU is no newer than that.
const Level* older_cpu_for(const Level& level);

Variables reproducible_at(const Level& level);
Variables as_on(const Level& older_cpu);
// The same, with the processes of the command writing to a journal.
Variables watched(Variables variables, const std::filesystem::path& journal);

void apply(const Variables& variables);

}  // namespace halfulp::run
