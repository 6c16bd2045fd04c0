// Watches a run, and puts its journal into words.
#pragma once

#include "process.hpp"

namespace halfulp::run {

struct Findings {
  std::string calls;                 // a table, or a sentence
  std::vector<std::string> escapes;  // sentences, the most telling first
  std::vector<std::string> pinned;   // the libraries that were loaded, and have a switch
};

class Watch {
 public:
  explicit Watch(const std::filesystem::path& program);

  [[nodiscard]] Variables added_to(const Variables& variables) const;
  [[nodiscard]] Findings findings(const Level& level) const;

 private:
  std::filesystem::path program_;
  TemporaryFolder folder_;
};

void print_report(const Findings& findings, const Level& level);

}  // namespace halfulp::run
