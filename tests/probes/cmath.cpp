// halfulp::cmath takes what std takes, gives the same types, and is halfulp. It prints the lines that fail.
#include <cfenv>
#include <cstdio>
#include <halfulp/cmath.hpp>

namespace cm = halfulp::cmath;

namespace {

enum Count { kThree = 3 };
using Complex = std::complex<double>;
using ComplexFloat = std::complex<float>;

void expect(bool holds, int line) {
  if (!holds) std::printf("%d\n", line);
}

}  // namespace

#define EXPECT(...) expect(__VA_ARGS__, __LINE__)
#define AS_IN_STD(...)                                                                                     \
  static_assert(std::is_same<decltype(cm::__VA_ARGS__), decltype(std::__VA_ARGS__)>::value, #__VA_ARGS__); \
  EXPECT(std::abs(cm::__VA_ARGS__ - std::__VA_ARGS__) <= 1e-5 * std::abs(std::__VA_ARGS__))

// NOLINTBEGIN(performance-type-promotion-in-math-fn): promotions are what is under test.
int main() {
  const Complex z(0.5, 2);
  const ComplexFloat zf(0.5F, 2);
  AS_IN_STD(log(2));
  AS_IN_STD(exp('a' - 'b'));
  AS_IN_STD(cbrt(true));
  AS_IN_STD(sin(1.0F));
  AS_IN_STD(tgamma(2.5L));
  AS_IN_STD(pow(1.5, 2));
  AS_IN_STD(pow(1.5F, 2));
  AS_IN_STD(pow(1.5F, 2.0F));
  AS_IN_STD(pow(2U, 10LL));
  AS_IN_STD(atan2(1.0F, 2.0L));
  AS_IN_STD(sqrt(2));
  AS_IN_STD(abs(-2));
  AS_IN_STD(floor(2.5F));
  AS_IN_STD(exp(z));
  AS_IN_STD(sqrt(zf));
  AS_IN_STD(abs(zf));
  AS_IN_STD(arg(z));
  AS_IN_STD(acosh(std::complex<long double>(z)));
  AS_IN_STD(pow(z, 2));
  AS_IN_STD(pow(zf, 2));
  AS_IN_STD(pow(zf, 2.0F));
  AS_IN_STD(pow(zf, 2.5));
  AS_IN_STD(pow(2, z));
  AS_IN_STD(pow(zf, z));
  AS_IN_STD(polar(2.0, 1.0));
#if __cplusplus >= 201703L
  AS_IN_STD(hypot(1, 2.0F, 3));
  AS_IN_STD(hypot(1.0F, 2.0F, 3.0F));
#endif
  EXPECT(cm::sinf(1) == halfulp_sin_f32(1) && cm::sqrtf(4) == 2 && cm::pow(2, kThree) == 8);

  // The test gives these, from mpmath.
  const double x = HARD;
  EXPECT(cm::exp(x) == EXP_OF_HARD && cm::exp(Complex(x, 0)).real() == EXP_OF_HARD);
  const std::valarray<double> half(x / 2, 3);
  EXPECT(cm::exp(half + half)[2] == EXP_OF_HARD && cm::pow(half, 2)[0] == x * x / 4);
  EXPECT(cm::pow(Complex(1, 1), 2) == Complex(0, 2));
  {
    using namespace cm;  // NOLINT(google-build-using-namespace)
    EXPECT(exp(Complex(x, 0)).real() == EXP_OF_HARD);
  }

  EXPECT(cm::hypot(0.1, 0.2, 0.3) == LENGTH && cm::hypot(2e300, 0, 0) == 2e300 && cm::hypot(2, -3, 6) == 7);
  EXPECT(cm::hypot(1, NAN, -INFINITY) == INFINITY && std::isnan(cm::hypot(1, 2, NAN)));
  std::fesetround(FE_UPWARD);
  EXPECT(cm::hypot(1, 1e-200, 0) > 1);
}
// NOLINTEND(performance-type-promotion-in-math-fn)
