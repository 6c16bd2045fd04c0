#include "elf.hpp"

#include <link.h>

#include <cstring>

#include "files.hpp"
#include "libm_names.hpp"

namespace halfulp::run {
namespace {

// Zeros, beyond the end of the file.
template <class T>
T item(std::string_view bytes, uint64_t table, uint64_t index = 0) {
  T value = {};
  if (table <= bytes.size() && index < (bytes.size() - table) / sizeof value)
    std::memcpy(&value, bytes.data() + table + index * sizeof value, sizeof value);
  return value;
}

// Besides libm's names there are those of Intel's, SLEEF's and AMD's libraries.
bool is_math_function(std::string_view name) {
  for (const std::string_view start : {"__svml_", "Sleef_", "amd_vr"}) {
    if (name.starts_with(start)) return true;
  }
  return is_inexact_name(name);
}

void read_symbols(std::string_view bytes, const ElfW(Shdr) & table, uint64_t strings, ElfFacts& facts) {
  for (uint64_t i = 0; i < std::min<uint64_t>(table.sh_size, bytes.size()) / sizeof(ElfW(Sym)); ++i) {
    const auto symbol = item<ElfW(Sym)>(bytes, table.sh_offset, i);
    if (symbol.st_shndx == SHN_UNDEF || strings >= bytes.size() || symbol.st_name >= bytes.size() - strings) continue;
    std::string_view name = bytes.substr(strings + symbol.st_name);
    name = name.substr(0, name.find('\0'));
    const int type = ELF64_ST_TYPE(symbol.st_info);
    if (name == "halfulp_libm_static_real") facts.has_halfulp = true;
    if ((type == STT_FUNC || type == STT_GNU_IFUNC) && is_math_function(name)) facts.own_functions.emplace(name);
  }
}

}  // namespace

ElfFacts read_elf(const std::filesystem::path& path) {
  static const auto own = item<ElfW(Ehdr)>(MappedFile("/proc/self/exe").bytes(), 0);
  const MappedFile file(path);
  const std::string_view bytes = file.bytes();
  const auto header = item<ElfW(Ehdr)>(bytes, 0);
  ElfFacts facts;
  facts.is_elf = bytes.starts_with(ELFMAG);
  facts.is_foreign =
      facts.is_elf && (header.e_machine != own.e_machine || header.e_ident[EI_CLASS] != own.e_ident[EI_CLASS]);
  if (!facts.is_elf || facts.is_foreign) return facts;
  for (unsigned i = 0; i < header.e_phnum; ++i) {
    if (item<ElfW(Phdr)>(bytes, header.e_phoff, i).p_type == PT_INTERP) facts.has_interpreter = true;
  }
  for (unsigned i = 0; i < header.e_shnum; ++i) {
    const auto section = item<ElfW(Shdr)>(bytes, header.e_shoff, i);
    if (section.sh_type == SHT_SYMTAB || section.sh_type == SHT_DYNSYM)
      read_symbols(bytes, section, item<ElfW(Shdr)>(bytes, header.e_shoff, section.sh_link).sh_offset, facts);
  }
  return facts;
}

}  // namespace halfulp::run
