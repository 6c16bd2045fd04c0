#include <dlfcn.h>
#include <fmt/format.h>

#include <filesystem>

#include "oracle/segments.hpp"
#include "support/errors.hpp"
#include "verify/audit.hpp"

namespace halfulp::gen {
namespace {

// A posit's struct is passed as its integer is.
template <class Element, class Pattern = Element>
check::BitsFunction calling(void* address, size_t arguments) {
  return [=](const uint32_t* x, uint32_t* y, size_t n) {
    const auto at = [&](size_t i) { return std::bit_cast<Element>(static_cast<Pattern>(x[i])); };
    const auto unary = reinterpret_cast<Element (*)(Element)>(address);
    const auto binary = reinterpret_cast<Element (*)(Element, Element)>(address);
    for (size_t i = 0; i < n; ++i)
      y[i] = std::bit_cast<Pattern>(arguments == 1 ? unary(at(i)) : binary(at(i), at(n + i)));
  };
}

}  // namespace

void* load_symbol(const std::string& library, const std::string& symbol) {
  if (library.empty()) throw InputError("--library is empty");
  void* handle = dlopen(library.c_str(), RTLD_LAZY | RTLD_LOCAL);
  // The loader does not look in the current folder.
  if (handle == nullptr && library.find('/') == std::string::npos && std::filesystem::exists(library)) {
    handle = dlopen(("./" + library).c_str(), RTLD_LAZY | RTLD_LOCAL);
  }
  if (handle == nullptr)
    throw InputError(fmt::format("cannot load the library {}: {}", in_quotes(library), gen::in_quotes(dlerror())));
  void* address = dlsym(handle, symbol.c_str());
  if (address == nullptr)
    throw InputError(fmt::format("the library {} has no symbol {}", in_quotes(library), gen::in_quotes(symbol)));
  // A library built with -ffast-math turns on flush-to-zero as it loads.
  std::fesetenv(FE_DFL_ENV);
  return address;
}

check::BitsFunction load_function(const std::string& library, const std::string& symbol, const Subject& subject,
                                  Mode mode, bool takes_double) {
  void* address = load_symbol(library, symbol);

  const Format& format = subject.format();
  const size_t arguments = subject.arguments();
  if (takes_double) {
    return [=, &format](const uint32_t* x, uint32_t* y, size_t n) {
      double values[check::kMostArguments * kBlockSize];
      format.decode_each(x, arguments * n, values);
      const auto unary = reinterpret_cast<double (*)(double)>(address);
      const auto binary = reinterpret_cast<double (*)(double, double)>(address);
      for (size_t i = 0; i < n; ++i) values[i] = arguments == 1 ? unary(values[i]) : binary(values[i], values[n + i]);
      format.round_block(values, n, mode, y);
    };
  }
  if (format.width == 32) return (format.is_posit() ? calling<uint32_t> : calling<float, uint32_t>)(address, arguments);
  return (format.width == 16 ? calling<uint16_t> : calling<uint8_t>)(address, arguments);
}

}  // namespace halfulp::gen
