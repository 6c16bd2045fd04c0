// The list of functions as data.
#pragma once

#include <halfulp/expression.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace halfulp::check {

// On bit patterns, a function takes a column for each argument and gives one for each result. A complex number has two.
struct Signature {
  size_t arguments = 1;
  size_t results = 1;
  bool ends_in_sign = false;  // the last result is an int
  bool is_complex = false;    // its arguments are
  // The size of the argument that is an integer, if one is. An int comes first, and a long long second.
  size_t integer_bytes = 0;

  [[nodiscard]] bool is_integer(size_t argument) const {
    return integer_bytes != 0 && argument == (integer_bytes == sizeof(int) ? 0 : 1);
  }
  // Whether all its arguments and results are real numbers of the format, but for a sign.
  [[nodiscard]] bool is_plain() const { return !is_complex && integer_bytes == 0; }
};
// Of a function that is not composed.
inline constexpr size_t kMostArguments = 2;
// Of any.
inline constexpr size_t kMostResults = 2;

// The bit patterns of a call's arguments, in any format. One that the function lacks is 0. In a wide format, the high
// word of argument k is at kHighWords + k.
using Input = std::array<uint64_t, HALFULP_MOST_ARGUMENTS>;
inline constexpr size_t kHighWords = 4;

struct Listed {
  std::string name;
  std::string format;
  int width;
  size_t bytes;  // of an element in a column: 4, 8 or 16, and for a composed function at least 8
  bool follows_mode;
  Signature signature;
  // The functions whose results it gives: itself, unless it is a joint one.
  std::vector<std::string> parts;
  // In a 16-bit format, only those that take an integer count. The checks treat the others as they do exp or pow.
  bool is_composed = false;

  [[nodiscard]] bool is_joint() const { return parts.front() != name; }
  [[nodiscard]] bool is_wide() const { return width > 64; }
  // Whether the format is none of f32, f64 and p32.
  [[nodiscard]] bool is_further() const { return is_wide() || width < 32; }
  [[nodiscard]] bool is_swept() const { return !is_composed && signature.arguments * width <= 32; }
  // The contract's word for what its results rest on.
  [[nodiscard]] const char* evidence() const { return is_swept() ? "swept" : "bounded"; }
};

// Each function in each of its formats, whether or not it is built.
const std::vector<Listed>& catalogue();
const Listed* find_listed(std::string_view name, std::string_view format);

}  // namespace halfulp::check
