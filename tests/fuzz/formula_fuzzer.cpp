// A libFuzzer target: any text either parses or gets an InputError of one line. scripts/fuzz runs it.
#include <cstdint>
#include <cstdlib>

#include "formula/formula.hpp"
#include "support/errors.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace gen = halfulp::gen;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  try {
    gen::stabilised(gen::parse_formula(text));
  } catch (const gen::InputError& error) {
    if (std::string_view(error.what()).find('\n') != std::string_view::npos) std::abort();
  }
  return 0;
}
