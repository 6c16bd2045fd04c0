// The array form of a composed function, on columns of 8 bytes. Its elements are made and taken apart by their bits.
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

 public:
  // It takes its columns from the front of x.
  Marshalled(const uint64_t*& x, size_t n) : elements_(n + 1) {
    if (kIsResult || std::is_same_v<Parameter, size_t>) return;
    for (size_t i = 0; i < kParts * n; ++i)
      store_element(elements_.data(), kPartBytes, i % n * kParts + i / n, load_element(x, sizeof *x, i));
    x += kParts * n;
  }

  Parameter argument() {
    if constexpr (std::is_same_v<Parameter, size_t>) {
      return elements_.size() - 1;
    } else if constexpr (std::is_pointer_v<Parameter>) {
      return elements_.data();
    } else {
      return elements_[0];
    }
  }

  void deliver(void* y) const {
    const size_t n = elements_.size() - 1;
    for (size_t i = 0; kIsResult && i < kParts * n; ++i)
      store_element(y, sizeof(uint64_t), i, load_element(elements_.data(), kPartBytes, i % n * kParts + i / n));
  }

 private:
  std::vector<Element> elements_;
};

template <class... Parameters>
ArrayFunction marshalled(void (* /*array form*/)(Parameters...), auto form) {
  return [form](const void* x, void* y, size_t n) {
    const auto* next = static_cast<const uint64_t*>(x);
    std::tuple<Marshalled<Parameters>...> all = {Marshalled<Parameters>(next, n)...};
    std::apply(
        [&](auto&... each) {
          form(each.argument()...);
          (each.deliver(y), ...);
        },
        all);
  };
}

}  // namespace halfulp::check
