// With its definition alone, every function is right in every format, even in one that the library does not have.
#include "all_definition.hpp"
#include "evaluate/entries.hpp"
#include "formats/binary32.hpp"
#include "formats/binary64.hpp"
#include "formats/posit32.hpp"
#include "support.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen {
namespace {

// All that a new format takes.
template <int ExponentBits>
struct SmallFloat {
  using Element = uint32_t;
  static constexpr detail::IeeeShape kShape = {.exponent_width = ExponentBits, .fraction_width = 15 - ExponentBits};
  static constexpr detail::Resolution kResolution = detail::resolution_of(kShape);

  static detail::Number to_number(uint32_t x) { return detail::Number::of_ieee(kShape, x); }
  static uint32_t from_number(const detail::Number& x, halfulp_mode mode) {
    return detail::encode_ieee(kShape, x, mode);
  }
};

// Empty for a joint function.
template <class Kind, class F>
check::ArrayFunction by_definition_in() {
  using T = typename Kind::Element;
  if constexpr (detail::UnaryDefinition<F> || detail::BinaryDefinition<F>) {
    return [](const void* in, void* out, size_t n) {
      const T* x = static_cast<const T*>(in);
      for (size_t i = 0; i < n; ++i) {
        const T second = x[detail::BinaryDefinition<F> ? n + i : i];
        static_cast<T*>(out)[i] = detail::round_definition<Kind, F>(detail::current_mode(), x[i], second);
      }
    };
  }
  return nullptr;
}

void expect_right(const char* name, const char* format_name, const check::ArrayFunction& definition) {
  const check::Shipped* shipped = check::find_shipped(name, format_name);
  if (!definition || shipped == nullptr) return;
  const Format& format = find_library_format(format_name);
  const std::unique_ptr<Subject> subject = Subject::of(*shipped, format);
  Selection selection = {.samples = 2000, .listed = shipped->hard_inputs()};
  const std::vector<double> specials = {0,  0x1p-140, 0x1p-30, 0.25, 0.5,  1,      2,        3,
                                        10, 27,       128,     150,  1000, 0x1p60, HUGE_VAL, NAN};
  for (size_t i = 0; i < 4 * specials.size() * (subject->arguments == 2 ? specials.size() : 1); ++i) {
    const double second = specials[i / 4 / specials.size()] * (i % 4 < 2 ? 1 : -1);
    selection.listed.push_back({format.pattern_of(specials[i / 4 % specials.size()] * (i % 2 == 0 ? 1 : -1)),
                                subject->arguments == 2 ? format.pattern_of(second) : 0});
  }
  check::Shipped function = {*shipped};
  function.backends[detail::kScalar] = definition;
  const Verification found =
      verify(*subject, selection, function, {{format.modes().begin(), format.modes().end()}, {detail::kScalar}});
  EXPECT_GT(found.inputs, 2000U);
  for (const Wrong& wrong : found.first_wrong) {
    ADD_FAILURE() << name << " " << format_name << std::hex << " of " << wrong.input[0] << " " << wrong.input[1]
                  << " in mode " << wrong.mode << " gives " << format.hex(wrong.actual) << " for "
                  << format.hex(wrong.expected);
  }
}

TEST(Definitions, GiveTheOraclesResultsAndFlagsInTheLibrarysFormats) {
#define HALFULP_FUNCTION(name, signature, format) \
  expect_right(#name, #format, by_definition_in<detail::format##_format, detail::name##_function>());
#include <halfulp/functions.inc>
}

void expect_right_in_small(const char* name, const char* format_name, const check::ArrayFunction& definition) {
  const check::Listed* listed = check::find_listed(name, "f32");
  if (!definition || listed->signature.arguments != 1) return;
  const std::unique_ptr<Subject> subject = Subject::of(*listed, find_format(format_name));
  const Selection selection = {.samples = 500, .listed = subject->hard_inputs()};
  for (const Mode mode : check::kAllModes) {
    const Errors errors = audit(subject->auditor(selection, definition, mode), {}, {}).total;
    EXPECT_TRUE(errors.inputs > 500 && errors.wrong == 0) << name << " " << format_name << " " << mode;
  }
}

TEST(Definitions, GiveTheOraclesResultsInNewFormats) {
#define HALFULP_FUNCTION(name, signature, format)                                                     \
  if (#format == std::string("f32")) {                                                                \
    expect_right_in_small(#name, "f16", by_definition_in<SmallFloat<5>, detail::name##_function>());  \
    expect_right_in_small(#name, "bf16", by_definition_in<SmallFloat<8>, detail::name##_function>()); \
  }
#include <halfulp/functions.inc>
}

}  // namespace
}  // namespace halfulp::gen
