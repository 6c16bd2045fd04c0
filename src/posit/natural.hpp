// Whole numbers below 2^832, for reading text exactly. The C library's strtod is not exact everywhere.
#pragma once

#include <cstdint>

namespace halfulp::detail {

class Natural {
 public:
  explicit Natural(uint32_t value) : words_{value} {}

  void multiply_add(uint32_t factor, uint64_t addend) {
    for (uint32_t& word : words_) {
      addend += uint64_t{word} * factor;
      word = static_cast<uint32_t>(addend);
      addend >>= 32;
    }
  }

  // The bits of the double a / b, rounded to odd. Neither is 0.
  friend uint64_t quotient_to_odd(Natural a, Natural b) {
    uint64_t bits = 1023;
    for (; !a.is_below(b); ++bits) b.multiply_add(2, 0);
    for (; a.is_below(b); --bits) a.multiply_add(2, 0);
    a.subtract(b);
    for (int place = 0; place < 52; ++place) {
      a.multiply_add(2, 0);
      bits = 2 * bits + (a.is_below(b) ? 0 : 1);
      if (bits % 2 != 0) a.subtract(b);
    }
    return bits | uint64_t{Natural(0).is_below(a)};
  }

 private:
  static constexpr int kWords = 26;

  [[nodiscard]] bool is_below(const Natural& other) const {
    int i = kWords - 1;
    while (i > 0 && words_[i] == other.words_[i]) --i;
    return words_[i] < other.words_[i];
  }
  void subtract(const Natural& other) {
    uint64_t borrow = 0;
    for (int i = 0; i < kWords; ++i) {
      const uint64_t difference = uint64_t{words_[i]} - other.words_[i] - borrow;
      words_[i] = static_cast<uint32_t>(difference);
      borrow = difference >> 63;
    }
  }

  uint32_t words_[kWords];
};

}  // namespace halfulp::detail
