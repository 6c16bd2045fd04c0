// The four rounding modes of IEEE 754.
#pragma once

#include <array>
#include <cfenv>

namespace halfulp::check {

enum Mode : int { kNearest, kUp, kDown, kZero };
inline constexpr std::array kAllModes = {kNearest, kUp, kDown, kZero};
inline constexpr std::array kModeNames = {"nearest", "up", "down", "zero"};

class ScopedMode {
 public:
  explicit ScopedMode(Mode mode) : changed_(kCodes[mode] != before_) {
    if (changed_) std::fesetround(kCodes[mode]);
  }
  ~ScopedMode() {
    if (changed_) std::fesetround(before_);
  }
  ScopedMode(const ScopedMode&) = delete;
  ScopedMode& operator=(const ScopedMode&) = delete;

 private:
  static constexpr std::array kCodes = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  int before_ = std::fegetround();
  bool changed_;
};

}  // namespace halfulp::check
