#include "workloads.hpp"

#include <halfulp/halfulp.h>

#include <bit>
#include <cmath>
#include <fstream>
#include <random>

#include "typical.hpp"

namespace halfulp::bench {
namespace {

double in_span(const check::Shipped& function, double u) {
  constexpr detail::Span kEverySize = {0x1p-120, 0x1p120};
  const detail::Spans spans =
      function.signature.arguments == 1 ? function.data->array_spans : detail::Spans{kEverySize, kEverySize};
  const bool negative = u < 0 && spans.negative.smallest <= spans.negative.largest;
  const detail::Span& span = negative ? spans.negative : spans.positive;
  const double share = std::abs(u) / 10;
  const double size = span.largest < 1e4
                          ? std::lerp(span.smallest, span.largest, share)
                          : std::exp2(std::lerp(std::log2(span.smallest), std::log2(span.largest), share));
  return negative ? -size : size;
}

uint32_t pattern_of(const check::Listed& function, double x) {
  return function.format == "p32" ? halfulp_p32_from_double(x).bits : std::bit_cast<uint32_t>(static_cast<float>(x));
}

std::map<std::string, Inputs> exact_inputs(const check::Listed& function, size_t count) {
  std::mt19937 random(1);
  const auto whole = [&](int low, int high) {
    return static_cast<double>(low + static_cast<int>(random() % (high - low + 1)));
  };
  std::map<std::string, Inputs> kinds;
  const auto add = [&](const char* kind, auto draw) {
    for (size_t i = 0; i < count; ++i) kinds[std::string("exact: ") + kind].push_back(draw());
  };
  const std::map<std::string, std::function<double()>> of_one_argument = {
      {"exp", [] { return 0.0; }},
      {"sin", [] { return 0.0; }},
      {"log", [] { return 1.0; }},
      {"exp2", [&] { return whole(-100, 100); }},
      {"exp10", [&] { return whole(0, 22); }},
      {"log2", [&] { return std::exp2(whole(-100, 100)); }},
      {"log10", [&] { return std::pow(10, whole(0, 22)); }},
      {"sinpi", [&] { return whole(-100, 100) / 2; }},
      {"cbrt", [&] { return std::pow(whole(-1000, 1000), 3); }},
      {"rsqrt", [&] { return std::pow(4, whole(-50, 50)); }},
      {"tgamma", [&] { return whole(1, 23); }}};
  if (function.format == "f64" && of_one_argument.contains(function.name)) {
    add("short numbers", [&] { return std::array{of_one_argument.at(function.name)(), 0.0}; });
  }
  if (function.name == "pow") {
    add("squares", [&] { return std::array{whole(-1000, 1000), 2.0}; });
    add("powers of 10", [&] { return std::array{10.0, whole(0, 10)}; });
    add("roots of squares", [&] { return std::array{std::pow(whole(1, 1000), 2), 0.5}; });
  } else if (function.signature.arguments == 2) {
    add("points on an axis", [&] {
      return random() % 2 == 0 ? std::array{whole(-100, 100), 0.0} : std::array{0.0, whole(1, 100)};
    });
    add("right triangles", [&] {
      const double n = whole(1, 30);
      const double m = n + whole(1, 30);
      return std::array{m * m - n * n, 2 * m * n};
    });
    add("a small grid", [&] { return std::array{whole(-4, 4), whole(1, 4)}; });
  }
  return kinds;
}

}  // namespace

std::vector<uint32_t> arguments(const check::Shipped& function, Workload workload, size_t count, size_t length) {
  std::mt19937 random(1);
  std::vector<uint32_t> x(count * function.signature.arguments);
  for (size_t i = 0; i < x.size(); ++i) {
    uint32_t& bits = x[i];
    bits = random();
    const double u = bits * (20 / 0x1p32) - 10;
    if (workload == Workload::kDomain) {
      bits = pattern_of(function, in_span(function, u));
    } else if (workload == Workload::kInOrder) {
      bits = static_cast<uint32_t>(((2 * (i / 1024) + 1) << 31) / (x.size() / 1024) + i % 1024);
    } else if (workload != Workload::kBits) {
      bits = pattern_of(function, typical(function.name, i / length % function.signature.arguments, u));
    }
  }
  return x;
}

Inputs typical_inputs(const check::Listed& function, size_t count) {
  std::mt19937_64 random(1);
  Inputs inputs(count);
  for (std::array<double, 2>& input : inputs) {
    for (size_t k = 0; k < function.signature.arguments; ++k) {
      input[k] = typical(function.name, k, static_cast<double>(random() >> 11) * (20 / 0x1p53) - 10);
    }
  }
  return inputs;
}

Inputs hard_inputs(const check::Shipped& function, const std::string& folder, size_t count) {
  Inputs inputs;
  std::ifstream file(folder + "/" + function.format + "-" + function.name + ".txt");
  for (std::string line; !folder.empty() && std::getline(file, line);) {
    char* rest = nullptr;
    const double first = std::strtod(line.c_str(), &rest);
    if (rest != line.c_str()) inputs.push_back({first, std::strtod(rest + (*rest == ',' ? 1 : 0), nullptr)});
  }
  if (inputs.empty()) std::ranges::transform(function.hard_inputs(), std::back_inserter(inputs), check::point_of);
  return repeated(inputs, count);
}

Inputs repeated(Inputs inputs, size_t count) {
  for (size_t i = 0; inputs.size() < count; ++i) inputs.push_back(check::Point(inputs[i]));
  inputs.resize(count);
  return inputs;
}

std::map<std::string, Inputs> shaped_inputs(const check::Listed& function, size_t count) {
  std::mt19937_64 random(2);
  const auto uniform = [&](double low, double high) {
    return std::lerp(low, high, static_cast<double>(random() >> 11) * 0x1p-53);
  };
  std::map<std::string, Inputs> kinds = exact_inputs(function, count);
  const auto add = [&](const char* kind, auto reshape) {
    for (std::array<double, 2>& input : kinds[kind] = typical_inputs(function, count)) reshape(input);
  };
  add("half zeros", [&](auto& x) { x[0] = random() % 2 == 0 ? 0 : x[0]; });
  add("1% NaNs", [&](auto& x) { x[0] = random() % 100 == 0 ? NAN : x[0]; });
  add("small integers", [&](auto& x) { x = {std::round(x[0]) + 0.0, std::round(x[1]) + 0.0}; });
  const std::string& name = function.name;
  if (name == "exp" || name == "exp2" || name == "exp10") {
    // A tenth are masked, and four in ten reach down to ten times the threshold of underflow.
    const double least = (function.format == "f64" ? -7450 : -1040) /
                         (name == "exp2" ? std::log(2) : (name == "exp" ? 1 : std::log(10)));
    add("softmax", [&](auto& x) {
      x[0] = random() % 2 == 0 ? uniform(-20, 0) : (random() % 5 == 0 ? -HUGE_VAL : uniform(least, 0));
    });
  }
  if (name == "sin" || name == "cos" || name == "tan") {
    add("large angles", [&](auto& x) { x[0] *= std::exp2(uniform(20, 100)); });
  }
  return kinds;
}

std::vector<uint32_t> words_of(const check::Listed& function, const Inputs& inputs) {
  std::vector<uint32_t> words;
  for (size_t k = 0; k < function.signature.arguments; ++k) {
    for (const std::array<double, 2>& input : inputs) {
      const auto halves = std::bit_cast<std::array<uint32_t, 2>>(input[k]);
      if (function.format == "f64") {
        words.insert(words.end(), halves.begin(), halves.end());
      } else {
        words.push_back(pattern_of(function, input[k]));
      }
    }
  }
  return words;
}

}  // namespace halfulp::bench
