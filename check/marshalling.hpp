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
  static constexpr size_t kExtendedBytes = 10;

 public:
  // It takes its columns from the front of x.
  Marshalled(const char*& x, size_t bytes, size_t n) : elements_(n + 1) {
    for (size_t part = 0; !kIsResult && !std::is_same_v<Parameter, size_t> && part < kParts; ++part, x += n * bytes) {
      for (size_t i = 0; i < n; ++i) {
        const halfulp_binary128 words = load_words(x, bytes, i);
        kIsExtended ? void(std::memcpy(place(i, part), &words, kExtendedBytes))
                    : store_words(place(i, part), kPartBytes, 0, words);
      }
    }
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

  // It adds its columns at y.
  void deliver(char*& y, size_t bytes) {
    const size_t n = elements_.size() - 1;
    for (size_t part = 0; kIsResult && part < kParts; ++part, y += n * bytes) {
      for (size_t i = 0; i < n; ++i) {
        halfulp_binary128 words = {};
        if constexpr (std::is_integral_v<Element>) {
          words.low = static_cast<uint64_t>(elements_[i]);
        } else {
          kIsExtended ? void(std::memcpy(&words, place(i, part), kExtendedBytes))
                      : void(words = load_words(place(i, part), kPartBytes, 0));
        }
        store_words(y, bytes, i, words);
      }
    }
  }

 private:
  void* place(size_t i, size_t part) { return reinterpret_cast<char*>(&elements_[i]) + part * kPartBytes; }

  std::vector<Element> elements_;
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
