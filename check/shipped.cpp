#include "check/shipped.hpp"

#include <algorithm>

#include "check/composed_inputs.hpp"

namespace halfulp::check {

std::vector<uint64_t> Shipped::run(detail::Isa isa, Mode mode, std::span<const Input> inputs) const {
  const std::vector<uint64_t> x = columns_of(inputs, signature.arguments, bytes);
  std::vector<uint64_t> y = blank_columns(signature.results * inputs.size(), bytes);
  const ScopedMode scope(mode);
  backends[isa](x.data(), y.data(), inputs.size());
  for (size_t i = y.size(); !is_wide() && i-- > 0;) y[i] = load_element(y.data(), bytes, i);
  return y;
}

std::vector<Input> Shipped::hard_inputs(size_t part) const {
  if (is_composed) return recorded_inputs(*this, checks[part].hard_cases, 0);
  std::vector<Input> inputs = recorded_inputs(signature.arguments, checks[part].hard_cases, 0);
  for (const NearBoundary& known : checks[part].near_boundary) inputs.push_back({known.input, known.second_input});
  return inputs;
}

std::vector<Input> Shipped::recorded_sample(size_t part) const {
  return is_composed || is_further() ? recorded_inputs(*this, checks[part].hard_cases)
                                     : recorded_inputs(signature.arguments, checks[part].hard_cases);
}

size_t Shipped::chunks() const {
  if (std::ranges::any_of(checks, [](const Checks& part) { return part.fingerprints.empty(); })) return 0;
  return checks[0].fingerprints.size() < kChunks ? 1 : kChunks;
}

bool Shipped::matches_results(detail::Isa isa, Mode mode) const {
  for (size_t part = 0; part < parts.size(); ++part) {
    const std::span<const NearBoundary> known = checks[part].near_boundary;
    const std::vector<uint64_t> y = run(isa, mode, hard_inputs(part));
    for (size_t i = 0; i < known.size(); ++i) {
      if (y[part * known.size() + i] != known[i].results[mode]) return false;
    }
  }
  return true;
}

namespace {

bool matches_sample(const Shipped& function, detail::Isa isa, Mode mode) {
  for (size_t part = 0; part < function.parts.size(); ++part) {
    const std::span<const uint64_t> expected = function.checks[part].fingerprints;
    const std::vector<uint64_t> y = function.run(isa, mode, function.recorded_sample(part));
    // Both parts of a complex result have one fingerprint.
    const size_t count = function.is_composed ? y.size() : y.size() / function.signature.results;
    if (fingerprint({&y[part * count], count}) != expected[mode % expected.size()]) return false;
  }
  return true;
}

}  // namespace

// The first back end is hashed, and the others are compared with it, which is cheaper.
bool Shipped::matches_fingerprint(std::span<const detail::Isa> isas, Mode mode, size_t chunk) const {
  if (chunks() == 1)
    return std::ranges::all_of(isas, [&](detail::Isa isa) { return matches_sample(*this, isa, mode); });
  constexpr size_t kBlock = kPairsPerBlock;
  const uint64_t chunk_size = inputs_per_chunk(signature.arguments);
  const ScopedMode scope(mode);
  alignas(64) uint32_t inputs[kMostArguments * kBlock];
  alignas(64) uint32_t results[kMostResults * kBlock];
  alignas(64) uint32_t again[kMostResults * kBlock];
  uint64_t sums[kMostResults] = {};
  if (sum_on_device && !sum_on_device(chunk * chunk_size, chunk_size, sums)) return false;
  for (uint64_t first = chunk * chunk_size; !sum_on_device && first < (chunk + 1) * chunk_size; first += kBlock) {
    if (signature.arguments == 2) {
      sample_pairs(!follows_mode, kFingerprintSeed, first / kBlock, inputs);
    } else {
      HALFULP_UNROLL(8)
      for (uint32_t i = 0; i < kBlock; ++i) inputs[i] = static_cast<uint32_t>(first) + i;
    }
    backends[isas.front()](inputs, results, kBlock);
    for (size_t k = 0; k < parts.size(); ++k)
      sums[k] += fingerprint(static_cast<uint32_t>(first), results + k * kBlock, kBlock);
    for (size_t i = 0; signature.ends_in_sign && i < kBlock; ++i) {
      if (static_cast<int>(results[kBlock + i]) != sign_of_gamma<float>(inputs[i])) return false;
    }
    for (const detail::Isa isa : isas.subspan(1)) {
      backends[isa](inputs, again, kBlock);
      if (!std::equal(again, again + signature.results * kBlock, results)) return false;
    }
  }
  for (size_t k = 0; k < parts.size(); ++k) {
    const std::span<const uint64_t> expected = checks[k].fingerprints;
    if (sums[k] != expected[(mode * kChunks + chunk) % expected.size()]) return false;
  }
  return true;
}

}  // namespace halfulp::check
