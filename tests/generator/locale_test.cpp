// A program's locale changes nothing that the generator writes. scripts/test makes the locale.
#include <clocale>
#include <halfulp/generator.hpp>
#include <locale>

#include "examples/reduction/reduction.hpp"
#include "formats/format.hpp"
#include "support.hpp"

namespace halfulp::gen {
namespace {

struct WithoutPoles : Log2 {
  static std::optional<double> special(double x) {
    return x > 0 && x < HUGE_VAL ? std::nullopt : std::optional<double>(NAN);
  }
};

std::string written() {
  const generator::Result result = generator::generate(
      {.name = "f", .function = "1.0*log2(x)+0.0", .format = "f16", .shapes = {{.lowest_power = 1}}}, WithoutPoles{});
  return result.source + find_format("p32").decimal(0x40000001) + find_format("f16").decimal(0x3c01);
}

TEST(Locale, ADecimalCommaChangesNoByte) {
  constexpr const char* kGerman = "de_DE.UTF-8";
  const std::string plain = written();
  if (std::setlocale(LC_ALL, kGerman) == nullptr) GTEST_SKIP() << "there is no locale " << kGerman;
  std::locale::global(std::locale(kGerman));
  const std::string half = std::to_string(0.5);
  const std::string german = written();
  std::locale::global(std::locale::classic());
  EXPECT_EQ(half, "0,500000");
  EXPECT_EQ(german, plain);
}

}  // namespace
}  // namespace halfulp::gen
