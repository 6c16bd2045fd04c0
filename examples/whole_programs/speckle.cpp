// Speckle: sums of waves with random sizes and phases.
#include <complex>
#include <cstdio>
#include <random>

int main() {
  std::mt19937_64 engine(1);
  std::lognormal_distribution<double> size;
  std::normal_distribution<double> phase(0, 3);
  for (int pixel = 0; pixel < 20000; ++pixel) {
    std::complex<double> field = 0;
    for (int wave = 0; wave < 50; ++wave) {
      const double radius = size(engine);
      field += radius * std::exp(std::complex<double>(0, phase(engine)));
    }
    const std::complex<double> shown = std::pow(field, 0.45);
    std::printf("%a %a\n", shown.real(), shown.imag());
  }
}
