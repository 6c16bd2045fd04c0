// --range and --inputs, as people write them. Everything throws InputError.
#pragma once

#include "formats/format.hpp"
#include "options.hpp"

namespace halfulp::cli {

// Makes each of 0,1 and [0, 1] two words, neither of which looks like an option. An open end is marked.
void split_ranges(std::vector<std::string>& words);
// Spells the ends plainly, and replaces an open one by the next value inwards.
void close_range(std::vector<std::string>& ends, const gen::Format& format);

// Each end is a number or a formula without x. It is rounded like any other number, so that the value which people call
// 0.1 is inside [0, 0.1].
gen::Interval interval_of(const std::string& option, const std::vector<std::string>& ends, const gen::Format& format);

}  // namespace halfulp::cli
