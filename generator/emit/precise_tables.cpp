#include "emit/precise_tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "arithmetic/precise/wide.hpp"
#include "emit/text.hpp"
#include "formula/enclosure.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

constexpr slong kTablePrecision = 8192;
constexpr int kTableLimbs = detail::precise::kMostLimbs;

// The limbs of floor(value 2^shift), the highest first.
std::vector<std::string> limbs_of(const Enclosure& value, slong shift, int count) {
  const auto floor = [&](Ball end) {
    arb_mul_2exp_si(end, end, shift);
    fmpz_t whole;
    fmpz_init(whole);
    arf_get_fmpz(whole, end.middle(), ARF_RND_FLOOR);
    mpz_class result;
    fmpz_get_mpz(result.get_mpz_t(), whole);
    fmpz_clear(whole);
    return result;
  };
  const mpz_class digits = floor(value.low);
  if (value.state != Enclosure::kReal || digits != floor(value.high)) throw LimitError("a precise table is undecided");
  std::vector<std::string> limbs;
  for (int i = count - 1; i >= 0; --i) limbs.push_back(fmt::format("0x{:016x}", mpz_class(digits >> 64 * i).get_ui()));
  return limbs;
}

std::string constant_text(const Enclosure& value, int limbs) {
  const slong exponent = arb_is_zero(value.low) != 0 ? 0 : arf_abs_bound_lt_2exp_si(value.low.middle());
  return fmt::format("{{{{{}}}, {}}}", fmt::join(limbs_of(value, 64 * limbs - exponent, limbs), ", "), exponent);
}

std::string constant_text(const Formula& formula, int index, int limbs = kTableLimbs) {
  return constant_text(enclose(formula, index, index, kTablePrecision), limbs);
}

std::string one_constant(const char* name, const char* formula) {
  return fmt::format("// {}\ninline constexpr Constant {} = {};\n", formula, name,
                     constant_text(parse_formula(formula), 0));
}

std::string table_text(const char* name, const char* formula, int size, int limbs = kTableLimbs) {
  const Names none;
  std::vector<std::string> entries(size);
  for (int i = 0; i < size; ++i) entries[i] = constant_text(parse_formula(formula, &none), i, limbs);
  return fmt::format("\n// Entry x is {}.\ninline constexpr Constant {}[] = {{\n{}}};\n", formula, name,
                     columns(entries, 1));
}

std::string opening(const char* header) {
  return fmt::format(
      "// halfulp generate {} --out src/arithmetic/precise\n// Generated. Do not edit.\n// clang-format off\n#pragma "
      "once\n\n"
      "#include \"arithmetic/precise/{}\"\n\nnamespace halfulp::detail::precise {{\n\n",
      kPreciseTablesName, header);
}
constexpr const char* kClosing = "\n}  // namespace halfulp::detail::precise\n";

// Only the double-doubles of the x87's format read these, so two limbs are enough.
OutputFile paired_tables() {
  constexpr int kRows = 7 * 64 + 1;
  return {"paired_tables.hpp", opening("limbs.hpp") + table_text("kErfcAtSteps", "erfc(x/64)", kRows, 2).substr(1) +
                                   table_text("kErfSlopes", "2*exp(-(x/64)^2)/sqrt(pi)", kRows, 2) + kClosing};
}

OutputFile wide_tables() {
  std::string text = opening("wide.hpp");
  for (const auto& [name, formula] : {std::pair("LogTwo", "log(2)"), {"LogTen", "log(10)"}, {"Pi", "pi"}}) {
    text += fmt::format("// {}\ninline constexpr WideConstant kWide{} = {};\n", formula, name,
                        constant_text(parse_formula(formula), 0, detail::precise::kWidestLimbs));
  }
  Ball euler;
  arb_const_euler(euler, kTablePrecision);
  text += fmt::format("// Euler's constant\ninline constexpr WideConstant kWideEuler = {};\n",
                      constant_text(Intervals(kTablePrecision).hull({euler}), detail::precise::kWidestLimbs));
  return {"wide_tables.hpp", text + kClosing};
}

}  // namespace

std::vector<OutputFile> emit_precise_tables() {
  std::string text = opening("limbs.hpp");
  for (const auto& [name, formula] : {std::pair("kLogTwo", "log(2)"),
                                      {"kLogTen", "log(10)"},
                                      {"kLog2E", "1/log(2)"},
                                      {"kLog10E", "1/log(10)"},
                                      {"kLog2Ten", "log2(10)"},
                                      {"kPi", "pi"},
                                      {"kInversePi", "1/pi"},
                                      {"kInverseRootPi", "1/sqrt(pi)"},
                                      {"kHalfLogTwoPi", "log(2*pi)/2"}}) {
    text += one_constant(name, formula);
  }
  // Two limbs before the point, those that the largest angle skips, and the widest window.
  constexpr int kLongLimbs = 2 + detail::precise::kLargestAngle / 64 + kTableLimbs + 3;
  const Enclosure inverse_pi = enclose(parse_formula("1/pi"), 0, 0, 64 * slong{kLongLimbs} + kTablePrecision);
  text += fmt::format(
      "\n// 1/pi, from two limbs before the point.\ninline constexpr uint64_t kLongInversePi[] = {{\n{}}};\n",
      columns(limbs_of(inverse_pi, 64 * (kLongLimbs - 2), kLongLimbs), 4));
  text += table_text("kPowersOfTwo", "2^(x/64)", 64) + table_text("kSines", "sinpi(x/128)", 65) +
          table_text("kArcTangents", "atanpi(x/64)", 65) + table_text("kInverses", "1/(x+1)", 96) +
          table_text("kInverseFactorials", "1/tgamma(x+1)", 72) +
          table_text("kStirling", "abs(bernoulli(2*x+2))/((2*x+2)*(2*x+1))", 64);
  return {{"tables.hpp", text + kClosing}, wide_tables(), paired_tables()};
}

}  // namespace halfulp::gen
