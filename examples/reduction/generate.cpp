// generate FORMAT FILE: finds the polynomials for reduction.hpp, and writes them as C.
#include <fstream>
#include <halfulp/generator.hpp>
#include <iostream>

#include "reduction.hpp"

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: generate FORMAT FILE\n";
    return 2;
  }
  try {
    const halfulp::generator::Result result = halfulp::generator::generate({.name = "my_log2",
                                                                            .function = "log2",
                                                                            .format = argv[1],
                                                                            .shapes = {{.lowest_power = 1}},
                                                                            .max_degree = 6,
                                                                            .show_progress = true},
                                                                           Log2{});
    std::cout << "degree " << result.degrees[0] << ", " << result.pieces << " pieces, " << result.hard_cases
              << " hard cases\n";
    return (std::ofstream(argv[2]) << result.source).flush() ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
