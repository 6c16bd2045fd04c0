// The method for two arguments: minimax polynomials, a derived bound on the error, and the guard that covers it.
#pragma once

#include "bound/derive.hpp"
#include "fit/generate.hpp"
#include "oracle/pair_reference.hpp"

namespace halfulp::gen {

struct BoundedProblem {
  BoundedProblem(const FunctionCode& code, const Format& format);

  std::string name;
  PairReference reference;
  const FunctionCode& code;
  KernelOfBackend kernel_of_backend = {};
  std::vector<KernelModel> kernels;
  std::vector<ModelCode> models;  // of each kernel
  Limits limits;
};

struct Bounded {
  std::vector<FittedKernel> kernels;  // in the problem's order
  PortableGuard portable;
  std::vector<uint64_t> fingerprints;
  std::vector<InputPair> telling_pairs;
  size_t sampled_pairs = 0;
};

// The bound and the guard of kernel k with these parameters, and the largest error on a sample. Throws LimitError if
// the bound passes the limits' guard, or an error passes the bound.
FittedKernel bound_kernel(const BoundedProblem& problem, size_t k, Parameters parameters, const Workers& workers);

// From the scalar kernel's bound without fused operations. It is no less than the guard of `fit`, which holds with them
// for every boundary.
PortableGuard portable_guard(const BoundedProblem& problem, const detail::Fit& fit, const Workers& workers);

// Throws LimitError if nothing within the limits has a small enough bound. The result does not depend on the workers
// or the CPU.
Bounded generate(const BoundedProblem& problem, const Workers& workers);

}  // namespace halfulp::gen
