#include "emit/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emit/text.hpp"
#include "header_templates.hpp"  // CMake makes it from the files in templates/
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

constexpr int kHeaderVersion = 1;

// Printable ASCII on one line. The text goes into line comments, each ended by a full stop, so that only a line break
// could end one early; the space in "* /" and "? ?" is for tools that read less carefully than compilers.
std::string for_comment(const std::string& text) {
  std::string result;
  for (const char c : text) {
    const char last = result.empty() ? ' ' : result.back();
    if ((last == '*' && c == '/') || (last == '/' && c == '*') || (last == '?' && c == '?')) result += ' ';
    result += (c >= ' ' && c <= '~' && c != '\\') ? c : ' ';
  }
  return result;
}

// Replaces each @KEY@, in one pass.
std::string fill(std::string_view pattern, const std::map<std::string, std::string, std::less<>>& values) {
  std::string text;
  for (size_t open = 0; (open = pattern.find('@')) != std::string_view::npos;) {
    const size_t close = pattern.find('@', open + 1);
    text += std::string(pattern.substr(0, open)) + values.at(std::string(pattern.substr(open + 1, close - open - 1)));
    pattern.remove_prefix(close + 1);
  }
  return text + std::string(pattern);
}

std::string c_constant(double x) {
  if (std::isnan(x)) return "(double)NAN";
  if (std::isinf(x)) return x < 0 ? "-HUGE_VAL" : "HUGE_VAL";
  return x == 0 ? fmt::format("{:.1f}", x) : hex_float(x);
}

}  // namespace

void require_identifier(const std::string& name) {
  static constexpr std::string_view kKeywords =
      " auto bool break case char class const continue default delete do double else enum extern float for goto if "
      "inline int long namespace new operator register restrict return short signed sizeof static struct switch "
      "template this typedef union unsigned void volatile while ";
  const auto is_word = [](char c) { return c == '_' || is_ascii_letter(c) || is_ascii_digit(c); };
  constexpr size_t kLongest = 100;
  if (name.empty() || name.size() > kLongest || !std::ranges::all_of(name, is_word) || is_ascii_digit(name[0]) ||
      kKeywords.find(" " + name + " ") != std::string_view::npos) {
    throw InputError(
        fmt::format("--name {} is not a C identifier: up to {} letters, digits and underscores, with no "
                    "digit first, and not a keyword",
                    in_quotes(name), kLongest));
  }
}

void require_header_name(const std::string& name) {
  require_identifier(name);
  // Those of ISO C and POSIX, those that they include on common systems, and ours.
  static constexpr std::string_view kHeaders =
      " aio alloca assert complex cpio ctype dirent dlfcn endian errno fcntl features fenv float fmtmsg fnmatch ftw "
      "glob grp halfulp iconv intrin inttypes io iso646 langinfo libgen libintl limits locale malloc math memory "
      "monetary mqueue ndbm netdb nl_types poll process pthread pwd regex sched search semaphore setjmp signal spawn "
      "stdalign stdarg stdatomic stdbit stdbool stdckdint stdcountof stddef stdint stdio stdlib stdmchar stdnoreturn "
      "string strings stropts syslog tar termios tgmath threads time trace uchar ucontext ulimit unistd utime utmpx "
      "wchar wctype windows wordexp arm_neon arm_sve cpuid getopt syscall xlocale ";
  // Some file systems ignore case.
  const std::string plain = trimmed_lower_case(name);
  if (kHeaders.find(" " + plain + " ") != std::string_view::npos || plain.ends_with("intrin")) {
    throw InputError(
        fmt::format("--name {0} would write {0}.h, which hides the system's header; try --name my_{0}", name));
  }
}

std::string emit_header(const PiecewiseTable& table, const Format& format, const HeaderLabels& labels) {
  std::vector<std::string> nodes;
  std::vector<std::string> cells;
  std::vector<std::string> centres;
  std::vector<std::string> terms;
  for (const auto [base, shift] : table.nodes) nodes.push_back(fmt::format("{{0x{:08x}u, {:2}}}", base, shift));
  for (const uint16_t cell : table.cells) cells.push_back(fmt::format("{:5}", cell));
  for (const Row& row : table.rows) {
    centres.push_back(c_constant(row.centre));
    for (int i = 0; i < table.terms; ++i) terms.push_back(c_constant(row.coefficients[i]));
  }
  const bool is_float = format.name == "f32";
  std::map<std::string, std::string, std::less<>> values = {
      {"VERSION", std::to_string(kHeaderVersion)},
      {"F", labels.name + "_" + format.name},
      {"FORMAT", format.name},
      {"FORMULA", for_comment(labels.formula)},
      {"RANGE", for_comment(labels.range)},
      {"COMMAND", for_comment(labels.command)},
      {"NO_VALUE", format.is_posit() ? "NaR" : "NaN"},
      {"INPUTS", std::to_string(format.inputs())},
      {"BYTES", std::to_string(table.bytes())},
      {"TYPE", is_float ? "float" : fmt::format("uint{}_t", format.width)},
      {"TYPE_NOTE", is_float ? "IEEE binary32" : "bit patterns"},
      {"IS_FLOAT", is_float ? "1" : "0"},
      {"WIDTH", std::to_string(format.width)},
      {"FRACTION_BITS", std::to_string(format.width - 1 - format.exponent_bits)},
      {"BIAS", std::to_string((1 << format.exponent_bits) / 2 - 1)},
      {"TERMS", std::to_string(table.terms)},
      {"TOP_SHIFT", std::to_string(table.top_shift)},
      {"NODES", columns(nodes, 6)},
      {"CELLS", columns(cells, 16)},
      {"CENTRES", columns(centres, 4)},
      {"ROWS", columns(terms, 4)}};
  values["CONVERSIONS"] =
      fill(format.is_posit() ? kPositTemplate : (is_float ? kFloatTemplate : kSmallFloatTemplate), values);
  return fill(kFunctionTemplate, values);
}

}  // namespace halfulp::gen
