// Running the binary64 functions on every back end.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <sstream>

#include "check/doubles.hpp"
#include "flags.hpp"

namespace halfulp::test::binary64 {

using check::binary64::Input;
using Inputs = std::vector<Input>;
// The bits of results, one column after another.
using Results = std::vector<uint64_t>;

inline uint64_t bits(double x) { return std::bit_cast<uint64_t>(x); }
inline Results bits(std::span<const double> y) {
  Results all(y.size());
  std::ranges::transform(y, all.begin(), [](double one) { return bits(one); });
  return all;
}

struct Outcome {
  Results y;
  int flags;
};

struct Backend {
  const check::binary64::Shipped& function;
  detail::Isa isa;

  [[nodiscard]] Outcome operator()(std::span<const Input> inputs, check::Mode mode = check::kNearest) const {
    const std::vector<double> x = check::binary64::columns_of(inputs, function.signature.arguments);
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
    for (size_t i = 0; i < count; ++i)
      inputs.push_back(check::binary64::sampled_input(function.signature.arguments, 7, i));
    return inputs;
  }
};

template <class Visit>
void for_each_backend(const check::binary64::Shipped& function, Visit visit) {
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (!function.backends[isa]) continue;
    SCOPED_TRACE(function.name + " f64 " + detail::kIsaNames[isa]);
    visit(Backend{function, static_cast<detail::Isa>(isa)});
  }
}

template <class Visit>
void for_each_backend(Visit visit) {
  ASSERT_FALSE(check::binary64::shipped_functions().empty());
  for (const check::binary64::Shipped& function : check::binary64::shipped_functions())
    for_each_backend(function, visit);
}

// Of the space-separated functions. One that this build leaves out marks the test as skipped.
template <class Visit>
void for_each_backend(const std::string& names, Visit visit) {
  std::istringstream words(names);
  for (std::string name; words >> name;) {
    ASSERT_TRUE(std::ranges::count(check::catalogue(), name, &check::Listed::name)) << "no function is called " << name;
    if (const check::binary64::Shipped* function = check::binary64::find_shipped(name)) {
      for_each_backend(*function, visit);
    } else {
      [&] { GTEST_SKIP() << name << " is not built"; }();
    }
  }
}

}  // namespace halfulp::test::binary64
