#include "dump.hpp"

#include <fmt/format.h>

#include <utility>

#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

void require_every_pattern(const ArrayFile& results, const gen::AuditSubject& subject) {
  if (!subject.can_sweep() || subject.arguments != 1)
    throw gen::InputError(
        "--results needs --arguments, since this function has too many inputs to have a result for each");
  if (results.size() != subject.format.inputs()) {
    throw gen::InputError(
        fmt::format("{} has {} results; without --arguments it needs one for each of the {} patterns of {}",
                    results.name(), results.size(), subject.format.inputs(), subject.format.name));
  }
  if (!results.fortran_shape().empty())
    throw gen::InputError(fmt::format("{} is in Fortran order; save it in C order", results.name()));
}

void require_matching(const ArrayFile& argument, const ArrayFile& results) {
  if (argument.size() != results.size()) {
    throw gen::InputError(fmt::format("{} has {} numbers and {} has {}, so one is short or has another type",
                                      argument.name(), argument.size(), results.name(), results.size()));
  }
  if (argument.fortran_shape() != results.fortran_shape()) {
    throw gen::InputError(fmt::format("{} and {} store their elements in different orders; save both in C order",
                                      argument.name(), results.name()));
  }
}

}  // namespace

Dump::Dump(const gen::AuditSubject& subject, const Options& options)
    : subject_(subject), results_(options.results.value_or(""), {&subject.format, subject.signature.results}) {
  if (options.argument_files.empty()) {
    require_every_pattern(results_, subject);
    return;
  }
  if (chooses_inputs(options) || options.plot) {
    throw gen::InputError(
        "--arguments gives the inputs, and takes no --samples, --seed, --cases, --first, --second, --inputs or --plot");
  }
  const check::Signature& signature = subject.signature;
  const size_t parts = signature.is_complex ? 2 : 1;
  if (options.argument_files.size() * parts != subject.arguments) {
    throw gen::InputError(fmt::format("--arguments needs a file for each argument, which makes {}, and not {}",
                                      subject.arguments / parts, options.argument_files.size()));
  }
  for (const std::string& path : options.argument_files) {
    const size_t integer_bytes = signature.is_integer(arguments_.size()) ? signature.integer_bytes : 0;
    require_matching(arguments_.emplace_back(path, ElementType{&subject.format, parts, integer_bytes}), results_);
  }
}

check::ArrayFunction Dump::by_pattern() const {
  return [this](const void* x, void* y, size_t n) {
    const size_t bytes = subject_.element_bytes();
    for (size_t i = 0; i < n; ++i) gen::store_pattern(y, bytes, i, results_.at(check::load_element(x, bytes, i), 0));
  };
}

gen::Input Dump::input(size_t index) const {
  gen::Input input = {};
  size_t k = 0;
  for (const ArrayFile& file : arguments_) {
    for (size_t part = 0; part < file.type().parts; ++part)
      subject_.format.set_argument(input, k++, file.at(index, part));
    if (file.type().integer_bytes == sizeof(int) && !std::in_range<int>(static_cast<int64_t>(input[k - 1])))
      throw gen::InputError(fmt::format("element {} of {} is too large for an int", index, file.name()));
  }
  return input;
}

// Results go by their place, since a device may give one input several.
gen::Tasks<gen::Errors> Dump::auditor(gen::Mode mode) const {
  const auto run = [this, mode](size_t task) {
    size_t next = task * gen::kSampleTaskSize;
    const size_t end = std::min<size_t>(next + gen::kSampleTaskSize, results_.size());
    gen::Selection selection;
    for (size_t index = next; index < end; ++index) selection.listed.push_back(input(index));
    const check::ArrayFunction replay = [&](const void* /*x*/, void* y, size_t n) {
      for (size_t i = 0; i < n; ++i, ++next) {
        for (size_t part = 0; part < results_.type().parts; ++part)
          gen::store_pattern(y, subject_.element_bytes(), part * n + i, results_.at(std::min(next, end - 1), part));
      }
    };
    return subject_.auditor(selection, replay, mode).run(0);
  };
  return {(results_.size() + gen::kSampleTaskSize - 1) / gen::kSampleTaskSize, run};
}

Json Dump::description() const {
  return {
      {"sample", true},
      {"selection", {{"swept", 0U}, {"samples", 0U}, {"seed", 1U}, {"hard_cases", 0U}, {"cases", results_.size()}}}};
}

}  // namespace halfulp::cli
