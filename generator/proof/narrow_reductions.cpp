#include "proof/narrow_reductions.hpp"

#include <mutex>
#include <set>

#include "arithmetic/narrow/reduction.hpp"
#include "formats/format.hpp"
#include "proof/ends.hpp"

namespace halfulp::gen {
namespace {

template <int Fraction, detail::Tuning T>
void check_multiples() {
  constexpr double kStep = 1.0 / (1 << Fraction);
  for (const double k : telling_grid_points(kLargestMultiple)) {
    for (const double steps :
         {std::nextafter(k - kMultipleSlack, -HUGE_VAL), std::nextafter(k + kMultipleSlack, HUGE_VAL)}) {
      const detail::Multiple<double> near = detail::nearest_multiple<Fraction, T>(steps * kStep * 0.25, 4.0);
      const double count = near.value / kStep;
      const bool is_near =
          count == std::floor(count) && steps >= count - kMultipleSlack && steps <= count + kMultipleSlack;
      require_rule(is_near && (near.count - static_cast<int64_t>(count)) << 24 == 0, "nearest_multiple", steps * kStep);
    }
  }
}

template <int... Fraction>
void check_multiples(std::integer_sequence<int, Fraction...> /*all*/) {
  (check_multiples<Fraction, detail::Tuning::kLatency>(), ...);
  (check_multiples<Fraction, detail::Tuning::kThroughput>(), ...);
  (check_multiples<Fraction, detail::Tuning::kAvx512>(), ...);
}

void check_scaling_and_limits() {
  for (int power = -kLargestScaling; power <= kLargestScaling; ++power) {
    for (const double x : {1.0, -1.0, 2 - 0x1p-52, 0x1p-52 - 2}) {
      require_rule(detail::scale_by(x, static_cast<uint64_t>(power)) == std::ldexp(x, power), "scale_by", x);
      require_rule(detail::limited_to(std::ldexp(x, power), 4) == std::clamp(std::ldexp(x, power), -4.0, 4.0),
                   "limited_to", x);
    }
  }
}

template <int... PartBits>
bool has_parts(const detail::Binade<double>& binade, uint64_t offset, std::integer_sequence<int, PartBits...> /*all*/) {
  return ((detail::part_of<PartBits>(binade) % (1 << PartBits) == offset >> (52 - PartBits)) && ...);
}

constexpr auto kEachWidth = std::make_integer_sequence<int, kMostFractionBits + 1>();

}  // namespace

void check_narrow_steps() {
  [[maybe_unused]] static const bool kHasRun = [] {
    in_each_mode([] { check_multiples(kEachWidth); });
    check_scaling_and_limits();
    return true;
  }();
}

void check_narrow_binades(double start) {
  static std::mutex mutex;
  static std::set<double> checked;
  const std::scoped_lock lock(mutex);
  if (checked.contains(start)) return;
  constexpr uint64_t kPart = uint64_t{1} << (52 - kMostFractionBits);
  for (int exponent = -kLargestScaling; exponent <= kLargestScaling; ++exponent) {
    for (uint64_t first = 0; first < uint64_t{1} << 52; first += kPart) {
      for (const uint64_t offset : {first, first + kPart - 1}) {
        const double significand = double_of(bits_of(start) + offset);
        const double x = std::ldexp(significand, exponent);
        const detail::Binade<double> binade = detail::binade_of(x, start);
        require_rule(binade.exponent == exponent && binade.significand == significand, "binade_of", x);
        require_rule(has_parts(binade, offset, kEachWidth), "part_of", x);
      }
    }
  }
  checked.insert(start);
}

}  // namespace halfulp::gen
