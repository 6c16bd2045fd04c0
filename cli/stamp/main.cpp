// halfulp_stamp LIST OUT: writes a HALFULP_STAMP line with the hash of each unit's code on each target, for the ledger.
// LIST has the paths of object files, one to a line, after a line that names their target or says "common".
//
// The hash covers the instructions and data of the unit and of the common code that it reaches, and where each
// reference leads. It leaves out the names of our own symbols, so that renaming costs no sweep.
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <list>
#include <map>
#include <set>
#include <string>
#include <vector>

#if __has_include(<elf.h>)
#include <elf.h>
#endif

#include "check/pairs.hpp"

namespace {

uint64_t joined(uint64_t hash, uint64_t word) { return halfulp::check::scrambled(hash + word + 1); }
uint64_t joined(uint64_t hash, std::string_view bytes) {
  for (const char byte : bytes) hash = joined(hash, static_cast<unsigned char>(byte));
  return hash;
}

struct Object {
  // Of all but the references to other files.
  uint64_t hash = 0;
  // Where each of its global symbols is.
  std::map<std::string, uint64_t> places;
  std::vector<std::string> references;
};

#if __has_include(<elf.h>)
bool is_elf(const std::string& bytes) { return bytes.starts_with(ELFMAG) && bytes[EI_CLASS] == ELFCLASS64; }

template <class T>
std::vector<T> records_at(const std::string& bytes, size_t offset, size_t size) {
  std::vector<T> records(size / sizeof(T));
  if (size != 0) std::memcpy(records.data(), bytes.substr(offset, size).data(), size);
  return records;
}

Object read_elf(const std::string& bytes) {
  const auto head = records_at<Elf64_Ehdr>(bytes, 0, sizeof(Elf64_Ehdr)).at(0);
  const auto sections = records_at<Elf64_Shdr>(bytes, head.e_shoff, head.e_shnum * sizeof(Elf64_Shdr));
  const auto text_at = [&](size_t table, size_t offset) {
    return std::string(&bytes.at(sections.at(table).sh_offset + offset));
  };
  Object object;
  // The sections that a program runs and reads, by their order.
  std::map<size_t, uint64_t> order;
  for (size_t i = 0; i < sections.size(); ++i) {
    const Elf64_Shdr& section = sections[i];
    if ((section.sh_flags & SHF_ALLOC) == 0 || section.sh_type == SHT_NOTE ||
        text_at(head.e_shstrndx, section.sh_name) == ".eh_frame")
      continue;
    order.emplace(i, order.size() + 1);
    object.hash = joined(object.hash, section.sh_size);
    if (section.sh_type != SHT_NOBITS)
      object.hash = joined(object.hash, bytes.substr(section.sh_offset, section.sh_size));
  }
  const auto place_of = [&](const Elf64_Sym& symbol) {
    return order.contains(symbol.st_shndx) ? joined(order.at(symbol.st_shndx), joined(0, symbol.st_value)) : 0;
  };
  for (const Elf64_Shdr& section : sections) {
    if (section.sh_type != SHT_SYMTAB && !(section.sh_type == SHT_RELA && order.contains(section.sh_info))) continue;
    const Elf64_Shdr& table = section.sh_type == SHT_SYMTAB ? section : sections.at(section.sh_link);
    const auto symbols = records_at<Elf64_Sym>(bytes, table.sh_offset, table.sh_size);
    if (section.sh_type == SHT_SYMTAB) {
      for (const Elf64_Sym& symbol : symbols) {
        if (symbol.st_shndx != SHN_UNDEF && ELF64_ST_BIND(symbol.st_info) != STB_LOCAL)
          object.places[text_at(table.sh_link, symbol.st_name)] = place_of(symbol);
      }
      continue;
    }
    for (const Elf64_Rela& reference : records_at<Elf64_Rela>(bytes, section.sh_offset, section.sh_size)) {
      const Elf64_Sym& symbol = symbols.at(ELF64_R_SYM(reference.r_info));
      for (const uint64_t word : {reference.r_offset, ELF64_R_TYPE(reference.r_info),
                                  static_cast<uint64_t>(reference.r_addend), place_of(symbol)})
        object.hash = joined(object.hash, word);
      if (symbol.st_shndx == SHN_UNDEF) object.references.push_back(text_at(table.sh_link, symbol.st_name));
    }
  }
  return object;
}
#endif

Object read_object(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
#if __has_include(<elf.h>)
  if (is_elf(bytes)) return read_elf(bytes);
#endif
  // Of another kind of file every byte counts, and it may reach all the common code.
  return {joined(0, bytes), {{"", 0}}, {""}};
}

uint64_t hash_with_all_it_reaches(const Object& object, const std::list<Object>& common,
                                  std::set<const Object*>& seen) {
  uint64_t hash = object.hash;
  for (const std::string& name : object.references) {
    if (name.find("halfulp") == std::string::npos) hash = joined(hash, name);
    for (const Object& other : common) {
      if (!other.places.contains(name)) continue;
      hash = joined(joined(hash, other.hash), other.places.at(name));
      if (seen.insert(&other).second) hash = joined(hash, hash_with_all_it_reaches(other, common, seen));
      if (!name.empty()) break;
    }
  }
  return hash;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) throw std::runtime_error("usage: halfulp_stamp LIST OUT");
  std::ifstream list(argv[1]);
  std::ofstream out(argv[2]);
  std::list<Object> common;
  std::string target;
  for (std::string line; std::getline(list, line);) {
    if (line.find('/') == std::string::npos) {
      target = line;
    } else if (target == "common") {
      common.push_back(read_object(line));
    } else {
      std::set<const Object*> seen;
      out << "HALFULP_STAMP(" << std::filesystem::path(line).stem().stem() << ", \"" << target << "\", 0x" << std::hex
          << hash_with_all_it_reaches(read_object(line), common, seen) << ")\n";
    }
  }
  return out.flush() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "halfulp_stamp: " << error.what() << '\n';
  return 1;
}
