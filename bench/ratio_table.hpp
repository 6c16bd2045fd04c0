// A table of our times over a peer's, which is printed as it grows.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <vector>

namespace halfulp::bench {

class RatioTable {
 public:
  // Our time comes first.
  void add(const std::string& name, const std::string& format, const std::vector<double>& times) {
    fmt::print("| {} {} | {:.2f} | {:.2f} |\n", name, format, times[0], times[0] / times[1]);
    ratios_[format].push_back(times[0] / times[1]);
  }
  void print_means() const {
    fmt::print("\n| format | geometric mean | largest |\n| --- | --- | --- |\n");
    for (const auto& [format, all] : ratios_) {
      double mean = 1;
      for (const double ratio : all) mean *= std::pow(ratio, 1.0 / static_cast<double>(all.size()));
      fmt::print("| {} | {:.2f} | {:.2f} |\n", format, mean, std::ranges::max(all));
    }
  }

 private:
  std::map<std::string, std::vector<double>> ratios_;
};

}  // namespace halfulp::bench
