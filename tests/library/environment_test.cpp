// What holds for every function: NaNs, flags, the caller's environment, and the recorded hard inputs.
#include <gtest/gtest-spi.h>

#include <cerrno>

#include "binary32.hpp"
#include "flush_to_zero.hpp"

namespace halfulp::test {
namespace {

TEST(Support, AMisspeltNameFailsItsTest) {
  EXPECT_FATAL_FAILURE(for_each_backend("epx", "", [](const Backend&) {}), "no function is called epx");
  EXPECT_FATAL_FAILURE(for_each_backend("erf", "p32", [](const Backend&) {}), "no function is called erf p32");
}

TEST(Environment, NansKeepSignAndPayloadAndOnlySignallingOnesRaise) {
  for_each_backend("", "f32", [](const Backend& backend) {
    for (size_t k = 0; k < backend.function.signature.arguments; ++k) {
      for (const uint32_t nan : {0x7fc12345U, 0xffc00001U, 0xff812345U}) {
        Patterns x(backend.function.signature.arguments, bits(3));
        x[k] = nan;
        const Outcome outcome = run(backend, x);
        for (size_t part = 0; part < backend.function.parts.size(); ++part) EXPECT_EQ(outcome.y[part], nan | 1U << 22);
        EXPECT_EQ(outcome.flags, (nan & 1U << 22) == 0 ? FE_INVALID : 0);
      }
    }
  });
}

TEST(Environment, NearBoundaryInputsInEveryMode) {
  for_each_backend("", "", [](const Backend& backend) {
    ASSERT_GT(backend.function.hard_inputs().size(), 5U);
    for (const check::Mode mode : check::kAllModes)
      EXPECT_TRUE(backend.function.matches_results(backend.isa, mode)) << mode;
  });
}

TEST(Environment, AnArrayRaisesTheUnionOfItsElementsFlags) {
  constexpr size_t kCount = 600;
  for_each_backend("", "f32", [&](const Backend& backend) {
    const Patterns pool = sample_for(backend.function, kCount);
    for (size_t first = 0; first + 3 <= kCount; first += 3) {
      int each = 0;
      for (size_t i = first; i < first + 3; ++i) each |= run(backend.scalar(), rows_from(pool, kCount, i)).flags;
      ASSERT_EQ(run(backend, rows_from(pool, kCount, first, 3)).flags & kSpecified, each & kSpecified) << first;
    }
  });
}

bool are_normal(const Patterns& x) {
  return std::ranges::all_of(x, [](uint32_t one) { return std::isnormal(std::bit_cast<float>(one)); });
}

TEST(Environment, UnderflowIsRaisedForTinyResultsOnly) {
  constexpr size_t kCount = 1500;
  if (FE_UNDERFLOW == 0) GTEST_SKIP() << "this target has no flags";
  size_t tiny_results = 0;
  for_each_backend("", "f32", [&](const Backend& backend) {
    if (backend.function.is_joint()) return;
    const Patterns pool = sample_for(backend.function, kCount);
    for (size_t i = 0; i < kCount; ++i) {
      const Patterns x = rows_from(pool, kCount, i);
      const Outcome up = run(backend, x, check::kUp);
      const uint32_t size = up.y[0] & 0x7fffffff;
      if (are_normal(x) && size > 0x01000000) {
        ASSERT_EQ(up.flags & FE_UNDERFLOW, 0) << std::hex << x[0];
      } else if (backend.isa == detail::kScalar && size < 0x007fffff && up.y != backend(x, check::kDown)) {
        ASSERT_NE(up.flags & FE_UNDERFLOW, 0) << std::hex << x[0];
        ++tiny_results;
      }
    }
  });
  EXPECT_GT(tiny_results, 0U);
}

// Lanes that the edge rule takes still go through the kernel, with another argument.
TEST(Environment, AnEdgeBesideAnOrdinaryArgumentRaisesNoUnderflow) {
  for_each_backend("", "f32", [](const Backend& backend) {
    if (backend.function.is_joint() || backend.function.signature.arguments != 1) return;
    for (const float edge : {1.0F, -1.0F, -2.0F, 1e30F, -1e30F, 3e38F}) {
      if ((run(backend, {bits(edge)}, check::kNearest).flags & FE_UNDERFLOW) != 0) continue;
      const Patterns x = {bits(0.3F), bits(edge), bits(1.5F), bits(edge)};
      EXPECT_EQ(run(backend, x, check::kNearest).flags & FE_UNDERFLOW, 0) << edge;
    }
  });
}

TEST(Environment, ModeFlagsAndErrnoAreLeftAlone) {
  for_each_backend("", "", [](const Backend& backend) {
    for (const Patterns& x : {sample_for(backend.function, 100), hard_patterns(backend.function)}) {
      Patterns y(check::kMostResults * x.size());
      const check::ScopedMode scope(check::kUp);
      std::feraiseexcept(FE_ALL_EXCEPT);
      errno = EILSEQ;
      backend.function.backends[backend.isa](x.data(), y.data(), backend.length_of(x));
      EXPECT_EQ(errno, EILSEQ);
      EXPECT_EQ(std::fetestexcept(FE_ALL_EXCEPT), FE_ALL_EXCEPT);
      // x86 has two modes, and fegetround reads the one that the library does not use.
      const volatile float tiny = 0x1p-30F;
      EXPECT_TRUE(check::current_mode() == check::kUp && (1 + tiny > 1) == check::kHasModes);
    }
  });
}

#if defined(__x86_64__)
// Programs set this mode without fesetround, which would also set the x87's, the one that fegetround reads.
TEST(Environment, AModeInTheVectorUnitAloneStays) {
  for (const check::Forms forms : {check::kPlain, check::kRoundedCalls, check::kRoundedArrays}) {
    for (const check::Shipped& function : check::shipped_functions(forms)) {
      const unsigned before = _mm_getcsr();
      _MM_SET_ROUNDING_MODE(_MM_ROUND_UP);
      static_cast<void>(function.run(detail::kScalar, check::kNearest, function.hard_inputs()));
      const unsigned after = _MM_GET_ROUNDING_MODE();
      _mm_setcsr(before);
      EXPECT_EQ(after, unsigned{_MM_ROUND_UP}) << function.name << " " << function.format;
    }
  }
}
#endif

TEST(Flushing, ChangesNoNormalResultAndNoPosit) {
  constexpr size_t kCount = 4000;
  for_each_backend("", "", [&](const Backend& backend) {
    const Patterns x = sample_for(backend.function, kCount);
    const Patterns plain = backend(x);
    for (const Flushing flushing : kFlushings) {
      const Patterns y = flushed(flushing, [&] { return backend(x); });
      for (size_t i = 0; i < y.size(); ++i) {
        if (y[i] == plain[i]) continue;
        const bool normal = are_normal(rows_from(x, kCount, i % kCount)) && are_normal({plain[i % kCount]});
        ASSERT_TRUE(!normal && backend.function.format == "f32") << std::hex << x[i % kCount];
      }
    }
  });
}

}  // namespace
}  // namespace halfulp::test
