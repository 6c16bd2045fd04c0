// What an ELF file says about how it gets its math functions.
#pragma once

#include <filesystem>
#include <set>
#include <string>

namespace halfulp::run {

struct ElfFacts {
  bool is_elf = false;
  bool is_foreign = false;  // for another architecture or word size, in which case the rest is unknown
  bool has_interpreter = false;
  bool has_halfulp = false;             // the static drop-in is linked into it
  std::set<std::string> own_functions;  // inexact functions that it defines
};

ElfFacts read_elf(const std::filesystem::path& path);

}  // namespace halfulp::run
