// The stages of the listed binary64 functions, compiled for the model.
#pragma once

#include <string_view>

#include "binary64/derive.hpp"

namespace halfulp::gen::binary64 {

struct StageCode {
  StageModel model;
  bool has_bound;
};

// Empty for a name that is not listed, or whose results are those of its parts.
std::vector<StageCode> stages_of(std::string_view name);

// What its stages read, by hash.
std::map<uint64_t, const Worked*> data_of(std::string_view name);

}  // namespace halfulp::gen::binary64
