// How halfulp-run speaks, and how it gives up.
#pragma once

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <string>

namespace halfulp::run {

// As in a shell, 127 is for a command that is missing, and 126 for one that cannot run.
enum Status { kRunsDiffer = 1, kBadUsage = 2, kCannotRun = 126, kNotFound = 127 };

struct Failure : std::runtime_error {
  explicit Failure(const std::string& cause, Status status = kBadUsage) : std::runtime_error(cause), status(status) {}
  Status status;
};

inline Failure system_failure(const std::string& what) { return Failure(what + ": " + std::strerror(errno)); }

inline void say(const std::string& text) { std::fprintf(stderr, "halfulp-run: %s\n", text.c_str()); }

}  // namespace halfulp::run
