// The inputs that verify and audit go through, with the oracle's results.
#pragma once

#include <functional>

#include "check/catalogue.hpp"
#include "oracle/pair_reference.hpp"
#include "oracle/reference.hpp"

namespace halfulp::gen {

// One bit pattern, or two with the first in the high half.
using Input = uint64_t;
inline Input packed(InputPair pair) { return uint64_t{pair.a} << 32 | pair.b; }
inline uint32_t argument_of(Input input, size_t arguments, size_t k) {
  return static_cast<uint32_t>(input >> 32 * (arguments - 1 - k));
}

// What a function is held to: a reference for each of its parts, or one of two arguments.
struct Subject {
  std::vector<Reference> parts;
  std::optional<PairReference> pair = std::nullopt;

  static Subject of(const check::Listed& function, const Format& format);

  [[nodiscard]] size_t arguments() const { return pair ? 2 : 1; }
  [[nodiscard]] const Format& format() const { return pair ? pair->format() : parts[0].format(); }
  // The stand-in, within two ulps.
  [[nodiscard]] double at(Input input, size_t part = 0) const;
  // "0x3f800000" and "1", or two of each with a comma between.
  [[nodiscard]] std::string hex(Input input) const;
  [[nodiscard]] std::string decimal(Input input) const;
};

// The values of a format from one to another, as bit patterns.
class Window {
 public:
  // Every pattern, NaNs too.
  explicit Window(const Format& format) : runs_{{{0, format.inputs()}}} {}
  Window(const Format& format, Interval values);

  // How many of `count` patterns from `first` on it has.
  [[nodiscard]] uint64_t share_of(uint64_t first, uint64_t count) const;
  [[nodiscard]] bool has(uint32_t bits) const { return share_of(bits, 1) != 0; }
  // The pattern itself if it has that, and else one that it picks.
  [[nodiscard]] uint32_t picked_by(uint32_t bits) const;

 private:
  // The first pattern and one past the last, for each sign.
  std::array<std::pair<uint64_t, uint64_t>, 2> runs_ = {};
};

// How closely flags are checked. Each level includes the one before.
enum class Scrutiny {
  kUnion,    // of the whole block
  kChanges,  // that no input raises one it should not, and input by input wherever the expected flags change
  kEach,
};

// Up to kBlockSize inputs. The columns are filled up to a multiple of 16 with copies of the first.
struct Cases {
  size_t count;
  size_t length;
  const uint32_t* columns;
  std::array<const double*, check::kMostResults> y;  // of each part
  std::span<const uint16_t> asked;                   // positions beside a boundary
  Scrutiny scrutiny;

  [[nodiscard]] Input input(size_t i, size_t arguments) const {
    return arguments == 1 ? columns[i] : packed({columns[i], columns[length + i]});
  }
};

// Threads may run its tasks at the same time, in the default environment.
struct CaseSource {
  Subject subject;
  size_t tasks;
  std::function<void(size_t task, const std::function<void(const Cases&)>& visit)> run;
};

// For one argument. Results within `slack_ulps` of a boundary are among those asked.
CaseSource every_input(const Subject& subject, double slack_ulps = 0);
// Of a sweep whose tasks have so many patterns each, only the inputs whose swept argument is in the window.
CaseSource within(const CaseSource& sweep, uint64_t task_size, size_t swept_argument, const Window& window);

// These two cut their inputs into tasks of this many, of which the last may be short.
inline constexpr uint64_t kSampleTaskSize = uint64_t{1} << 16;
// Seeded random inputs, with every argument in the window, then the listed ones.
CaseSource sampled_inputs(const Subject& subject, uint64_t samples, uint64_t seed, std::vector<Input> listed,
                          const std::optional<Window>& window = std::nullopt);
// Every value of one of two arguments.
CaseSource every_input_beside(const Subject& subject, size_t fixed_argument, uint32_t fixed);

// Special values, and for two arguments the function's own hard cases.
std::vector<Input> hard_inputs(const Subject& subject);

}  // namespace halfulp::gen
