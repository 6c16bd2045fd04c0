// The mathematical function that results are held to.
#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "formats/format.hpp"
#include "formula/real_function.hpp"

namespace halfulp::gen {

class Reference {
 public:
  // A function of the library, with the special values of IEEE 754, in every mode of the format.
  static Reference named(std::string_view name, const Format& format);
  // A formula, to nearest. Without `takes_limits`, it has a NaN at poles and infinities.
  static Reference of_formula(const Formula& formula, const Format& format, bool takes_limits = false);

  // Makes the result a NaN outside [low, high].
  void restrict_to(Interval range) { range_ = range; }
  void restrict_to(std::span<const Mode> modes) { modes_.assign(modes.begin(), modes.end()); }

  [[nodiscard]] const Format& format() const { return *format_; }
  [[nodiscard]] std::span<const Mode> modes() const { return modes_; }
  [[nodiscard]] Interval range() const { return range_; }
  // One of these two is null.
  [[nodiscard]] const Primitive* primitive() const { return primitive_; }
  [[nodiscard]] const RealFunction* function() const { return function_.get(); }
  // It has the values of f on [low, high].
  [[nodiscard]] Formula formula_on(double low, double high) const;

  // The stand-in for f(x), within two ulps of it. Throws LimitError if no precision decides how f(x) rounds.
  [[nodiscard]] double at(double x) const;
  // One stand-in for all of [low, high], a finite interval without 0, if it is certain that they all round alike.
  [[nodiscard]] std::optional<double> constant_on(double low, double high) const;
  // f(x) in decimal, for people to read.
  [[nodiscard]] std::string digits(double x, int count) const;

 private:
  Reference(const Format& format, std::span<const Mode> modes) : format_(&format), modes_(modes.begin(), modes.end()) {}

  [[nodiscard]] double formula_at(double x) const;

  const Primitive* primitive_ = nullptr;
  std::shared_ptr<const RealFunction> function_;
  const Format* format_;
  std::vector<Mode> modes_;
  Interval range_ = {-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
};

}  // namespace halfulp::gen
