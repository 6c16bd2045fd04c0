#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <halfulp/formula.hpp>

#include "expressions.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

template <class T, class Word>
ExpressionCode code_in(const gen::ExpressionSource& source, const std::function<uint64_t(const gen::Input&)>& instead) {
  const auto prepared = std::make_shared<formula<HALFULP_MOST_ARGUMENTS>>(source.typed.data(), source.typed.size(),
                                                                          source.stable.data(), source.stable.size());
  const auto at = [prepared](const gen::Input& input) {
    std::array<T, HALFULP_MOST_ARGUMENTS> x = {};
    for (size_t k = 0; k < x.size(); ++k) x[k] = std::bit_cast<T>(static_cast<Word>(input[k]));
    return prepared->at(x.data());
  };
  const auto undecided = std::make_shared<std::atomic<uint64_t>>(0);
  const auto results = [=, count = source.variables.size()](const void* x, void* y, size_t n) {
    std::array<const T*, HALFULP_MOST_ARGUMENTS> columns = {};
    for (size_t k = 0; k < columns.size(); ++k) columns[k] = static_cast<const T*>(x) + k % count * n;
    prepared->at_each(columns.data(), static_cast<T*>(y), n);
    for (size_t i = 0; i < n; ++i) {
      gen::Input input = {};
      for (size_t k = 0; k < count; ++k) input[k] = check::load_element(x, sizeof(T), k * n + i);
      const auto one = at(input);
      if (std::bit_cast<Word>(one.value) != check::load_element(y, sizeof(T), i))
        throw gen::LimitError(fmt::format("the library's array and call differ at {:#x}",
                                          fmt::join(std::span(input).first(count), ", ")));
      if (one.decided != 0) continue;
      ++*undecided;
      check::store_element(y, sizeof(T), i, instead(input));
    }
  };
  const auto effort = [at](const gen::Input& input) {
    const auto y = at(input);
    return ExpressionCode::Effort{!std::isnan(y.value), y.ball_bits != 0};
  };
  return {results, effort, undecided};
}

}  // namespace

ExpressionCode code_of(const gen::ExpressionSource& source, const gen::Format& format,
                       const std::function<uint64_t(const gen::Input&)>& instead) {
  return format.is_narrow() ? code_in<float, uint32_t>(source, instead) : code_in<double, uint64_t>(source, instead);
}

}  // namespace halfulp::cli
