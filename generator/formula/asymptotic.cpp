#include "formula/asymptotic.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

std::string key_of(const Coefficient& c) { return fmt::format("{}*{}", c.scale.get_str(), c.symbol); }

// a b^power
Monomial times_power(Monomial a, const Monomial& b, const mpq_class& power = 1) {
  for (const auto& [index, exponent] : b) a[index] += power * exponent;
  std::erase_if(a, [](const auto& entry) { return entry.second == 0; });
  return a;
}

const Monomial& size_of(const Asymptotic& nonzero) {
  return nonzero.terms.empty() ? nonzero.rest.value() : nonzero.terms[0].monomial;
}

const Enclosure& real(const Enclosure& value) {
  if (value.state == Enclosure::kUndefined) throw NoValue{};
  if (!value.is_real()) throw NoExpansion{};
  return value;
}

}  // namespace

int Asymptotic::sign() const {
  if (is_zero()) return 0;
  if (terms.empty() || terms[0].coefficient.value.sign() == 0) throw NoExpansion{};
  return terms[0].coefficient.value.sign();
}

Coefficient Asymptotics::named(const Enclosure& value, const std::string& description, bool varies) {
  if (real(value).exact() != nullptr) return {value, *value.exact()};
  const std::optional<ClosedForm>& form = value.closed;
  const std::string key = form ? fmt::format("sqrt {} pi {}", form->radicand.get_str(), form->pi_power) : description;
  return {value, form ? form->factor : 1, symbols_.emplace(key, symbols_.size() + 1).first->second, varies};
}

Coefficient Asymptotics::apply(const Primitive& function, const Coefficient& a) {
  const Enclosure value = numbers_.apply(function, a.value);
  // At the edge of a domain or at a pole, the small terms would decide.
  if (!value.is_real()) throw NoExpansion{};
  return named(value, fmt::format("{}({})", function.name, key_of(a)), a.varies);
}

Asymptotic Asymptotics::between(double low, double high) {
  return constant(named(numbers_.hull({Ball(low), Ball(high)}), std::to_string(symbols_.size()), true));
}

Asymptotic Asymptotics::constant(const Coefficient& c) { return sorted({{{c, {}}}}); }

Coefficient Asymptotics::sum(const Coefficient& a, const Coefficient& b) {
  if (a.symbol == b.symbol) return product(named(numbers_.rational(1 + b.scale / a.scale), ""), a);
  const auto [first, second] = std::minmax({key_of(a), key_of(b)});
  return named(numbers_.add(a.value, b.value), first + "+" + second, a.varies || b.varies);
}

Coefficient Asymptotics::product(const Coefficient& a, const Coefficient& b) {
  const Enclosure value = real(numbers_.multiply(a.value, b.value));
  if (value.closed) return named(value, "");
  const bool varies = a.varies || b.varies;
  if (a.symbol == 0 || b.symbol == 0) return {value, a.scale * b.scale, a.symbol + b.symbol, varies};
  const auto [first, second] = std::minmax(a.symbol, b.symbol);
  return {value, a.scale * b.scale, named(value, fmt::format("{}x{}", first, second)).symbol, varies};
}

// The logarithm of the monomial is a sum of monomials, of which the largest decides.
int Asymptotics::trend(const Monomial& monomial) const {
  const Monomial* largest = nullptr;
  Enclosure rate;
  for (const auto& [index, exponent] : monomial) {
    if (index == 0) continue;
    const Exponential& factor = exponentials_[index];
    const int order = largest == nullptr ? 1 : compare(factor.monomial, *largest);
    const Enclosure share = numbers_.multiply(numbers_.rational(exponent), factor.rate.value);
    if (order > 0) largest = &factor.monomial;
    if (order >= 0) rate = order > 0 ? share : numbers_.add(rate, share);
  }
  if (largest == nullptr) return monomial.empty() ? 0 : sgn(monomial.at(0));
  if (rate.sign() == 0) throw NoExpansion{};
  return rate.sign();
}

int Asymptotics::compare(const Monomial& a, const Monomial& b) const {
  return a == b ? 0 : trend(times_power(a, b, -1));
}

Asymptotic Asymptotics::sorted(Asymptotic a) {
  std::map<Monomial, Coefficient> collected;
  for (const auto& [coefficient, monomial] : a.terms) {
    const auto [entry, is_new] = collected.emplace(monomial, coefficient);
    if (!is_new) entry->second = sum(entry->second, coefficient);
    if (entry->second.value.is_zero()) collected.erase(entry);
  }
  a.terms.clear();
  for (const auto& [monomial, coefficient] : collected) {
    if (!a.rest || compare(monomial, *a.rest) > 0) a.terms.push_back({coefficient, monomial});
  }
  std::ranges::sort(a.terms, [&](const auto& u, const auto& v) { return compare(u.monomial, v.monomial) > 0; });
  if (a.terms.size() > most_terms_) {
    a.rest = a.terms[most_terms_].monomial;
    a.terms.resize(most_terms_);
  }
  return a;
}

Asymptotic Asymptotics::negate(const Asymptotic& a) { return multiply(constant(-1), a); }

Asymptotic Asymptotics::add(const Asymptotic& a, const Asymptotic& b) {
  Asymptotic result = {a.terms, a.rest, a.is_minus_zero && b.is_minus_zero};
  result.terms.insert(result.terms.end(), b.terms.begin(), b.terms.end());
  if (b.rest && (!a.rest || compare(*b.rest, *a.rest) > 0)) result.rest = b.rest;
  return sorted(result);
}

