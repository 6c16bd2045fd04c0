// Turns the words of a command line into functions, formats, numbers and shards. Everything throws InputError.
#pragma once

#include "formula/ball.hpp"
#include "options.hpp"
#include "verify/verify.hpp"

namespace halfulp::cli {

struct Selected {
  std::string name;
  const gen::Format* format;
  // In some format, if not in this one. Null for a formula.
  const check::Listed* listed = nullptr;
};

// Whether it is in binary64, and has stages of its own.
bool has_stages(const Selected& function);

// log for ln, asin for arcsin and so on. Any other name stays.
std::string library_name(const std::string& name);

// What a command takes besides the library's functions of one result in f32, f64 and p32.
enum class Also {
  kNothing,
  kJoint,         // the joint functions, and the library's further formats
  kSmallFormats,  // every function of one argument, in the formats of 8 and 16 bits
  kEveryFormat,   // those in every narrow format, and the library's further formats
  kEverything,    // kJoint and kSmallFormats
};
// FUNCTION, which may be "all", in --format.
std::vector<Selected> select_functions(const Options& options, Also also = Also::kNothing);
Selected select_function(const Options& options, Also also = Also::kNothing);

const gen::Format& format_of(const Options& options);
gen::Mode mode_of(const Options& options);
// Says so if eval or audit has an option that changes nothing.
void note_idle_options(const Options& options);
inline constexpr size_t kMostShards = 16384;
gen::Shard shard_of(const Options& options);
gen::Workers workers_of(const Options& options);

// --expr, if it cannot be swept: it has several variables, or the format is f64.
std::optional<gen::Expression> unswept_expression(const Options& options);
// --expr, or else the named function, in --format and --range.
gen::Reference reference_of(const Options& options, const std::string& function);

// A decimal or hexadecimal number, an infinity, a NaN or "bits:0x...", as a double that rounds to the format as it
// does.
double parse_number(std::string_view text, const gen::Format& format);
// That number, rounded to the nearest value of a format of up to 64 bits.
uint64_t parse_input(std::string_view text, const gen::Format& format);
// The same for argument k of a function, which may be an integer, in any format.
gen::Pattern parse_argument(std::string_view text, const gen::Format& format, const check::Signature& signature,
                            size_t k);

}  // namespace halfulp::cli
