#include "peers.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <stdexcept>

namespace halfulp::bench {

Peers::Peers(const std::map<std::string, std::string>& paths) {
  for (const auto& [key, path] : paths) {
    handles_[key] = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL | RTLD_DEEPBIND);
    if (handles_[key] == nullptr) throw std::runtime_error(dlerror());
  }
}

// dlsym also searches what a library depends on, which would pass glibc's function off as the peer's.
void* Peers::find(const std::string& key, const std::string& symbol) const {
  if (!handles_.contains(key)) return nullptr;
  void* function = dlsym(handles_.at(key), symbol.c_str());
  Dl_info owner = {};
  const bool is_own = function != nullptr && dladdr(function, &owner) != 0 &&
                      dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD) == handles_.at(key);
  return is_own ? function : nullptr;
}

std::vector<ScalarEntry> Peers::scalars(const check::Listed& function) const {
  const std::string& name = function.name;
  const bool posit = function.format == "p32";
  const size_t arguments = function.signature.arguments;
  const bool doubles = function.format == "f64";
  const Passing passing = doubles ? Passing::kDouble : (posit ? Passing::kPosit : Passing::kFloat);
  const auto own = [&](void* address) { return Callee{address, passing, arguments}; };
  const auto widened = [&](void* address) {
    return Callee{address, posit ? Passing::kDoubleOnPosits : Passing::kDoubleOnFloats, arguments};
  };
  std::vector<ScalarEntry> entries = {
      {"halfulp", own(find("halfulp", fmt::format("halfulp_{}_{}", name, function.format)))},
      {"crlibm", (doubles ? own(find("crlibm", name + "_rn")) : widened(find("crlibm", name + "_rn")))}};
  if (!doubles) {
    entries.insert(entries.end(), {{"empty call", own(empty_function(passing))},
                                   {"glibc double", widened(find("glibc", name))},
                                   {"intel double", widened(find("intel", name))},
                                   {"intel 2021 double", widened(find("intel 2021", name))},
                                   {"recipe", posit ? widened(find("recipe", "paper_function"))
                                                    : own(find("recipe", "paper_function"))}});
  }
  for (const std::string key : {"drop-in", "llvm", "glibc", "intel", "intel 2021"}) {
    if (!posit) entries.push_back({key, own(find(key, (key == "llvm" ? "llvm_" : "") + name + (doubles ? "" : "f")))});
  }
  std::erase_if(entries, [](const ScalarEntry& entry) { return entry.callee.function == nullptr; });
  return entries;
}

std::vector<ArrayEntry> Peers::arrays(const check::Listed& function, detail::Isa isa, const Loop& ours) const {
  const std::string symbol = fmt::format("halfulp_{}_{}_array", function.name, function.format);
  std::vector<ArrayEntry> entries = {{std::string("halfulp ") + detail::kIsaNames[isa], ours,
                                      isa == detail::active_isa() ? find("halfulp", symbol) : nullptr}};
  if (isa == detail::kNeon || function.format == "p32" || function.is_joint()) return entries;
  const std::string& name = function.name;
  const bool wide = isa == detail::kAvx512;
  const bool doubles = function.format == "f64";
  const int lanes = (wide ? 16 : 8) / (doubles ? 2 : 1);
  const char* f = doubles ? "" : "f";
  const auto add = [&](const char* key, const std::string& symbol) {
    void* found = find(key, symbol);
    if (found == nullptr) return false;
    entries.push_back(
        {fmt::format("{} {}", key, detail::kIsaNames[isa]), vector_loop(found, isa, function.signature.arguments)});
    return true;
  };
  for (const char* ulps : {"u05", "u10", "u15"}) {
    if (add("sleef",
            fmt::format("Sleef_{}{}{}_{}{}", name, doubles ? "d" : "f", lanes, ulps, wide ? "avx512f" : "avx2")))
      break;
  }
  for (const char* key : {"drop-in", "libmvec"})
    add(key, fmt::format("_ZGV{}N{}{}_{}{}", wide ? 'e' : 'd', lanes, std::string(function.signature.arguments, 'v'),
                         name, f));
  add("svml", fmt::format("__svml_{}{}{}_ha_{}", name == "rsqrt" ? "invsqrt" : name, f, lanes, wide ? "z0" : "l9"));
  return entries;
}

}  // namespace halfulp::bench
