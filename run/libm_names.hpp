// Recognises symbols and files that have to do with libm. The watching library uses it too, so it allocates nothing.
#pragma once

#include <algorithm>
#include <string_view>

namespace halfulp::run {

inline bool is_inexact_stem(std::string_view stem) {
  static constexpr std::string_view kStems[] = {
#define HALFULP_STEM_f32(name)
#define HALFULP_STEM_p32(name)
#define HALFULP_STEM_f64(name) #name,
#define HALFULP_FUNCTION(name, signature, format) HALFULP_STEM_##format(name)
#include <halfulp/functions.inc>
      "logp1", "pow10", "gamma"};
  return std::ranges::find(kStems, stem) != std::end(kStems);
}

// Such as exp, expl, lgammaf128_r, __exp_finite and _ZGVdN4v_exp.
inline bool is_inexact_name(std::string_view name) {
  const auto cut_ending = [](std::string_view& text, std::string_view ending) {
    const bool has_it = text.ends_with(ending);
    if (has_it) text.remove_suffix(ending.size());
    return has_it;
  };
  if (name.starts_with("_ZGV") && name.size() > 5 && (name[5] == 'N' || name[5] == 'M'))
    name.remove_prefix(name.find('_', 4) + 1);
  if (name.starts_with("__") && cut_ending(name, "_finite")) name.remove_prefix(2);
  cut_ending(name, "_r");
  for (const std::string_view type : {"", "f", "l", "f32", "f64", "f128", "f32x", "f64x"}) {
    std::string_view stem = name;
    if (cut_ending(stem, type) && is_inexact_stem(stem)) return true;
  }
  return false;
}

inline std::string_view file_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }
inline bool is_ours(std::string_view path) { return file_name(path).starts_with("libhalfulp"); }
inline bool is_system_libm(std::string_view path) {
  const std::string_view name = file_name(path);
  return name.starts_with("libm.so") || name.starts_with("libm-2.") || name.starts_with("libmvec") ||
         name.starts_with("libc.so") || name.starts_with("ld-musl");
}

}  // namespace halfulp::run
