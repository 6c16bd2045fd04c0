// Running the binary64 functions on every back end.
#pragma once

#include <cmath>
#include <cstring>
#include <sstream>

#include "check/points.hpp"
#include "support.hpp"

namespace halfulp::test::binary64 {

using check::Point;
using Inputs = std::vector<Point>;
// The bits of results, one column after another.
using Results = std::vector<uint64_t>;

inline uint64_t bits(double x) { return std::bit_cast<uint64_t>(x); }
inline Results bits(std::span<const double> y) {
  Results all(y.size());
  std::ranges::transform(y, all.begin(), [](double one) { return bits(one); });
  return all;
}

inline auto functions(check::Forms forms = check::kPlain) {
  return functions_where(
      forms, [](const check::Listed& function) { return function.format == "f64" && !function.is_composed; });
}

inline std::vector<double> columns_of(std::span<const Point> inputs, size_t arguments) {
  std::vector<double> columns(arguments * inputs.size());
  for (size_t i = 0; i < columns.size(); ++i)
    std::memcpy(&columns[i], &inputs[i % inputs.size()][i / inputs.size()], sizeof(double));
  return columns;
}

struct Outcome {
  Results y;
  int flags;
};

struct Backend {
  const check::Shipped& function;
  detail::Isa isa;

  [[nodiscard]] Outcome operator()(std::span<const Point> inputs, check::Mode mode = check::kNearest) const {
    const std::vector<double> x = columns_of(inputs, function.signature.arguments);
    std::vector<double> y(inputs.size() * function.signature.results);
    const check::ScopedMode scope(mode);
    std::feclearexcept(FE_ALL_EXCEPT);
    function.backends[isa](x.data(), y.data(), inputs.size());
    const int flags = std::fetestexcept(kStatedFlags);
    return {bits(y), flags};
  }
  [[nodiscard]] Backend scalar() const { return {function, detail::kScalar}; }

  [[nodiscard]] Inputs sample(size_t count) const {
    Inputs inputs;
    for (size_t i = 0; i < count; ++i) inputs.push_back(check::sampled_point(function.signature.arguments, 7, i));
    return inputs;
  }
};

template <class Visit>
void for_each_backend(const check::Shipped& function, Visit visit) {
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (!function.backends[isa]) continue;
    SCOPED_TRACE(function.name + " f64 " + detail::kIsaNames[isa]);
    visit(Backend{function, static_cast<detail::Isa>(isa)});
  }
}

template <class Visit>
void for_each_backend(Visit visit) {
  ASSERT_FALSE(binary64::functions().empty());
  for (const check::Shipped& function : binary64::functions()) for_each_backend(function, visit);
}

// Of the space-separated functions. One that this build leaves out marks the test as skipped.
template <class Visit>
void for_each_backend(const std::string& names, Visit visit) {
  std::istringstream words(names);
  for (std::string name; words >> name;) {
    ASSERT_TRUE(std::ranges::count(check::catalogue(), name, &check::Listed::name)) << "no function is called " << name;
    if (const check::Shipped* function = check::find_shipped(name, "f64")) {
      for_each_backend(*function, visit);
    } else {
      [&] { GTEST_SKIP() << name << " is not built"; }();
    }
  }
}

}  // namespace halfulp::test::binary64
