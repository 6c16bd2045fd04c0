#include "check/catalogue.hpp"

#include <halfulp/halfulp.h>

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <sstream>

namespace halfulp::check {
namespace {

namespace signatures {
constexpr Signature unary = {};
constexpr Signature binary = {.arguments = 2};
constexpr Signature power = binary;
constexpr Signature pair = {.results = 2};
constexpr Signature with_sign = {.results = 2, .ends_in_sign = true};
constexpr Signature with_integer = {.arguments = 2, .integer_bytes = sizeof(long long)};
constexpr Signature of_order = {.arguments = 2, .integer_bytes = sizeof(int)};
constexpr Signature complex_unary = {.arguments = 2, .results = 2, .is_complex = true};
constexpr Signature complex_binary = {.arguments = 4, .results = 2, .is_complex = true};
constexpr Signature complex_to_real = {.arguments = 2, .is_complex = true};
}  // namespace signatures

void set_parts(std::vector<Listed>& list, std::string_view name, const char* parts) {
  for (Listed& function : list) {
    if (function.name != name) continue;
    function.parts.clear();
    std::istringstream words(parts);
    for (std::string word; std::getline(words >> std::ws, word, ',');) function.parts.push_back(word);
  }
}

void set_composed(std::vector<Listed>& list, std::string_view name) {
  for (Listed& function : list) {
    if (function.name != name || (function.width < 32 && function.signature.is_plain())) continue;
    function.is_composed = true;
    function.bytes = std::max(function.bytes, sizeof(uint64_t));
  }
}

}  // namespace

const std::vector<Listed>& catalogue() {
  static const std::vector<Listed> kCatalogue = [] {
    std::vector<Listed> list;
    const auto add = [&](const char* name, std::string_view format, Signature signature, bool is_ieee = false) {
      const int width = std::atoi(&format[format.find_first_of("0123456789")]);
      const size_t bytes = std::bit_ceil<size_t>(std::max(width, 32) / 8);
      list.push_back({name, std::string(format), width, bytes, is_ieee, signature, {name}});
    };
#define HALFULP_FUNCTION(name, signature, format) \
  add(#name, #format, signatures::signature HALFULP_IF_IEEE_##format(, true));
#define HALFULP_FURTHER HALFULP_FUNCTION
#define HALFULP_PARTS(name, ...) set_parts(list, #name, #__VA_ARGS__);
#define HALFULP_COMPOSED(name, ...) set_composed(list, #name);
#include <halfulp/functions.inc>
    return list;
  }();
  return kCatalogue;
}

const Listed* find_listed(std::string_view name, std::string_view format) {
  for (const Listed& function : catalogue()) {
    if (function.name == name && function.format == format) return &function;
  }
  return nullptr;
}

}  // namespace halfulp::check
