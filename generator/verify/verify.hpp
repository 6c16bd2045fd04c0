// Checks a function against the oracle or its fingerprints, and audits any implementation of it. The loop that shares
// out the work is the same for every format. What differs is how a task's results are compared, which a Subject knows.
#pragma once

#include <memory>

#include "oracle/reference.hpp"
#include "support/parallel.hpp"
#include "verify/findings.hpp"

namespace halfulp::gen {

// Part `index`, from 1, of `count`. The parts take turns along the inputs, so they cost about the same.
struct Shard {
  size_t index = 1;
  size_t count = 1;

  // Its share of so many units, which are numbered from 0.
  [[nodiscard]] size_t size(size_t units) const { return (units + count - index) / count; }
  [[nodiscard]] size_t unit(size_t n) const { return n * count + index - 1; }
};

// The inputs of a run: a sweep if there is one, then seeded random inputs, then listed ones.
struct Selection {
  // Every value of this argument, in a narrow format. The other argument, if there is one, is `fixed`, or
  // else is swept too.
  std::optional<size_t> swept = std::nullopt;
  std::optional<uint64_t> fixed = std::nullopt;
  uint64_t samples = 0;
  uint64_t seed = 1;
  std::vector<Input> listed = {};
  // It holds the swept and the random arguments.
  std::optional<Interval> window = std::nullopt;

  // Of the random and the listed inputs.
  [[nodiscard]] size_t sample_tasks() const;
  // x if the window has it, and otherwise a double that it has. That depends on the sample and on which argument it is.
  [[nodiscard]] double within_window(double x, uint64_t index, size_t argument) const;
};
// The random and the listed inputs are cut into tasks of this many, of which the last may be short.
inline constexpr uint64_t kSampleTaskSize = uint64_t{1} << 16;

struct VerifyOptions {
  std::vector<Mode> modes;
  std::vector<detail::Isa> isas;
  Shard shard = {};
  Workers workers = {};
  // If there is one, it follows every listed input, and one in `probe_interval` of the others.
  const check::Probe* probe = nullptr;
  size_t probe_interval = 1;
};

// Threads may run them at the same time, in the default environment.
template <class Findings>
struct Tasks {
  size_t count;
  std::function<Findings(size_t task)> run;
};

// What an implementation is audited against. The tasks refer to the subject and to their arguments, which must outlive
// them.
class AuditSubject {
 public:
  AuditSubject(const Format& its_format, const check::Signature& its_signature)
      : format(its_format), signature(its_signature), arguments(its_signature.arguments) {}
  AuditSubject(const Format& its_format, size_t its_arguments)
      : AuditSubject(its_format, {.arguments = its_arguments}) {}
  virtual ~AuditSubject() = default;

  // Special values, and the function's own hard cases unless a sweep finds them.
  [[nodiscard]] virtual std::vector<Input> hard_inputs() const = 0;
  // `function` is called in the mode, on up to kBlockSize inputs at a time. A task gives it the listed inputs in
  // their order, and may only fill up its last call with others.
  [[nodiscard]] virtual Tasks<Errors> auditor(const Selection& selection, const check::ArrayFunction& function,
                                              Mode mode) const = 0;

  // Whether every value of an argument can be tried.
  [[nodiscard]] virtual bool can_sweep() const { return format.is_narrow(); }
  // Of the columns that `function` is called on.
  [[nodiscard]] virtual size_t element_bytes() const { return format.bytes(); }

  const Format& format;
  const check::Signature signature;
  const size_t arguments;
};

// What a function of the library is held to as well.
class Subject : public AuditSubject {
 public:
  static std::unique_ptr<Subject> of(const check::Listed& function, const Format& format);
  static std::unique_ptr<Subject> of(const Reference& reference);

  using AuditSubject::AuditSubject;

  [[nodiscard]] virtual Tasks<Verification> verifier(const Selection& selection, const check::Shipped& function,
                                                     const VerifyOptions& options) const = 0;
  // What is left to check of a chunk once its fingerprints have been compared. If they differ, that is all of it.
  using ChunkVerifier = std::function<Verification(size_t chunk, bool matches)>;
  [[nodiscard]] virtual ChunkVerifier chunk_verifier(const check::Shipped& function,
                                                     const VerifyOptions& options) const = 0;
};

Verification verify(const Subject& subject, const Selection& selection, const check::Shipped& function,
                    const VerifyOptions& options);
// By the fingerprints on record.
Verification verify_quickly(const Subject& subject, const check::Shipped& function, const VerifyOptions& options);
Audit audit(const Tasks<Errors>& tasks, Shard shard, const Workers& workers);

}  // namespace halfulp::gen
