// Checks a build of a function against the oracle, or against the oracle's fingerprints.
#pragma once

#include "check/shipped.hpp"
#include "support/parallel.hpp"
#include "verify/cases.hpp"

namespace halfulp::gen {

// Part `index`, from 1, of `count`. The parts take turns along the inputs, so they cost about the same.
struct Shard {
  size_t index = 1;
  size_t count = 1;

  // Its share of so many units, which are numbered from 0.
  [[nodiscard]] size_t size(size_t units) const { return (units + count - index) / count; }
  [[nodiscard]] size_t unit(size_t n) const { return n * count + index - 1; }
};

struct VerifyOptions {
  std::vector<Mode> modes;
  std::vector<detail::Isa> isas;
  Shard shard = {};
  Workers workers = {};
};

struct WrongResult {
  Input input;
  Mode mode;
  detail::Isa isa;
  uint32_t expected;
  uint32_t actual;
  bool flags = false;  // `expected` and `actual` are exception flags, not results
};

inline constexpr size_t kWrongResultsShown = 10;

struct Verification {
  uint64_t inputs = 0;
  // Wrong results and wrong flags, once per mode and back end.
  uint64_t wrong = 0;
  std::vector<WrongResult> first_wrong;
};

Verification verify(const CaseSource& source, const check::Shipped& function, const VerifyOptions& options);

// Only the inputs around the thresholds go to the oracle, for their flags, and a chunk whose fingerprint differs.
Verification verify_quickly(const Subject& subject, const check::Shipped& function, const VerifyOptions& options);

}  // namespace halfulp::gen
