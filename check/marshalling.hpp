// An array form whose elements are not those of its columns. They are made and taken apart by their bits.
#pragma once

#include <tuple>
#include <vector>

#include "check/columns.hpp"

namespace halfulp::check {

// What one parameter points to.
template <class Parameter>
class Marshalled {
  using Element = std::remove_const_t<std::remove_pointer_t<Parameter>>;
  static constexpr bool kIsResult = std::is_same_v<Parameter, Element*>;
  static constexpr size_t kParts = requires(Element z) { z.im; }
  ? 2 : 1;
  static constexpr size_t kPartBytes = sizeof(Element) / kParts;
  static constexpr bool kIsExtended =
      HALFULP_IF_F80(std::is_same_v<Element, long double> || std::is_same_v<Element, halfulp_complex_f80> ||) false;
  // The x87's numbers are followed by padding.
  static constexpr Layout kLayout = {kIsExtended ? 10 : kPartBytes, sizeof(Element)};

 public:
  // It takes its columns from the front of x.
  Marshalled(const char*& x, size_t bytes, size_t n) : n_(n), elements_((n + 1) * sizeof(Element)) {
    for (size_t part = 0; !kIsResult && !std::is_same_v<Parameter, size_t> && part < kParts; ++part, x += n * bytes)
      copy_elements(x, {bytes, bytes}, &elements_[part * kPartBytes], kLayout, n);
  }

  Parameter argument() {
    if constexpr (std::is_same_v<Parameter, size_t>) {
      return n_;
    } else if constexpr (std::is_pointer_v<Parameter>) {
      return elements();
    } else {
      return *elements();
    }
  }

  // It adds its columns at y.
  void deliver(char*& y, size_t bytes) {
    for (size_t part = 0; kIsResult && part < kParts; ++part, y += n_ * bytes) {
      if constexpr (std::is_integral_v<Element>) {
        for (size_t i = 0; i < n_; ++i) store_words(y, bytes, i, {static_cast<uint64_t>(elements()[i]), 0});
      } else {
        copy_elements(&elements_[part * kPartBytes], kLayout, y, {bytes, bytes}, n_);
      }
    }
  }

 private:
  Element* elements() { return reinterpret_cast<Element*>(elements_.data()); }

  size_t n_;
  std::vector<char> elements_;
};

// On columns of so many bytes.
template <class... Parameters>
ArrayFunction marshalled(void (* /*array form*/)(Parameters...), auto form, size_t bytes) {
  return [form, bytes](const void* x, void* y, size_t n) {
    const auto* next_argument = static_cast<const char*>(x);
    auto* next_result = static_cast<char*>(y);
    std::tuple<Marshalled<Parameters>...> all = {Marshalled<Parameters>(next_argument, bytes, n)...};
    std::apply(
        [&](auto&... each) {
          form(each.argument()...);
          (each.deliver(next_result, bytes), ...);
        },
        all);
  };
}

}  // namespace halfulp::check
