// The command line, and the commands that it runs. Each returns the exit status.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace halfulp::cli {

struct Options {
  std::string function;
  std::vector<std::string> arguments;  // eval's numbers, merge's reports, upgrade's folder
  std::optional<std::string> format;
  std::optional<std::string> mode;
  std::optional<std::string> isa;
  std::optional<std::string> shard;
  std::optional<int> degree;
  std::optional<int> max_split_bits;
  std::vector<int> terms;
  std::string out = "halfulp-out";
  std::optional<std::string> expr;
  std::optional<std::string> name;
  // Each is empty, or has two ends.
  std::vector<std::string> range;
  std::vector<std::string> inputs;
  std::optional<int> max_table_bytes;
  std::string library;
  std::string symbol;
  std::optional<std::string> results;
  std::vector<std::string> argument_files;
  std::optional<std::string> plot;
  std::optional<uint64_t> samples;
  std::optional<uint64_t> seed;
  std::optional<std::string> cases;
  std::optional<std::string> first;
  std::optional<std::string> second;
  std::optional<std::string> ledger;
  int threads = 0;
  bool json = false;
  bool explain = false;
  bool limits = false;
  bool quick = false;
  bool precise = false;
  bool stale = false;
  bool dry_run = false;
  bool record = false;
  bool takes_double = false;
  bool takes_float16 = false;
  bool takes_arrays = false;
};

inline constexpr int kSuccess = 0;
inline constexpr int kFailure = 1;
inline constexpr int kBadUsage = 2;

int run_list(const Options& options);
int run_eval(const Options& options);
int run_generate(const Options& options);
int run_verify(const Options& options);
int run_prove(const Options& options);
int run_audit(const Options& options);
int run_merge(const Options& options);
int run_upgrade(const Options& options);

// The options of a command line that starts with "generate". Throws InputError.
Options parse_generate(const std::vector<std::string>& words);

}  // namespace halfulp::cli