Asymptotic Asymptotics::multiply(const Asymptotic& a, const Asymptotic& b) {
  const auto is_negative = [](const Asymptotic& u) {
    return u.terms.empty() ? u.is_minus_zero : u.terms[0].coefficient.value.sign() < 0;
  };
  if (a.is_zero() || b.is_zero()) return {.is_minus_zero = is_negative(a) != is_negative(b)};
  Asymptotic result;
  if (a.rest) result.rest = times_power(*a.rest, size_of(b));
  if (b.rest) result = add(result, {{}, times_power(*b.rest, size_of(a))});
  for (const Asymptotic::Term& u : a.terms) {
    for (const Asymptotic::Term& v : b.terms) {
      const Monomial monomial = times_power(u.monomial, v.monomial);
      if (result.rest && compare(monomial, *result.rest) <= 0) break;
      result.terms.push_back({product(u.coefficient, v.coefficient), monomial});
    }
  }
  return sorted(result);
}

Asymptotic Asymptotics::series(const Asymptotic& small, const std::function<Asymptotic(long)>& term, size_t terms) {
  Asymptotic result = term(0);
  if (small.is_zero()) return result;
  const long count = static_cast<long>(terms == 0 ? most_terms_ : terms);
  const Asymptotic rest = {{}, times_power({}, size_of(small), count)};
  Asymptotic power = constant(1);
  for (long k = 1; k < count; ++k) {
    power = add(multiply(power, small), rest);
    result = add(result, multiply(term(k), power));
  }
  return add(result, rest);
}

Asymptotic Asymptotics::excess(const Asymptotic& a) {
  const auto& [coefficient, monomial] = a.terms[0];
  const Coefficient inverse = product(named(numbers_.rational(1 / coefficient.scale), ""),
                                      named(numbers_.divide(numbers_.rational(coefficient.scale), coefficient.value),
                                            fmt::format("1/{}", coefficient.symbol), coefficient.varies));
  return multiply({{a.terms.begin() + 1, a.terms.end()}, a.rest}, {{{inverse, times_power({}, monomial, -1)}}});
}

Asymptotic Asymptotics::power(const Asymptotic& a, const mpq_class& exponent) {
  if (exponent.get_den() == 1 && exponent >= 0 && exponent <= 8)
    return exponent == 0 ? constant(1) : multiply(a, power(a, exponent - 1));
  if (a.sign() == 0) return exponent < 0 ? throw NoValue{} : Asymptotic{};
  const auto& [c, monomial] = a.terms[0];
  const Coefficient raised =
      named(numbers_.power(c.value, numbers_.rational(exponent)), key_of(c) + "^" + exponent.get_str(), c.varies);
  mpq_class binomial = 1;
  return multiply({{{raised, times_power({}, monomial, exponent)}}}, series(excess(a), [&](long k) {
                    if (k > 0) binomial *= (exponent - (k - 1)) / k;
                    return constant(binomial);
                  }));
}

Asymptotics::Parts Asymptotics::parts(const Asymptotic& a) {
  if (a.rest && trend(*a.rest) >= 0) throw NoExpansion{};
  Parts result = {{}, named(numbers_.rational(0), ""), {{}, a.rest}};
  for (const Asymptotic::Term& term : a.terms) {
    if (term.monomial.empty()) {
      result.level = term.coefficient;
    } else {
      (trend(term.monomial) > 0 ? result.large : result.small).terms.push_back(term);
    }
  }
  return result;
}

Asymptotic Asymptotics::exp(const Asymptotic& a) {
  const Parts split = parts(a);
  Monomial monomial;
  for (const Asymptotic::Term& term : split.large.terms) {
    const Coefficient& rate = term.coefficient;
    if (rate.varies || rate.value.sign() == 0) throw NoExpansion{};
    const auto is_like = [&](const Exponential& e) {
      return e.monomial == term.monomial && e.rate.symbol == rate.symbol;
    };
    const auto index = static_cast<size_t>(std::ranges::find_if(exponentials_, is_like) - exponentials_.begin());
    if (index == exponentials_.size())
      exponentials_.push_back({product(named(numbers_.rational(rate.value.sign()), ""), rate), term.monomial});
    monomial = times_power(monomial, {{index, rate.scale / exponentials_[index].rate.scale}});
  }
  mpq_class factor = 1;
  return multiply({{{apply(*find_primitive("exp"), split.level), monomial}}},
                  series(split.small, [&](long k) { return constant(factor /= std::max(k, 1L)); }));
}

Asymptotic Asymptotics::log(const Asymptotic& a) {
  if (a.sign() <= 0) throw NoValue{};
  const auto& [coefficient, monomial] = a.terms[0];
  Asymptotic result = constant(apply(*find_primitive("log"), coefficient));
  for (const auto& [index, exponent] : monomial) {
    if (index == 0) throw NoExpansion{};
    const Exponential factor = exponentials_[index];
    result = add(result, multiply(constant(exponent), {{{factor.rate, factor.monomial}}}));
  }
  return add(result, series(excess(a), [&](long k) { return constant(k == 0 ? 0 : mpq_class(k % 2 * 2 - 1, k)); }));
}

}  // namespace halfulp::gen
