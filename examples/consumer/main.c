/* Encloses e between two neighbouring floats. */
#include <fenv.h>
#include <halfulp/halfulp.h>
#include <stdio.h>

int main(void) {
  fesetround(FE_DOWNWARD);
  const float low = halfulp_exp_f32(1.0F);
  fesetround(FE_UPWARD);
  const float high = halfulp_exp_f32(1.0F);
  fesetround(FE_TONEAREST);
  printf("%a < e < %a\n", low, high);
  return 0;
}
