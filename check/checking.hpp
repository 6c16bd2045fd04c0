// What the self-checks share: their options, and the comparison of one back end with the oracle's records.
#pragma once

#include "check/built.hpp"

namespace halfulp::check {

// Each self-check defines its name.
extern const char* const kProgram;
// Prints the cause, and exits with the status 2.
[[noreturn]] void refuse(const std::string& cause);

inline constexpr std::string_view kRounded = "rounded";

struct Request {
  std::vector<std::string> functions;
  std::string format;
  std::string isa;
  std::string mode;
  size_t chunks = kChunks;
  size_t threads = 0;
};

Request parse(const std::vector<std::string>& words);
size_t count_from(const std::string& option, const std::string& text, size_t least, size_t most);

// Those that the request names. It is refused if it names one that is not there.
std::vector<const Shipped*> select_all(const std::vector<Shipped>& functions, const Request& request);
// The same without refusals.
std::vector<const Shipped*> select(const std::vector<Shipped>& functions, const Request& request);

struct Tally {
  size_t passed = 0;
  size_t failed = 0;

  // Checks a back end, and prints a line on it.
  void check(const Shipped& function, detail::Isa isa, const std::string& label, const Request& request);
  // Prints the counts, and returns the exit status.
  [[nodiscard]] int finish() const;
};

// The whole of main, around `run`.
int run_program(int argc, char** argv, const char* usage, int (*run)(const std::vector<std::string>& words));

}  // namespace halfulp::check
