#include "api/user_kernel.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numbers>

#include "fit/survey.hpp"

namespace halfulp::gen {
namespace {

constexpr size_t kChunk = 256;

bool has(const unsigned char* flags, size_t count, int flag) { return std::memchr(flags, flag, count) != nullptr; }

}  // namespace

UserKernel::UserKernel(const generator::Loops& loops, const std::vector<generator::Shape>& shapes)
    : loops_(loops), polynomials_(static_cast<int>(shapes.size())) {
  for (size_t k = 0; k < shapes.size(); ++k) recipe_.shapes[k] = {shapes[k].lowest_power, shapes[k].step};
}

KernelModel UserKernel::model() const {
  return {"given", recipe_,
          [this](const double* x, size_t count, const detail::Fit& fit, const KernelColumns& columns) {
            for (size_t first = 0; first < count; first += kChunk)
              run_chunk(x + first, first, std::min(kChunk, count - first), fit, columns);
          }};
}

void UserKernel::run_chunk(const double* x, size_t first, size_t count, const detail::Fit& fit,
                           const KernelColumns& columns) const {
  double* y = columns.results + first;
  unsigned char is_special[kChunk];
  loops_.special(x, count, is_special, y);
  if (!has(is_special, count, 0)) return;
  // The other loops see no special input: an ordinary one takes its place.
  const bool is_mixed = has(is_special, count, 1);
  alignas(64) double ordinary[kChunk];
  const double any_ordinary = x[std::find(is_special, is_special + count, 0) - is_special];
  for (size_t i = 0; i < count && is_mixed; ++i) ordinary[i] = is_special[i] != 0 ? any_ordinary : x[i];
  if (is_mixed) x = ordinary;

  alignas(64) double r[kChunk];
  alignas(64) double values[detail::kMaxPolynomials][kChunk];
  loops_.reduce(x, count, r);
  if (polynomials_ == 1) std::fill_n(values[1], count, 0.0);
  for (int k = 0; k < polynomials_; ++k) {
    if (columns.given_values[k] != nullptr) {
      std::copy_n(columns.given_values[k] + first, count, values[k]);
    } else {
      batch().polynomial(recipe_, fit, k, r, count, values[k]);
    }
    if (columns.arguments[k] != nullptr) std::copy_n(r, count, columns.arguments[k] + first);
    if (columns.values[k] != nullptr) std::copy_n(values[k], count, columns.values[k] + first);
    for (int power = 0; power < recipe_.shapes[k].lowest_power; ++power) {
      for (size_t i = 0; i < count; ++i) values[k][i] *= r[i];
    }
  }
  alignas(64) double results[kChunk];
  loops_.compensate(x, count, values[0], values[1], is_mixed ? results : y);
  for (size_t i = 0; i < count && is_mixed; ++i) y[i] = is_special[i] != 0 ? y[i] : results[i];
}

decltype(Problem::edge) UserKernel::edge_rule() {
  return [this](const double* x, size_t count, const detail::Fit& /*fit*/, double* y) {
    for (size_t first = 0; first < count; first += kChunk) {
      const size_t length = std::min(kChunk, count - first);
      unsigned char is_special[kChunk];
      loops_.special(x + first, length, is_special, y + first);
      if (!has(is_special, length, 0)) continue;
      const std::lock_guard lock(mutex_);
      for (size_t i = first; i < first + length; ++i) {
        if (is_special[i - first] != 0) continue;
        y[i] = -std::numbers::egamma;
        include(std::signbit(x[i]) ? ordinary_.negative : ordinary_.positive, {std::abs(x[i]), std::abs(x[i])});
      }
    }
  };
}

}  // namespace halfulp::gen
