// Output files that appear whole or not at all.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace halfulp::gen {

struct OutputFile {
  std::string name;
  std::string text;
};

// Creates the folder, and throws InputError unless files of these names can be made in it.
void require_writable(const std::filesystem::path& folder, const std::vector<std::string>& names = {});

// No earlier file is replaced until all the new ones are on disk.
void write_files(const std::filesystem::path& folder, const std::vector<OutputFile>& files);

std::optional<std::string> read_file(const std::filesystem::path& path);

}  // namespace halfulp::gen
