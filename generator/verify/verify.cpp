#include "verify/verify.hpp"

#include <cmath>

#include "check/pairs.hpp"
#include "composed/subject.hpp"
#include "support/errors.hpp"
#include "verify/binary64.hpp"
#include "verify/narrow.hpp"

namespace halfulp::gen {
namespace {

template <class Findings>
std::vector<Findings> run_shard(const Tasks<Findings>& tasks, Shard shard, const Workers& workers,
                                const std::string& label) {
  std::vector<Findings> found(shard.size(tasks.count));
  parallel_for(found.size(), workers, label, [&](size_t n) { found[n] = tasks.run(shard.unit(n)); });
  return found;
}

Verification total_of(const Tasks<Verification>& tasks, const check::Listed& function, const VerifyOptions& options) {
  Verification total;
  for (const Verification& part :
       run_shard(tasks, options.shard, options.workers, function.name + " " + function.format))
    total.add(part);
  return total;
}

}  // namespace

size_t Selection::sample_tasks() const { return (samples + listed.size() + kSampleTaskSize - 1) / kSampleTaskSize; }

double Selection::within_window(double x, uint64_t index, size_t argument) const {
  if (!window || (x >= window->low && x <= window->high)) return x;
  const auto [low, high] = *window;
  const uint64_t random = check::scrambled(check::scrambled(seed + argument / 2) + 2 * index + argument % 2);
  const auto rank_of = [](double y) { return std::signbit(y) ? ~bits_of(y) : bits_of(y) | uint64_t{1} << 63; };
  const uint64_t rank = rank_of(low + 0.0) + random % (rank_of(high + 0.0) - rank_of(low + 0.0) + 1);
  const bool by_value = index % 2 == 0 && std::isfinite(high - low);
  return by_value ? std::min(low + (high - low) * (static_cast<double>(random >> 11) * 0x1p-53), high)
                  : double_of(rank >> 63 != 0 ? rank << 1 >> 1 : ~rank);
}

std::unique_ptr<Subject> Subject::of(const check::Listed& function, const Format& format) {
  if ((function.is_composed && format.name == function.format) || format.is_wide())
    return std::make_unique<composed::Subject>(function, format);
  if (format.is_narrow()) return std::make_unique<NarrowSubject>(References::of(function, format));
  return std::make_unique<Binary64Subject>(function, format);
}

std::unique_ptr<Subject> Subject::of(const Reference& reference) {
  return std::make_unique<NarrowSubject>(References{{reference}});
}

Verification verify(const Subject& subject, const Selection& selection, const check::Shipped& function,
                    const VerifyOptions& options) {
  return total_of(subject.verifier(selection, function, options), function, options);
}

Verification verify_quickly(const Subject& subject, const check::Shipped& function, const VerifyOptions& options) {
  // The sample of a further format is not cut into blocks.
  const auto further = function.is_further() ? std::make_unique<composed::Subject>(function, subject.format) : nullptr;
  const Subject::ChunkVerifier finish = (further ? *further : subject).chunk_verifier(function, options);
  const auto verify_chunk = [&](size_t chunk) {
    const bool matches = std::ranges::all_of(
        options.modes, [&](Mode mode) { return function.matches_fingerprint(options.isas, mode, chunk); });
    std::fesetenv(FE_DFL_ENV);
    Verification found = finish(chunk, matches);
    if (!matches && found.wrong == 0)
      throw LimitError("the fingerprints of " + function.name + " disagree with the oracle; generate it again");
    return found;
  };
  return total_of({function.chunks(), verify_chunk}, function, options);
}

Audit audit(const Tasks<Errors>& tasks, Shard shard, const Workers& workers) {
  constexpr size_t kMostStretches = 512;
  const std::vector<Errors> parts = run_shard(tasks, shard, workers, "audit");
  Audit result = {{}, std::vector<Errors>(std::min(tasks.count, kMostStretches))};
  for (size_t n = 0; n < parts.size(); ++n) {
    result.total.add(parts[n]);
    result.stretches[shard.unit(n) * result.stretches.size() / tasks.count].add(parts[n]);
  }
  return result;
}

}  // namespace halfulp::gen
