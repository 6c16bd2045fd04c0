#include "emit/header.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "emit/program_text.hpp"
#include "emit/text.hpp"
#include "header_templates.hpp"  // CMake makes it from the files in templates/
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

constexpr int kHeaderVersion = 2;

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

using Values = std::map<std::string, std::string, std::less<>>;

// Replaces each @KEY@, in one pass.
std::string fill(std::string_view pattern, const Values& values) {
  std::string text;
  for (size_t open = 0; (open = pattern.find('@')) != std::string_view::npos;) {
    const size_t close = pattern.find('@', open + 1);
    text += std::string(pattern.substr(0, open)) + values.at(std::string(pattern.substr(open + 1, close - open - 1)));
    pattern.remove_prefix(close + 1);
  }
  return text + std::string(pattern);
}

std::string doubles_text(const std::string& name, const std::vector<double>& values) {
  return values.empty() ? "" : array_text("static const double " + name, number_columns(values, 4));
}

void add_rows(const PiecewiseTable& table, Values& values) {
  const std::string& name = values.at("F");
  std::vector<std::string> nodes;
  std::vector<std::string> cells;
  std::vector<double> centres;
  std::vector<double> terms;
  for (const auto [base, shift] : table.nodes) nodes.push_back(fmt::format("{{0x{:08x}u, {:2}}}", base, shift));
  for (const uint16_t cell : table.cells) cells.push_back(fmt::format("{:5}", cell));
  for (const Row& row : table.rows) {
    centres.push_back(row.centre);
    terms.insert(terms.end(), row.coefficients.begin(), row.coefficients.begin() + table.terms);
  }
  values["NODES"] =
      array_text("static const struct {\n  uint32_t base, shift;\n} " + name + "_nodes", columns(nodes, 6));
  values["CELLS"] = array_text("static const uint16_t " + name + "_cells", columns(cells, 16));
  values["CENTRES"] = doubles_text(name + "_centres", centres);
  values["ROWS"] = doubles_text(name + "_rows", terms);
  values["ROW_VECTORS"] = fill(kRowVectorsTemplate, values);
}

void add_programs(const PiecewiseTable& table, Values& values) {
  const std::string& name = values.at("F");
  std::vector<std::string> names;
  bool has_root = false;
  for (const std::shared_ptr<const Program>& program : table.programs) {
    const std::string& own = names.emplace_back(fmt::format("{}_program{}", name, names.size()));
    values["PROGRAM_FUNCTIONS"] +=
        doubles_text(own + "_numbers", program->numbers) +
        fmt::format("static inline double {}(double v0) {{\n  (void)v0;\n{}  return r;\n}}\n\n", own,
                    scalar_statements(*program, name, own + "_numbers"));
    has_root = has_root || std::ranges::count(program->steps, Step::kSquareRoot, &Step::kind) != 0;
  }
  // No array may be empty, and no program sees a NaN or NaR.
  std::vector<std::string> inputs;
  std::vector<double> results;
  for (const auto [input, result] : table.listed) {
    inputs.push_back(fmt::format("0x{:08x}u", input));
    results.push_back(result);
  }
  if (inputs.empty())
    std::tie(inputs, results) = std::pair<decltype(inputs), decltype(results)>({values.at("UNSEEN")}, {0});
  values.insert({{"HAS_ROOT", has_root ? "1" : "0"},
                 {"NEEDS", has_root ? "needs no library but for sqrt, off x86 and AArch64" : "needs no library"},
                 {"HAS_PROGRAMS", names.empty() ? "0" : "1"},
                 {"PROGRAM_NAMES", fmt::to_string(fmt::join(names, ", "))},
                 {"LISTED_INPUTS", array_text("static const uint32_t " + name + "_listed", columns(inputs, 8))},
                 {"LISTED_RESULTS", doubles_text(name + "_results", results)},
                 {"LISTED_COUNT", std::to_string(inputs.size())}});
  values["PROGRAMS"] = names.empty() ? "" : fill(kProgramsTemplate, values);
}

struct VectorUnit {
  Values spellings;
  const char* test;
  // Beyond this cost, rows are the faster.
  int most_cost_beside_rows;
};
// The masked forms spare GCC 12 a false warning.
const VectorUnit kVectorUnits[] = {
    {{{"LANES", "8"},
      {"EXTENSIONS", "avx512f,avx512dq"},
      {"REGISTER", "__m512"},
      {"MM", "_mm512"},
      {"EXTREME", "_mm512_maskz_##which(0xffff, (__m512i)(pair)[0], (__m512i)(pair)[1])"},
      {"LARGER", "_mm512_maskz_max_pd(0xff, a, b)"},
      {"ROOT", "_mm512_maskz_sqrt_pd(0xff, x)"},
      {"WIDEN", "_mm512_maskz_cvtps_pd(0xff, _mm256_loadu_ps(x + i + k * 8))"},
      {"NARROW", "_mm256_storeu_ps(y + i + k * 8, _mm512_maskz_cvtpd_ps(0xff, r[k]))"},
      {"NONE_OPEN", "_mm512_test_epi32_mask((__m512i)open, (__m512i)open) == 0"}},
     R"(__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))",
     80},
    {{{"LANES", "4"},
      {"EXTENSIONS", "avx2,fma"},
      {"REGISTER", "__m256"},
      {"MM", "_mm256"},
      {"EXTREME", "_mm256_##which((__m256i)(pair)[0], (__m256i)(pair)[1])"},
      {"LARGER", "_mm256_max_pd(a, b)"},
      {"ROOT", "_mm256_sqrt_pd(x)"},
      {"WIDEN", "_mm256_cvtps_pd(_mm_loadu_ps(x + i + k * 4))"},
      {"NARROW", "_mm_storeu_ps(y + i + k * 4, _mm256_cvtpd_ps(r[k]))"},
      {"NONE_OPEN", "_mm256_movemask_ps((__m256)open) == 0"}},
     R"(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))",
     36}};

