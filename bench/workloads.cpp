#include "workloads.hpp"

#include <halfulp/halfulp.h>

#include <bit>
#include <cmath>
#include <limits>
#include <random>

namespace halfulp::bench {
namespace {

double typical(const std::string& name, double u) {
  if (name.starts_with("log")) return std::exp2(u) - (name.find('p') != std::string::npos ? 1 : 0);
  if (name.ends_with("sqrt")) return std::exp2(u);
  if (name == "acosh") return 1 + std::exp2(u);
  const bool within_one = name == "atanh" || name.starts_with("acos") || (name.starts_with("asin") && name != "asinh");
  return within_one ? u / 10 : u;
}

double in_span(const detail::FunctionData& data, double u) {
  const bool negative = u < 0 && data.negative.smallest <= data.negative.largest;
  const detail::Span& span = negative ? data.negative : data.positive;
  const double share = std::abs(u) / 10;
  const double size = span.largest < 1e4
                          ? std::lerp(span.smallest, span.largest, share)
                          : std::exp2(std::lerp(std::log2(span.smallest), std::log2(span.largest), share));
  return negative ? -size : size;
}

}  // namespace

std::vector<uint32_t> arguments(const check::Shipped& function, Workload workload, size_t count) {
  using Limits = std::numeric_limits<float>;
  constexpr std::array kSpecials = {Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity(), 0.0F, -0.0F,
                                    Limits::max(),       Limits::lowest(),   Limits::denorm_min()};
  const bool posit = function.format == "p32";
  const auto encode = [&](double x) {
    return posit ? halfulp_p32_from_double(x).bits : std::bit_cast<uint32_t>(static_cast<float>(x));
  };
  std::mt19937 random(1);
  std::vector<uint32_t> x(count);
  for (uint32_t& bits : x) {
    bits = random();
    const double u = bits * (20 / 0x1p32) - 10;
    if (workload == Workload::kDomain) {
      bits = encode(in_span(*function.data, u));
    } else if (workload != Workload::kBits) {
      bits = encode(typical(function.name, u));
    }
  }
  for (size_t i = 0; workload == Workload::kSpecial && i < (count + 50) / 100; ++i) {
    x[random() % count] = encode(kSpecials[i % kSpecials.size()]);
  }
  return x;
}

}  // namespace halfulp::bench
