// Blocks of inputs in a narrow format, with the oracle's results.
#pragma once

#include <functional>

#include "oracle/pair_reference.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen {

// A reference for each part of a function, or one of two arguments.
struct References {
  std::vector<Reference> parts;
  std::optional<PairReference> pair = std::nullopt;

  static References of(const check::Listed& function, const Format& format);

  [[nodiscard]] size_t arguments() const { return pair ? 2 : 1; }
  [[nodiscard]] const Format& format() const { return pair ? pair->format() : parts[0].format(); }
  // The stand-in, within two ulps.
  [[nodiscard]] double at(Input input, size_t part = 0) const;
};

// The values of a format from one to another, as bit patterns.
class Window {
 public:
  // With no interval it has every pattern, NaNs too.
  Window(const Format& format, const std::optional<Interval>& values);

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
    return {columns[i], arguments == 1 ? 0 : columns[length + i]};
  }
};

// Threads may run its tasks at the same time, in the default environment.
struct CaseSource {
  size_t tasks;
  std::function<void(size_t task, const std::function<void(const Cases&)>& visit)> run;
};

// Results within `slack_ulps` of a boundary are among those asked.
CaseSource cases_of(const References& references, const Selection& selection, double slack_ulps = 0);

}  // namespace halfulp::gen
