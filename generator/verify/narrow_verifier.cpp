#include <algorithm>
#include <set>

#include "oracle/segments.hpp"
#include "reference/hard_pairs.hpp"
#include "verify/flags.hpp"
#include "verify/narrow.hpp"

namespace halfulp::gen {
namespace {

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
  Verifier(const References& references, const Selection& selection, const check::Shipped& function,
           const VerifyOptions& options)
      : references_(references),
        source_(cases_of(references, selection)),
        format_(references.format()),
        function_(function),
        options_(options),
        thresholds_(threshold_inputs(function, format_)) {}

  [[nodiscard]] size_t tasks() const { return source_.tasks; }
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
      expected[parts * cases.length + i] = format_.width == 32
                                               ? check::sign_of_gamma<float>(cases.columns[i])
                                               : check::sign_of_gamma<double>(bits_of(format_.value(cases.columns[i])));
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

  void compare(const check::ArrayFunction& backend, detail::Isa isa, Mode mode, const Cases& cases,
               const uint32_t* expected, int converted, Verification& result) const {
    const auto record = [&](size_t i, uint32_t wanted, uint32_t actual, Wrong::Kind kind) {
      result.add(Wrong{cases.input(i, references_.arguments()), mode, isa, kind, wanted, actual});
    };
    alignas(64) uint32_t actual[check::kMostResults * kBlockSize];
    backend(cases.columns, actual, cases.length);
    if (!format_.is_posit() && function_.has_flags) {
      const auto threshold = thresholds_.lower_bound(cases.columns[0]);
      const bool has_threshold = threshold != thresholds_.end() && *threshold <= cases.columns[cases.count - 1];
      const bool is_short_sweep = format_.width < 32 && references_.arguments() == 1;
      const FlagCheck flags = {references_, cases, backend, mode, isa == detail::kScalar};
      for (const WrongFlags& wrong :
           flags.run(converted, take_flags(), has_threshold || is_short_sweep ? Scrutiny::kEach : cases.scrutiny)) {
        record(wrong.position, wrong.expected, wrong.actual, Wrong::kFlags);
      }
      take_flags();
    }
    const size_t results = function_.signature.results * cases.length;
    if (std::equal(actual, actual + results, expected)) return;
    for (size_t i = 0; i < results; ++i) {
      if (actual[i] != expected[i] && i % cases.length < cases.count)
        record(i % cases.length, expected[i], actual[i], Wrong::kResult);
    }
  }

  const References& references_;
  CaseSource source_;
  const Format& format_;
  const check::Shipped& function_;
  const VerifyOptions& options_;
  std::set<uint32_t> thresholds_;
};

}  // namespace

std::vector<Input> NarrowSubject::hard_inputs() const {
  std::vector<Input> inputs;
  if (references_.pair) {
    for (const InputPair pair : references_.pair->hard_cases()) inputs.push_back({pair.a, pair.b});
  } else {
    for (const uint32_t bits : special_patterns(format)) inputs.push_back({bits});
  }
  return inputs;
}

Tasks<Verification> NarrowSubject::verifier(const Selection& selection, const check::Shipped& function,
                                            const VerifyOptions& options) const {
  const Verifier verifier(references_, selection, function, options);
  return {verifier.tasks(), [verifier](size_t task) { return verifier.task(task); }};
}

// Fingerprints say nothing of flags, so the inputs around the thresholds always go to the oracle.
Subject::ChunkVerifier NarrowSubject::chunk_verifier(const check::Shipped& function,
                                                     const VerifyOptions& options) const {
  const uint64_t chunk_size = check::inputs_per_chunk(arguments);
  const uint64_t total = chunk_size * check::kChunks;
  const Selection recorded =
      arguments == 1 ? Selection{.swept = 0} : Selection{.samples = total, .seed = check::kFingerprintSeed};
  return [=, verifier = Verifier(references_, recorded, function, options)](size_t chunk, bool matches) {
    const auto task_of = [&](uint64_t input) { return input / (total / verifier.tasks()); };
    std::set<size_t> tasks;
    for (const uint32_t input : verifier.thresholds()) {
      if (input / chunk_size == chunk) tasks.insert(task_of(input));
    }
    for (size_t task = task_of(chunk * chunk_size); !matches && task <= task_of((chunk + 1) * chunk_size - 1); ++task)
      tasks.insert(task);
    Verification result;
    for (const size_t task : tasks) result.add(verifier.task(task));
    result.inputs = chunk_size;
    return result;
  };
}

}  // namespace halfulp::gen
