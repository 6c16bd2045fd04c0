// Lets an interrupted `generate all` go on where it stopped.
#pragma once

#include <filesystem>

#include "report.hpp"
#include "support/files.hpp"

namespace halfulp::cli {

// A file in the output folder, which exists only while a run is unfinished.
class Journal {
 public:
  explicit Journal(std::filesystem::path folder);

  // The report of a command that this very program finished earlier, if its files are still as it left them.
  [[nodiscard]] std::optional<Json> finished(const std::string& command) const;
  void record(const std::string& command, const std::vector<gen::OutputFile>& files, const Json& report);
  void remove() const;

 private:
  std::filesystem::path folder_;
  Json journal_;
};

}  // namespace halfulp::cli
