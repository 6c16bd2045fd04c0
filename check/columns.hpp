// Columns of bit patterns, whose elements may have any size.
#pragma once

#include <cstdint>
#include <cstring>
#include <functional>

namespace halfulp::check {

// An array function. x has one column of n elements for each argument, and y one for each result. An integer result
// takes the room of an element.
using ArrayFunction = std::function<void(const void* x, void* y, size_t n)>;

// Calls use(Word()) with the unsigned type of so many bytes.
auto with_word_of(size_t bytes, auto use) { return bytes == sizeof(uint32_t) ? use(uint32_t()) : use(uint64_t()); }

inline uint64_t load_element(const void* columns, size_t bytes, size_t i) {
  return with_word_of(bytes, [&](auto word) {
    std::memcpy(&word, static_cast<const char*>(columns) + i * sizeof word, sizeof word);
    return uint64_t{word};
  });
}
inline void store_element(void* columns, size_t bytes, size_t i, uint64_t bits) {
  with_word_of(bytes, [&](auto word) {
    word = static_cast<decltype(word)>(bits);
    std::memcpy(static_cast<char*>(columns) + i * sizeof word, &word, sizeof word);
  });
}

}  // namespace halfulp::check
