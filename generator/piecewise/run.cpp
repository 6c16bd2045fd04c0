#include "piecewise/run.hpp"

#include <algorithm>
#include <cmath>

namespace halfulp::gen {
namespace {

constexpr size_t kMostGaps = 2;

std::span<uint32_t> storage_for(size_t count) {
  static thread_local std::vector<uint32_t> storage;
  storage.resize(count);
  return storage;
}

}  // namespace

bool is_gap(const Reference& reference, double x, double y) {
  const RealFunction* function = reference.function();
  const bool is_inside = std::isfinite(x) && x >= reference.range().low && x <= reference.range().high;
  return function != nullptr && std::isnan(y) && is_inside && !function->is_undefined_around(x, x);
}

Run::Run(const Reference& reference, const Oracle& oracle, uint32_t first, size_t count)
    : format_(reference.format()), first_(first), count_(count) {
  const double start = format_.value(first);
  const double end = format_.value(static_cast<uint32_t>(first + count - 1));
  // The generated code returns a NaN argument itself, so a row need not.
  if (std::isinf(start)) {
    expected_ = storage_for(count);
    std::ranges::fill(expected_, format_.round(std::numeric_limits<double>::quiet_NaN(), check::kNearest));
    expected_[0] = format_.round(reference.at(start), check::kNearest);
    return;
  }
  if (std::abs(start) > 0) {
    if (const std::optional<double> y = reference.constant_on(std::min(start, end), std::max(start, end))) {
      constant_ = format_.round(*y, check::kNearest);
      return;
    }
  }
  expected_ = storage_for(count);
  for (size_t task = first / oracle.task_size(); task < (first + count) / oracle.task_size(); ++task) {
    oracle.sweep(task, [&](const Block& block) {
      format_.round_block(block.y, block.count, check::kNearest, &expected_[block.first - first]);
      for (const uint32_t position : block.asked) {
        near_boundary_.push_back(block.first + position);
        const double x = block.x[position];
        if (gaps_.size() < kMostGaps && is_gap(reference, x, block.y[position])) gaps_.push_back(x);
      }
    });
  }
}

std::span<const uint32_t> Run::expected(uint32_t first, size_t count) const {
  if (constant_ && expected_.empty()) std::ranges::fill(expected_ = storage_for(count_), *constant_);
  return expected_.subspan(first - first_, count);
}

std::span<const uint32_t> Run::near_boundary(uint32_t first, size_t count) const {
  return {std::ranges::lower_bound(near_boundary_, first),
          std::ranges::upper_bound(near_boundary_, static_cast<uint32_t>(first + count - 1))};
}

std::vector<uint32_t> Run::mistakes(const Evaluate& evaluate, uint32_t first, size_t count, size_t most) const {
  std::vector<uint32_t> wrong;
  const size_t block = std::clamp(count, kBatchMultiple, kBlockSize);
  for (size_t done = 0; done < count && wrong.size() < most; done += block) {
    const auto start = static_cast<uint32_t>((first + done) / block * block);
    alignas(64) double y[kBlockSize];
    alignas(64) uint32_t actual[kBlockSize];
    format_.decode_block(start, block, y);
    evaluate(y, block);
    format_.round_block(y, block, check::kNearest, actual);
    const uint32_t* got = actual + (first + done - start);
    const std::span<const uint32_t> wanted = expected(static_cast<uint32_t>(first + done), std::min(count, block));
    if (std::equal(wanted.begin(), wanted.end(), got)) continue;
    for (size_t i = 0; i < wanted.size() && wrong.size() < most; ++i) {
      if (got[i] != wanted[i]) wrong.push_back(static_cast<uint32_t>(first + done + i));
    }
  }
  return wrong;
}

}  // namespace halfulp::gen
