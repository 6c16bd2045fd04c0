// The names of formats and modes, as other languages and standards spell them.
#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "formats/format.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

// Each name, then its other spellings.
const std::vector<std::string> kFormatNames = {"f32 float single fp32 float32 binary32",
                                               "f64 double fp64 float64 binary64",
                                               "f80 extended fp80 float80 x87",
                                               "f128 quad fp128 float128 binary128",
                                               "f16 half fp16 float16 binary16",
                                               "bf16 bfloat bfloat16",
                                               "p32 posit32",
                                               "p16 posit16",
                                               "p8 posit8",
                                               "e4m3 e4m3fn float8e4m3fn",
                                               "e4m3sat e4m3satfinite",
                                               "e5m2 float8e5m2",
                                               "e5m2sat e5m2satfinite"};
const std::vector<std::string> kModeSpellings = {
    "nearest near even rn rne rte rndn tonearest nearesteven tonearesteven tiestoeven halfeven",
    "up upward upwards ru rup rtp rndu ceil ceiling towardpositive towardspositive",
    "down downward downwards rd rdn rtn rndd floor towardnegative towardsnegative",
    "zero rz rtz rndz trunc truncate chop tozero towardzero towardszero"};

// In lower case, and without what only decorates it: np.float16, _Float16, float16_t, FE_TONEAREST, round-toward-zero.
std::string bare(std::string_view name) {
  std::string word = trimmed_lower_case(name);
  word.erase(0, word.find_last_of(".:") + 1);
  if (word.ends_with("_t")) word.resize(word.size() - 2);
  for (const std::string_view start : {"fe_", "mpfr_", "halfulp_", "round"}) {
    if (word.starts_with(start)) word.erase(0, start.size());
  }
  std::erase_if(word, [](char c) { return c == '_' || c == '-' || c == ' '; });
  return word;
}

// The first word of the list that has this name.
std::string main_name(const char* kind, std::string_view name, const std::vector<std::string>& lists) {
  const std::string word = bare(name);
  const auto digits_of = [](std::string text) {
    std::erase_if(text, [](char c) { return !is_ascii_digit(c); });
    return text;
  };
  std::string all;
  std::vector<std::string> alike;
  for (const std::string& list : lists) {
    std::string first = list.substr(0, list.find(' '));
    std::istringstream spellings(list);
    for (std::string spelling; spellings >> spelling;) {
      if (spelling == word) return first;
      // One letter or digit is all that tells fp8 from p8, and rna from rne.
      const bool is_telling = spelling == first || spelling.size() > 4;
      if (is_telling && word.starts_with(spelling[0]) &&
          std::ranges::is_permutation(digits_of(word), digits_of(spelling)))
        alike.push_back(spelling);
    }
    all += (all.empty() ? "" : ", ") + first;
  }
  const std::string message = unknown_name(kind, name, alike);
  throw InputError(message.ends_with('?') ? message : fmt::format("{}; there are {}", message, all));
}

}  // namespace

const Format& find_format(std::string_view name) {
  const Format& format = find_library_format(name);
  if (!format.is_narrow())
    throw InputError(fmt::format("the format must have at most 32 bits, and {} has more", format.name));
  return format;
}

const Format& find_library_format(std::string_view name) {
  static const std::vector<Format> kOthers = {{"f64", 64, 11, 0}, {"f80", 80, 15, 0}, {"f128", 128, 15, 0}};
  const std::string main = main_name("format", name, kFormatNames);
  const auto found = std::ranges::find(all_formats(), main, &Format::name);
  return found == all_formats().end() ? *std::ranges::find(kOthers, main, &Format::name) : *found;
}

Mode find_mode(std::string_view name) {
  const std::string main = main_name("mode", name, kModeSpellings);
  return *std::ranges::find_if(check::kAllModes, [&](Mode mode) { return main == check::kModeNames[mode]; });
}

}  // namespace halfulp::gen