void add_quick_path(const PiecewiseTable& table, Values& values) {
  const std::string name = values.at("F");
  const auto float_bits = [](double x) { return fmt::format("{:#x}", std::bit_cast<uint32_t>(static_cast<float>(x))); };
  std::string units;
  values["QUICK_CALLS"] = values["QUICK_PATH"] = "";
  if (const std::optional<QuickPath>& path = table.quick) {
    values.insert({{"QUICK_NUMBERS", doubles_text(name + "_quick_numbers", path->program.numbers)},
                   {"LOWEST_INPUT_BITS", float_bits(-path->largest_negative)},
                   {"HIGHEST_INPUT_BITS", float_bits(path->largest_positive)},
                   {"LEAST_INPUT_BITS", float_bits(path->least_input)},
                   {"TAKES_ZEROS", path->takes_zeros ? "1" : "0"},
                   {"GUARD", std::to_string(path->guard)},
                   {"LEAST_RESULT_BITS", fmt::format("{:#x}", bits_of(path->least_result) >> 32)}});
    for (const VectorUnit& unit : kVectorUnits) {
      if (path->program.cost() > unit.most_cost_beside_rows && !table.has_everyday_programs) continue;
      Values own = values;
      own.insert(unit.spellings.begin(), unit.spellings.end());
      own["Q"] = fmt::format("{}_quick{}", name, own.at("LANES"));
      own["STATEMENTS"] = vector_statements(path->program, own.at("Q"), name + "_quick_numbers");
      units += fill(kQuickTemplate, own);
      values["QUICK_CALLS"] += fmt::format("  if (n - i >= 4 * {} && {})\n    i += {}(x + i, y + i, n - i);\n",
                                           own.at("LANES"), unit.test, own.at("Q"));
    }
  }
  values["HAS_QUICK_PATH"] = units.empty() ? "0" : "1";
  if (!units.empty()) values["QUICK_PATH"] = fill(kQuickTestsTemplate, values) + units;
}

// What kHeadingTemplate needs.
Values heading_values(const Format& format, const HeaderLabels& labels, size_t table_bytes) {
  return {{"VERSION", std::to_string(kHeaderVersion)},
          {"F", labels.name + "_" + format.name},
          {"FORMAT", format.name},
          {"FORMULA", for_comment(labels.formula)},
          {"RANGE", for_comment(labels.range)},
          {"COMMAND", for_comment(labels.command)},
          {"NO_VALUE", format.is_posit() ? "NaR" : "NaN"},
          {"OR_LIMIT", labels.takes_limits ? " or limit" : ""},
          {"INPUTS", std::to_string(format.inputs())},
          {"BYTES", std::to_string(table_bytes)},
          {"TYPE", format.name == "f32" ? "float" : fmt::format("uint{}_t", format.width)}};
}

}  // namespace

std::string emit_header(const std::vector<uint8_t>& results, const Format& format, const HeaderLabels& labels) {
  Values values = heading_values(format, labels, results.size());
  std::vector<std::string> patterns(results.size());
  std::ranges::transform(results, patterns.begin(), [&](uint8_t bits) { return format.hex(bits); });
  values["RESULTS"] = array_text("static const uint8_t " + values.at("F") + "_results", columns(patterns, 16));
  return fill(kHeadingTemplate, values) + fill(kLookupTemplate, values);
}

std::string emit_header(const PiecewiseTable& table, const Format& format, const HeaderLabels& labels) {
  const bool is_float = format.name == "f32";
  Values values = heading_values(format, labels, table.bytes());
  values.insert(
      {{"TYPE_NOTE", is_float ? "IEEE binary32" : "bit patterns"},
       {"IS_FLOAT", is_float ? "1" : "0"},
       {"WIDTH", std::to_string(format.width)},
       {"FRACTION_BITS", std::to_string(format.width - 1 - format.exponent_bits)},
       {"BIAS", std::to_string((1 << format.exponent_bits) / 2 - 1)},
       {"TERMS", std::to_string(table.terms)},
       {"TOP_SHIFT", std::to_string(table.top_shift)},
       {"UNSEEN", fmt::format("{:#x}u", format.round(std::numeric_limits<double>::quiet_NaN(), check::kNearest))}});
  add_rows(table, values);
  add_programs(table, values);
  add_quick_path(table, values);
  values["CONVERSIONS"] =
      fill(format.is_posit() ? kPositTemplate : (is_float ? kFloatTemplate : kSmallFloatTemplate), values);
  return fill(kHeadingTemplate, values) + fill(kFunctionTemplate, values);
}

}  // namespace halfulp::gen
