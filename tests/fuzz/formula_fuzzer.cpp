// A libFuzzer target: any text either parses, as its plain spelling does, or gets an InputError of one line.
// scripts/fuzz runs it.
#include <cstdint>
#include <cstdlib>

#include "formula/rewriting.hpp"
#include "support/errors.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace gen = halfulp::gen;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  try {
    const gen::Formula formula = gen::parse_formula(text);
    if (!gen::same(formula, gen::parse_formula(gen::plain_spelling(text)))) std::abort();
    gen::with_conjugates(gen::stabilised(formula));
  } catch (const gen::InputError& error) {
    if (std::string_view(error.what()).find('\n') != std::string_view::npos) std::abort();
  }
  return 0;
}
