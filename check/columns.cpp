#include "check/columns.hpp"

#include <algorithm>

namespace halfulp::check {

void copy_elements(const void* from, Layout from_layout, void* to, Layout to_layout, size_t n) {
  const auto* source = static_cast<const char*>(from);
  auto* target = static_cast<char*>(to);
  if (to_layout.bytes > sizeof(uint64_t)) {
    const size_t bytes = std::min(from_layout.bytes, to_layout.bytes);
    for (size_t i = 0; i < n; ++i) {
      std::memset(target + i * to_layout.stride, 0, to_layout.bytes);
      std::memcpy(target + i * to_layout.stride, source + i * from_layout.stride, bytes);
    }
    return;
  }
  with_word_of(from_layout.bytes, [=](auto given) {
    with_word_of(to_layout.bytes, [=](auto wanted) {
      const auto copy = [=](size_t from_stride, size_t to_stride) {
        for (size_t i = 0; i < n; ++i) {
          auto word = given;
          std::memcpy(&word, source + i * from_stride, sizeof word);
          const auto resized = static_cast<decltype(wanted)>(word);
          std::memcpy(target + i * to_stride, &resized, sizeof resized);
        }
      };
      // With constant strides the loop is vectorised.
      const bool is_dense = from_layout.stride == sizeof given && to_layout.stride == sizeof wanted;
      is_dense ? copy(sizeof given, sizeof wanted) : copy(from_layout.stride, to_layout.stride);
    });
  });
}

}  // namespace halfulp::check
