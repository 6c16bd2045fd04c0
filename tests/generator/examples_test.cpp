// The shipped activation functions against plain MPFR, which shares no code with the formula oracle.
#include "examples/formulas/gelu.h"
#include "examples/formulas/sigmoid.h"
#include "examples/formulas/silu.h"
#include "examples/formulas/softplus.h"
#include "formula/ball.hpp"
#include "oracle/oracle.hpp"
#include "support.hpp"

namespace halfulp::test {
namespace {

struct Activation {
  const char* formula;
  void (*array)(const float*, float*, size_t);
  void (*exact)(mpfr_ptr y, mpfr_ptr x);
};

void logistic(mpfr_ptr y, mpfr_ptr x) {
  mpfr_neg(y, x, MPFR_RNDN);
  mpfr_exp(y, y, MPFR_RNDN);
  mpfr_add_ui(y, y, 1, MPFR_RNDN);
  mpfr_ui_div(y, 1, y, MPFR_RNDN);
}

void softplus(mpfr_ptr y, mpfr_ptr x) {
  mpfr_exp(y, x, MPFR_RNDN);
  mpfr_log1p(y, y, MPFR_RNDN);
  if (mpfr_inf_p(y)) mpfr_set(y, x, MPFR_RNDN);  // beyond even MPFR's exponents
}

void silu(mpfr_ptr y, mpfr_ptr x) {
  logistic(y, x);
  mpfr_mul(y, y, x, MPFR_RNDN);
}

void gelu(mpfr_ptr y, mpfr_ptr x) {
  mpfr_sqrt_ui(y, 2, MPFR_RNDN);
  mpfr_div(y, x, y, MPFR_RNDN);
  mpfr_neg(y, y, MPFR_RNDN);
  mpfr_erfc(y, y, MPFR_RNDN);
  mpfr_mul(y, y, x, MPFR_RNDN);
  mpfr_div_ui(y, y, 2, MPFR_RNDN);
}

// A sample, and the inputs near a boundary from every third task of everyday size.
std::vector<float> telling_inputs(const char* formula) {
  std::vector<float> x = {0.0F, -0.0F, 0x1p-149F, -0x3p-149F};
  for (const uint32_t pattern : sample(2000, 8)) {
    if (std::isfinite(std::bit_cast<float>(pattern))) x.push_back(std::bit_cast<float>(pattern));
  }
  const gen::Oracle oracle(gen::Reference::of_formula(gen::parse_formula(formula), gen::find_format("f32")), 4096);
  for (const uint32_t sign : {0U, 1U << 31}) {
    for (size_t task = (bits(0x1p-20F) | sign) >> 18; task < (bits(128) | sign) >> 18; task += 3) {
      oracle.sweep(task, [&](const gen::Block& block) {
        for (const size_t i : block.asked) x.push_back(static_cast<float>(block.x[i]));
      });
    }
  }
  return x;
}

TEST(Examples, MatchMpfrOnASampleAndNearBoundaries) {
  for (const Activation& activation : {Activation{"1/(1+exp(-x))", sigmoid_f32_array, logistic},
                                       {"log(1+exp(x))", softplus_f32_array, softplus},
                                       {"x/(1+exp(-x))", silu_f32_array, silu},
                                       {"x/2*(1+erf(x/sqrt(2)))", gelu_f32_array, gelu}}) {
    const std::vector<float> x = telling_inputs(activation.formula);
    ASSERT_GT(x.size(), 2500U);
    std::vector<float> y(x.size());
    activation.array(x.data(), y.data(), x.size());
    gen::Real argument(24);
    gen::Real exact(256);
    for (size_t i = 0; i < x.size(); ++i) {
      mpfr_set_flt(argument, x[i], MPFR_RNDN);
      activation.exact(exact, argument);
      ASSERT_EQ(bits(y[i]), bits(mpfr_get_flt(exact, MPFR_RNDN)))
          << activation.formula << " at " << std::hexfloat << x[i];
    }
  }
}

}  // namespace
}  // namespace halfulp::test
