// The libraries to time, loaded at run time so that any of them may be missing.
#pragma once

#include <map>

#include "check/shipped.hpp"
#include "timing.hpp"

namespace halfulp::bench {

struct ScalarEntry {
  std::string library;
  Callee callee;
};
struct ArrayEntry {
  std::string library;
  Loop loop;
  void* symbol = nullptr;  // our public array function, if it runs this back end
};

class Peers {
 public:
  // From a key (halfulp, drop-in, glibc, libmvec, llvm, sleef, intel, svml, crlibm) to a path. Throws if one does not
  // load.
  explicit Peers(const std::map<std::string, std::string>& paths);

  // Ours, and those of the peers that have the function.
  [[nodiscard]] std::vector<ScalarEntry> scalars(const check::Listed& function) const;
  [[nodiscard]] std::vector<ArrayEntry> arrays(const check::Listed& function, detail::Isa isa, const Loop& ours) const;
  [[nodiscard]] void* find(const std::string& key, const std::string& symbol) const;

 private:
  std::map<std::string, void*> handles_;
};

}  // namespace halfulp::bench
