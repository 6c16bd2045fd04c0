// The four rounding modes of IEEE 754.
#pragma once

#include <algorithm>
#include <array>
#include <cfenv>

namespace halfulp::check {

enum Mode : int { kNearest, kUp, kDown, kZero };
inline constexpr std::array kAllModes = {kNearest, kUp, kDown, kZero};
inline constexpr std::array kModeNames = {"nearest", "up", "down", "zero"};

#if defined(FE_UPWARD)
inline constexpr bool kHasModes = true;
inline constexpr std::array kModeCodes = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

inline Mode current_mode() {
  return static_cast<Mode>(std::ranges::find(kModeCodes, std::fegetround()) - kModeCodes.begin());
}
inline void set_mode(Mode mode) { std::fesetround(kModeCodes[mode]); }
#else
// The target has no modes, nor threads. The checks keep one here, and hand it to the _rounded functions.
inline constexpr bool kHasModes = false;
inline Mode pretended_mode = kNearest;

inline Mode current_mode() { return pretended_mode; }
inline void set_mode(Mode mode) { pretended_mode = mode; }
#endif

class ScopedMode {
 public:
  explicit ScopedMode(Mode mode) : changed_(mode != before_) {
    if (changed_) set_mode(mode);
  }
  ~ScopedMode() {
    if (changed_) set_mode(before_);
  }
  ScopedMode(const ScopedMode&) = delete;
  ScopedMode& operator=(const ScopedMode&) = delete;

 private:
  Mode before_ = current_mode();
  bool changed_;
};

}  // namespace halfulp::check
