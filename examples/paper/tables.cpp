// paper_tables FILE: writes the constants and tables of reductions.hpp.
#include <fstream>
#include <halfulp/generator.hpp>
#include <iostream>
#include <sstream>

namespace {

using halfulp::generator::table_source;
using halfulp::generator::tabulate;

std::string table(const std::string& name, const std::string& formula, size_t count) {
  return "\n// " + formula + "\n" + table_source(name, tabulate(formula, count));
}

// A constant to 106 bits.
std::string high_and_low(const std::string& name, const std::string& formula) {
  const double high = tabulate(formula, 1)[0];
  std::ostringstream rest;
  rest << formula << " - " << std::hexfloat << high;
  return "\n// " + formula + "\n" + table_source(name, {high, tabulate(rest.str(), 1)[0]});
}

std::string for_base(const std::string& suffix, const std::string& base) {
  return table("kLogs" + suffix, "log(1 + x/128)/log(" + base + ")", 128) +
         high_and_low("kLogTwo" + suffix, "log(2)/log(" + base + ")") +
         table("kOctaves" + suffix, "log2(" + base + ")", 1);
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::cerr << "usage: paper_tables FILE\n";
    return 2;
  }
  std::ofstream file(argv[1]);
  file << "#pragma once\n"
       << for_base("E", "e") << for_base("Two", "2") << for_base("Ten", "10")
       << table("kReciprocals", "1/(1 + x/128)", 128) << table("kPowers", "2^(x/128)", 128)
       << table("kSinhOfOctaves", "(2^x - 2^-x)/2", 130) << table("kCoshOfOctaves", "(2^x + 2^-x)/2", 130)
       << table("kSinhOfSteps", "sinh(x*log(2)/64)", 64) << table("kCoshOfSteps", "cosh(x*log(2)/64)", 64)
       << table("kSines", "sinpi(x/512)", 257) << table("kCosines", "cospi(x/512)", 257) << table("kPi", "pi", 1);
  return file.flush() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
