#include <fmt/format.h>

#include "binary64/generate.hpp"
#include "generate.hpp"

namespace halfulp::cli {

Product generate_stages(const Selected& function, const Options& options) {
  const gen::Stopwatch clock;
  const gen::binary64::Generated generated = gen::binary64::generate(function.name, workers_of(options));
  Json stages = Json::array();
  for (const gen::binary64::StageFigures& stage : generated.stages) {
    stages.push_back({{"kernel", fmt::format("stage {}", stages.size() + 1)}, {"rounds_by_itself", stage.bound == 0}});
    if (stage.bound == 0) continue;
    stages.back().erase("rounds_by_itself");
    stages.back().update({{"log2_of_bound", std::round(std::log2(stage.bound) * 10) / 10},
                          {"log2_of_unfused_bound", std::round(std::log2(stage.unfused_bound) * 10) / 10},
                          {"cases", stage.cases}});
  }
  return {generated.files,
          {{"function", function.name},
           {"format", function.format->name},
           {"evidence", function.listed->evidence()},
           {"table_bytes", generated.table_bytes},
           {"kernels", stages},
           {"seconds", {{"fit and bound", clock.seconds()}}}}};
}

}  // namespace halfulp::cli
