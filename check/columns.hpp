// Columns of bit patterns, whose elements may have any size.
#pragma once

#include <cstdint>
#include <cstring>
#include <functional>
#include <span>

#include "check/catalogue.hpp"

namespace halfulp::check {

// An array function. x has one column of n elements for each argument, and y one for each result. An integer result
// takes the room of an element.
using ArrayFunction = std::function<void(const void* x, void* y, size_t n)>;

// Calls use(Word()) with the unsigned type of so many bytes.
auto with_word_of(size_t bytes, auto use) {
  return bytes == sizeof(uint32_t) ? use(uint32_t()) : (bytes == sizeof(uint16_t) ? use(uint16_t()) : use(uint64_t()));
}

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

// An element of 16 bytes is two words, the low one first. Of the others, the high word is 0.
inline halfulp_binary128 load_words(const void* columns, size_t bytes, size_t i) {
  if (bytes <= 8) return {load_element(columns, bytes, i), 0};
  return {load_element(columns, 8, 2 * i), load_element(columns, 8, 2 * i + 1)};
}
inline void store_words(void* columns, size_t bytes, size_t i, halfulp_binary128 words) {
  if (bytes <= 8) return store_element(columns, bytes, i, words.low);
  store_element(columns, 8, 2 * i, words.low);
  store_element(columns, 8, 2 * i + 1, words.high);
}

// The bytes of each element, and from its start to that of the next.
struct Layout {
  size_t bytes;
  size_t stride;
};
// Each is cut off, or filled up with zeros. One of more than 8 bytes takes at least 8.
void copy_elements(const void* from, Layout from_layout, void* to, Layout to_layout, size_t n);

// Room for so many elements.
inline std::vector<uint64_t> blank_columns(size_t elements, size_t bytes) {
  return std::vector<uint64_t>(bytes <= 8 ? elements : 2 * elements);
}
inline std::vector<uint64_t> columns_of(std::span<const Input> inputs, size_t arguments, size_t bytes) {
  std::vector<uint64_t> columns = blank_columns(arguments * inputs.size(), bytes);
  for (size_t k = 0; k < arguments; ++k) {
    for (size_t i = 0; i < inputs.size(); ++i)
      store_words(columns.data(), bytes, k * inputs.size() + i,
                  {inputs[i][k], bytes <= 8 ? 0 : inputs[i][kHighWords + k]});
  }
  return columns;
}

}  // namespace halfulp::check
