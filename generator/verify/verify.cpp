#include "verify/verify.hpp"

#include <algorithm>
#include <set>

#include "oracle/segments.hpp"
#include "support/errors.hpp"
#include "verify/flags.hpp"

namespace halfulp::gen {
namespace {

void merge(Verification& total, const Verification& part) {
  total.inputs += part.inputs;
  total.wrong += part.wrong;
  for (const WrongResult& wrong : part.first_wrong) {
    if (total.first_wrong.size() < kWrongResultsShown) total.first_wrong.push_back(wrong);
  }
}

// The inputs on both sides of each end of a span.
std::set<uint32_t> threshold_inputs(const check::Shipped& function, const Format& format) {
  std::set<uint32_t> inputs;
  if (function.data == nullptr || function.signature.arguments != 1) return inputs;
  for (const detail::Spans& spans : {function.data->call_spans, function.data->array_spans}) {
    for (const auto& [span, sign] : {std::pair(spans.positive, 1.0), std::pair(spans.negative, -1.0)}) {
      if (span.smallest > span.largest) continue;
      for (const double end : {span.smallest, span.largest}) {
        const uint32_t bits = format.round(sign * end, check::kNearest);
        inputs.insert({bits - 1, bits, bits + 1});
      }
    }
  }
  return inputs;
}

class Verifier {
 public:
  Verifier(const CaseSource& source, const check::Shipped& function, const VerifyOptions& options)
      : source_(source),
        format_(source.subject.format()),
        function_(function),
        options_(options),
        thresholds_(threshold_inputs(function, format_)) {}

  [[nodiscard]] Verification task(size_t task) const {
    Verification result;
    source_.run(task, [&](const Cases& cases) { verify_block(cases, result); });
    return result;
  }
  [[nodiscard]] const std::set<uint32_t>& thresholds() const { return thresholds_; }

 private:
  void verify_block(const Cases& cases, Verification& result) const {
    alignas(64) uint32_t expected[check::kMostResults * kBlockSize];
    const size_t parts = function_.parts.size();
    for (size_t i = 0; function_.signature.ends_in_sign && i < cases.length; ++i) {
      expected[parts * cases.length + i] = check::sign_of_gamma(cases.columns[i]);
    }
    const bool repeats =
        function_.repeating_backends[detail::kScalar] &&
        std::equal(cases.columns + cases.length + 1, cases.columns + 2 * cases.length, cases.columns + cases.length);
    result.inputs += cases.count;
    for (const Mode mode : options_.modes) {
      const check::ScopedMode scope(mode);
      take_flags();
      for (size_t part = 0; part < parts && (!format_.is_posit() || mode == options_.modes.front()); ++part) {
        format_.round_block(cases.y[part], cases.length, mode, expected + part * cases.length);
      }
      const int converted = take_flags();
      for (const detail::Isa isa : options_.isas) {
        // The two forms share all their code but the entry, so they take turns.
        const bool takes_one = repeats && (cases.columns[0] / kBlockSize + mode) % 2 == 0;
        compare((takes_one ? function_.repeating_backends : function_.backends)[isa], isa, mode, cases, expected,
                converted, result);
      }
    }
  }

  void compare(const check::BitsFunction& backend, detail::Isa isa, Mode mode, const Cases& cases,
               const uint32_t* expected, int converted, Verification& result) const {
    const auto record = [&](size_t i, uint32_t wanted, uint32_t actual, bool flags) {
      merge(result, {0, 1, {{cases.input(i, source_.subject.arguments()), mode, isa, wanted, actual, flags}}});
    };
    alignas(64) uint32_t actual[check::kMostResults * kBlockSize];
    backend(cases.columns, actual, cases.length);
    if (!format_.is_posit()) {
      const auto threshold = thresholds_.lower_bound(cases.columns[0]);
      const bool has_threshold = threshold != thresholds_.end() && *threshold <= cases.columns[cases.count - 1];
      const FlagCheck flags = {source_.subject, cases, backend, mode, isa == detail::kScalar};
      for (const WrongFlags& wrong :
           flags.run(converted, take_flags(), has_threshold ? Scrutiny::kEach : cases.scrutiny)) {
        record(wrong.position, wrong.expected, wrong.actual, true);
      }
      take_flags();
    }
    const size_t results = function_.signature.results * cases.length;
    if (std::equal(actual, actual + results, expected)) return;
    for (size_t i = 0; i < results; ++i) {
      if (actual[i] != expected[i] && i % cases.length < cases.count)
        record(i % cases.length, expected[i], actual[i], false);
    }
  }

  const CaseSource& source_;
  const Format& format_;
  const check::Shipped& function_;
  const VerifyOptions& options_;
  std::set<uint32_t> thresholds_;
};

Verification verify_units(size_t units, const check::Shipped& function, const VerifyOptions& options,
                          const std::function<Verification(size_t)>& verify_unit) {
  std::vector<Verification> parts(options.shard.size(units));
  parallel_for(parts.size(), options.workers, function.name + " " + function.format,
               [&](size_t n) { parts[n] = verify_unit(options.shard.unit(n)); });
  Verification total;
  for (const Verification& part : parts) merge(total, part);
  return total;
}

}  // namespace

Verification verify(const CaseSource& source, const check::Shipped& function, const VerifyOptions& options) {
  const Verifier verifier(source, function, options);
  return verify_units(source.tasks, function, options, [&](size_t task) { return verifier.task(task); });
}

Verification verify_quickly(const Subject& subject, const check::Shipped& function, const VerifyOptions& options) {
  const uint64_t chunk_size = check::inputs_per_chunk(subject.arguments());
  const uint64_t total = chunk_size * check::kChunks;
  const CaseSource source =
      subject.pair ? sampled_inputs(subject, total, check::kFingerprintSeed, {}) : every_input(subject);
  const auto task_of = [&](uint64_t input) { return input / (total / source.tasks); };
  const Verifier verifier(source, function, options);
  return verify_units(check::kChunks, function, options, [&](size_t chunk) {
    const bool matches = std::ranges::all_of(
        options.modes, [&](Mode mode) { return function.matches_fingerprint(options.isas, mode, chunk); });
    std::set<size_t> tasks;
    for (const uint32_t input : verifier.thresholds()) {
      if (input / chunk_size == chunk) tasks.insert(task_of(input));
    }
    for (size_t task = task_of(chunk * chunk_size); !matches && task <= task_of((chunk + 1) * chunk_size - 1); ++task)
      tasks.insert(task);
    std::fesetenv(FE_DFL_ENV);
    Verification result;
    for (const size_t task : tasks) merge(result, verifier.task(task));
    if (!matches && result.wrong == 0) {
      throw LimitError("the fingerprints of " + function.name + " disagree with the oracle; generate it again");
    }
    result.inputs = chunk_size;
    return result;
  });
}

}  // namespace halfulp::gen
