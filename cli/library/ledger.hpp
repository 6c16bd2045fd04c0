// The record of what was checked, and on which code.
#pragma once

#include <filesystem>

#include "arguments.hpp"
#include "library/backends.hpp"
#include "report.hpp"

namespace halfulp::cli {

class Ledger {
 public:
  // A file that does not exist is an empty ledger. Throws InputError for one that cannot be read or written.
  explicit Ledger(const std::filesystem::path& path);

  // Whether a check of this back end stands for the code of this build.
  [[nodiscard]] bool is_current(const Selected& function, const Backend& backend) const;
  // A check that passed. It replaces those of other code, and one of its kind on no more inputs. One of a single mode
  // is on record, but leaves the function stale.
  void record(const Selected& function, const Backend& backend, const std::string& kind, uint64_t inputs,
              std::optional<gen::Mode> only_mode);
  // Also writes the table in the verification.md beside it, if that has the marks for one.
  void save() const;

 private:
  [[nodiscard]] std::string table() const;

  std::filesystem::path path_;
  std::vector<Json> entries_;
};

}  // namespace halfulp::cli
