// Finds a command, and tells whether the loader would put the drop-in into it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace halfulp::run {

// As execvp would. It prefers a file that may be run to one that may not.
std::optional<std::filesystem::path> find_executable(const std::string& name);
// It fails if the command is missing or cannot run.
std::filesystem::path require_executable(const std::string& name);

// A sentence, if the drop-in cannot reach this program or the interpreter of this script.
std::optional<std::string> why_out_of_reach(const std::filesystem::path& program);

}  // namespace halfulp::run
