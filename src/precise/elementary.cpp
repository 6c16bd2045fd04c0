#include "precise/elementary.hpp"

namespace halfulp::detail::precise {
namespace {

Wide one() { return from_integer(1); }

Wide sum_of(const double (&parts)[3]) { return from_double(parts[0]) + from_double(parts[1]) + from_double(parts[2]); }

// e^r - 1, for a small r.
Wide expm1_series(Wide r) {
  Wide sum = r;
  Wide term = r;
  for (int n = 2; !is_negligible(term, sum); ++n) {
    term = term * (r * reciprocal(n));
    sum = sum + term;
  }
  return sum;
}

// r (1 + ratio/3 + ratio^2/5 + ...): atanh r for ratio = r^2, and atan r for ratio = -r^2.
Wide odd_series(Wide r, Wide ratio) {
  Wide sum = r;
  Wide power = r;
  for (int n = 3; !is_negligible(power, sum); n += 2) {
    power = power * ratio;
    sum = sum + power * reciprocal(n);
  }
  return sum;
}

Wide twice_atanh(Wide r) { return scale(odd_series(r, r * r), 1); }

}  // namespace

Context make_context(const PreciseConstants& constants, const Fit& fit) {
  return {sum_of(constants.log_2), sum_of(constants.log_10), sum_of(constants.pi), &fit};
}

Wide exp(Wide x, const Context& context) {
  const int64_t k = nearest_integer(x / context.log_2);
  return scale(one() + expm1_series(x - from_integer(k) * context.log_2), static_cast<int>(k));
}

Wide expm1(Wide x, const Context& context) { return x.exponent < -1 ? expm1_series(x) : exp(x, context) - one(); }

// With s = 2^k near x, log x = k log(2) + 2 atanh((x - s) / (x + s)).
Wide log(Wide x, const Context& context) {
  const int k = (x + scale(x, -1)).exponent;
  const Wide s = scale(one(), k);
  return from_integer(k) * context.log_2 + twice_atanh((x - s) / (x + s));
}

Wide log1p(Wide x, const Context& context) {
  return x.exponent < -2 ? twice_atanh(x / (x + from_integer(2))) : log(one() + x, context);
}

Wide sinpi(Wide x, const Context& context) {
  const int64_t k = nearest_integer(x);
  const Wide angle = (x - from_integer(k)) * context.pi;
  const Wide ratio = -(angle * angle);
  Wide sum = angle;
  Wide term = angle;
  for (int n = 2; !is_negligible(term, sum); n += 2) {
    term = term * (ratio * reciprocal(n) * reciprocal(n + 1));
    sum = sum + term;
  }
  return k % 2 == 0 ? sum : -sum;
}

Wide cospi(Wide x, const Context& context) { return sinpi(x + scale(one(), -1), context); }

// atan a = pi/4 + atan((a - 1) / (a + 1)) = pi/2 - atan(1/a)
Wide atan(Wide x, const Context& context) {
  const Wide size = abs(x);
  const int eighths = size.exponent < -1 ? 0 : (size.exponent < 1 ? 1 : 2);
  const Wide r = eighths == 0 ? size : (eighths == 1 ? (size - one()) / (size + one()) : -(one() / size));
  return with_sign_of(scale(from_integer(eighths) * context.pi, -2) + odd_series(r, -(r * r)), x);
}

// erf x = 2/sqrt(pi) e^(-x^2) (x + 2 x^3/3 + 4 x^5/15 + ...), whose terms do not cancel.
Wide erf(Wide x, const Context& context) {
  const Wide square = x * x;
  Wide sum = x;
  Wide term = x;
  for (int n = 3; !is_negligible(term, sum); n += 2) {
    term = term * (scale(square, 1) * reciprocal(n));
    sum = sum + term;
  }
  return scale(sum * exp(-square, context) / sqrt(context.pi), 1);
}

// Below 4, 1 - erf x loses at most 26 bits. From there on, 64 levels of Laplace's continued fraction give 100:
// erfc x = e^(-x^2) / sqrt(pi) / (x + (1/2) / (x + (2/2) / (x + ...))).
Wide erfc(Wide x, const Context& context) {
  if (x.negative || x.exponent < 2) return one() - erf(x, context);
  Wide numerator = x;
  Wide denominator = one();
  for (int level = 64; level >= 1; --level) {
    const Wide next = x * numerator + scale(from_integer(level), -1) * denominator;
    denominator = numerator;
    numerator = next;
  }
  return exp(-(x * x), context) * denominator / (numerator * sqrt(context.pi));
}

}  // namespace halfulp::detail::precise
