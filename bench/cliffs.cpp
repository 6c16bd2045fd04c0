#include "cliffs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstring>
#include <numbers>
#include <random>

namespace halfulp::bench {
namespace {

constexpr int kMembers = 64;

using Numbers = std::vector<std::pair<std::string, std::vector<double>>>;

template <class T>
Numbers families_of_numbers() {
  using Limits = std::numeric_limits<T>;
  Numbers families;
  const auto add = [&](const std::string& name, auto member) {
    for (const double sign : {1.0, -1.0}) {
      std::vector<double>& numbers = families.emplace_back(sign < 0 ? fmt::format("-({})", name) : name, 0).second;
      for (int k = 1; k <= kMembers; ++k) numbers.push_back(static_cast<T>(sign * member(k)));
    }
  };
  std::mt19937_64 random(3);
  for (int exponent = Limits::min_exponent - Limits::digits; exponent < Limits::max_exponent; ++exponent) {
    add(fmt::format("the binade of 2^{}", exponent), [&](int /*k*/) {
      return std::ldexp(1 + std::ldexp(static_cast<double>(random() >> (65 - Limits::digits)), 1 - Limits::digits),
                        exponent);
    });
  }
  using namespace std::numbers;
  const std::pair<const char*, double> constants[] = {{"1", 1},         {"1/2", 0.5},     {"pi", pi},
                                                      {"pi/2", pi / 2}, {"pi/4", pi / 4}, {"pi/180", pi / 180},
                                                      {"e", e},         {"log 2", ln2},   {"log 10", ln10}};
  for (const auto& [name, constant] : constants) {
    for (const int stride : {1, 1001, 1000001})
      add(fmt::format("{} k times {}", stride, name), [&, unit = constant](int k) { return stride * k * unit; });
  }
  for (const double scale : {10.0, 100.0, 1000.0}) add(fmt::format("k / {}", scale), [&](int k) { return k / scale; });
  add("powers of ten", [](int k) { return std::pow(10.0, k % 33 - 16); });
  for (const double stride : {1.0, 1001.0}) {
    add(fmt::format("1 + {} k ulps", stride), [&](int k) { return 1 + stride * k * Limits::epsilon(); });
    add(fmt::format("1 - {} k ulps", stride), [&](int k) { return 1 - stride * k * Limits::epsilon() / 2; });
  }
  return families;
}

// With two arguments, each goes through the families while the other is typical, or a short number.
template <class T>
std::vector<Family> families_for(const check::Shipped& function) {
  const Inputs typical = typical_inputs(function, kMembers);
  const bool has_two = function.signature.arguments == 2;
  std::vector<Family> families;
  for (const auto& [name, numbers] : families_of_numbers<T>()) {
    for (size_t k = 0; k < function.signature.arguments; ++k) {
      for (const double other : has_two ? std::vector{0.0, 0.5, 2.0} : std::vector{0.0}) {
        const std::string fixed = other == 0 ? "typical" : fmt::format("{}", other);
        const std::string of_both = fmt::format("{}, {}", k == 0 ? name : fixed, k == 0 ? fixed : name);
        Family& family = families.emplace_back(Family{has_two ? of_both : name, typical});
        for (size_t i = 0; i < numbers.size(); ++i) {
          family.inputs[i][k] = numbers[i];
          if (other != 0) family.inputs[i][1 - k] = other;
        }
      }
    }
  }
  return families;
}

template <class T>
bool has_subnormal(const std::vector<uint32_t>& words) {
  std::vector<T> elements(words.size() * sizeof(uint32_t) / sizeof(T));
  std::memcpy(elements.data(), words.data(), words.size() * sizeof(uint32_t));
  return std::ranges::any_of(elements, [](T x) { return std::fpclassify(x) == FP_SUBNORMAL; });
}

template <class T>
std::vector<Family> time_families_of(const check::Shipped& function, const Loop& calls) {
  std::vector<uint32_t> y(words_in(function) * kMembers);
  const auto time_of = [&](const std::vector<uint32_t>& x) {
    const auto start = std::chrono::steady_clock::now();
    for (int pass = 0; pass < 2; ++pass) calls(x.data(), y.data(), y.size());
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  const std::vector<uint32_t> typical = words_of(function, typical_inputs(function, kMembers));
  std::vector<Family> families = families_for<T>(function);
  for (Family& family : families) {
    const std::vector<uint32_t> x = words_of(function, family.inputs);
    // Each time has a typical one beside it, since a shared core changes its pace. Only a high ratio is taken again.
    std::vector<double> ratios;
    do {
      const double usual = std::min(time_of(typical), time_of(typical));
      ratios.push_back(time_of(x) / usual);
    } while (ratios.size() < 3 && ratios[0] > 3);
    std::ranges::sort(ratios);
    family.ratio = ratios[ratios.size() / 2];
    family.has_subnormals = has_subnormal<T>(x) || has_subnormal<T>(y);
  }
  std::ranges::sort(families, std::greater(), &Family::ratio);
  return families;
}

}  // namespace

std::vector<Family> time_families(const check::Shipped& function, const Loop& calls) {
  return function.bytes == sizeof(double) ? time_families_of<double>(function, calls)
                                          : time_families_of<float>(function, calls);
}

}  // namespace halfulp::bench
