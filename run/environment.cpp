#include "environment.hpp"

#include <cstdlib>

#include "failure.hpp"
#include "journal.hpp"

namespace halfulp::run {
namespace {

namespace fs = std::filesystem;

#if defined(__x86_64__)
#define HALFULP_HAS(feature) (__builtin_cpu_supports(feature) != 0)
#define HALFULP_V4_FEATURES "-AVX512F,-AVX512CD,-AVX512BW,-AVX512DQ,-AVX512VL"
#endif

// From old to new. To NumPy, a list with no names means its baseline alone.
constexpr Level kLevels[] = {
#if defined(__x86_64__)
    {"x86-64-v2", ",", "Nehalem", "nehalem", "scalar", "-AVX,-AVX2,-FMA,-FMA4," HALFULP_V4_FEATURES,
     [] { return HALFULP_HAS("sse4.2"); }},
    {"x86-64-v3", "X86_V3,SSSE3,SSE41,POPCNT,SSE42,AVX,F16C,FMA3,AVX2", "Haswell", "haswell", "avx2",
     HALFULP_V4_FEATURES, [] { return HALFULP_HAS("avx2") && HALFULP_HAS("fma") && HALFULP_HAS("bmi2"); }},
    {"x86-64-v4", "X86_V3,X86_V4,SSSE3,SSE41,POPCNT,SSE42,AVX,F16C,FMA3,AVX2,AVX512F,AVX512CD,AVX512_SKX", "SkylakeX",
     "skylake-avx512", "avx512", "",
     [] { return HALFULP_HAS("avx512vl") && HALFULP_HAS("avx512bw") && HALFULP_HAS("avx512dq"); }},
#elif defined(__aarch64__)
    {"armv8", ",", "ARMV8", "generic", "neon", "", [] { return true; }},
#else
    {"baseline", ",", nullptr, "generic", "scalar", "", [] { return true; }},
#endif
    {"native", nullptr, nullptr, nullptr, nullptr, nullptr, [] { return true; }}};

// The variable's value so far, with one more item at the end.
void append(Variables& variables, const std::string& name, const std::string& item) {
  const char* inherited = std::getenv(name.c_str());
  const std::string before = variables.contains(name) ? variables[name].value_or("")
                             : inherited != nullptr   ? inherited
                                                      : "";
  const bool has_it = (":" + before + ":").find(":" + item + ":") != std::string::npos;
  variables[name] = has_it ? before : before.empty() ? item : before + ":" + item;
}

// It is beside this program in a wheel, and in the folder of libraries otherwise.
fs::path library(const std::string& stem) {
  const fs::path bin = fs::read_symlink("/proc/self/exe").parent_path();
  for (const char* folder : {".", HALFULP_BIN_TO_LIB, "../lib"}) {
    for (const char* ending : {".so", ".so.0"}) {
      fs::path path = (bin / folder / (stem + ending)).lexically_normal();
      if (!fs::exists(path)) continue;
      if (path.string().find_first_of(":;") != std::string::npos)
        throw Failure("the loader cannot take " + path.string() + ", because of the colon or semicolon in it");
      return path;
    }
  }
  throw Failure(stem + ".so is not in " + (bin / HALFULP_BIN_TO_LIB).lexically_normal().string());
}

// The user's own libraries stay in front. LD_PRELOAD cannot hold a space, but LD_LIBRARY_PATH can.
std::string preloadable(Variables& variables, const fs::path& path) {
  if (path.string().find(' ') == std::string::npos) return path;
  append(variables, "LD_LIBRARY_PATH", path.parent_path());
  return path.filename();
}

void pin(Variables& variables, const Level& level) {
  variables["NPY_ENABLE_CPU_FEATURES"] = level.numpy;
  variables["NPY_DISABLE_CPU_FEATURES"] = std::nullopt;  // NumPy refuses both at once
  if (level.openblas != nullptr) variables["OPENBLAS_CORETYPE"] = level.openblas;
  // MKL's other branches hold on Intel's CPUs only.
  variables["MKL_CBWR"] = "COMPATIBLE";
  variables["NUMBA_CPU_NAME"] = level.llvm;
  variables["NUMBA_CPU_FEATURES"] = "";
  variables["NUMBA_DISABLE_INTEL_SVML"] = "1";
  // The order of a sum depends on the number of threads, which is that of the cores unless the user says otherwise.
  for (const char* name : {"OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"}) {
    if (std::getenv(name) == nullptr && std::getenv("OMP_NUM_THREADS") == nullptr) variables[name] = "1";
  }
}

}  // namespace

std::string level_names() {
  std::string names;
  for (const Level& level : kLevels) names += (names.empty() ? "" : ", ") + std::string(level.name);
  return names;
}

const Level& level_named(const std::string& name) {
  for (const Level& level : kLevels) {
    if (!name.empty() && name != level.name) continue;
    if (!level.runs_here()) throw Failure(std::string("this CPU lacks the level ") + level.name + "; see --level");
    return level;
  }
  throw Failure("there is no level '" + name + "'; the levels are " + level_names());
}

const Level* older_cpu_for(const Level& level) {
  const Level* oldest = level.pins() ? &level : kLevels;
  return oldest[1].pins() && oldest[1].runs_here() ? oldest : nullptr;
}

Variables reproducible_at(const Level& level) {
  Variables variables;
  append(variables, "LD_PRELOAD", preloadable(variables, library("libhalfulp_libm")));
  // AddressSanitizer otherwise stops unless it is the first library.
  append(variables, "ASAN_OPTIONS", "verify_asan_link_order=0");
  if (level.pins()) pin(variables, level);
  return variables;
}

Variables as_on(const Level& older_cpu) {
  Variables variables = reproducible_at(older_cpu);
  append(variables, "GLIBC_TUNABLES", std::string("glibc.cpu.hwcaps=") + older_cpu.newer);
  variables["HALFULP_ISA"] = older_cpu.halfulp;
  return variables;
}

Variables watched(Variables variables, const fs::path& journal) {
  const fs::path watcher = library("libhalfulp_watch");
  std::string preload = variables["LD_PRELOAD"].value_or("");
  const size_t before_drop_in = preload.find_last_of(": ", preload.find("libhalfulp_libm")) + 1;
  variables["LD_PRELOAD"] = preload.insert(before_drop_in, preloadable(variables, watcher) + ":");
  append(variables, "LD_AUDIT", watcher);
  variables[kJournalVariable] = journal;
  return variables;
}

void apply(const Variables& variables) {
  for (const auto& [name, value] : variables) value ? setenv(name.c_str(), value->c_str(), 1) : unsetenv(name.c_str());
}

}  // namespace halfulp::run
