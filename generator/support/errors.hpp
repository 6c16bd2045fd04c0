// The two ways a run fails, which the tool tells apart by its exit status.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace halfulp::gen {

// Bad usage or input. The message is one line.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The request was sound, but nothing correct exists within the limits.
struct LimitError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// With it, the tool ends at once when memory runs out.
inline constexpr int kOutOfMemoryStatus = 2;

// The text on one line and of a bounded length, in quotes.
std::string in_quotes(std::string_view text);

// The one known name that is a slip of the fingers away, if there is one.
std::optional<std::string> likely_meant(std::string_view name, const std::vector<std::string>& known);
// "unknown KIND 'name'", and if there is such a name, "; did you mean 'nearest'?"
std::string unknown_name(std::string_view kind, std::string_view name, const std::vector<std::string>& known);

}  // namespace halfulp::gen
