// The contract for arrays, in the 32-bit formats.
#include <halfulp/halfulp.h>

#include <cmath>
#include <cstring>
#if !defined(__wasm__)
#include <thread>
#endif

#include "fenced_page.hpp"
#include "support.hpp"

namespace halfulp::test {
namespace {

TEST(Arrays, EveryLengthStaysWithinItsElements) {
  constexpr size_t kLongest = 50;
  const FencedPage<uint32_t> in;
  const FencedPage<uint32_t> out;
  for_each_backend("", "", [&](const Backend& backend) {
    const check::ArrayFunction& run = backend.function.backends[backend.isa];
    const Patterns pool = sample_for(backend.function, kLongest);
    run(nullptr, nullptr, 0);
    for (size_t n = 0; n <= kLongest; ++n) {
      const Patterns x = rows_from(pool, kLongest, 0, n);
      const Patterns expected = backend.scalar()(x);
      for (const bool at_end : {false, true}) {
        uint32_t* from = at_end ? in.end() - x.size() : in.begin();
        uint32_t* to = at_end ? out.begin() : out.end() - expected.size();
        uint32_t& neighbour = at_end ? to[expected.size()] : to[-1];
        std::ranges::copy(x, from);
        neighbour = 0xdeadbeef;
        run(from, to, n);
        ASSERT_TRUE(std::equal(expected.begin(), expected.end(), to) && neighbour == 0xdeadbeef) << n;
      }
    }
  });
}

TEST(Arrays, ResultsDoNotDependOnPositionNeighboursOrBackEnd) {
  constexpr size_t kCount = 3000;
  const auto mixed = [](const Patterns& columns) {
    return rows_of(columns, kCount, kCount, [](size_t i) { return i * 1237 % kCount; });
  };
  for_each_backend("", "", [&](const Backend& backend) {
    const Patterns x = sample_for(backend.function, kCount);
    for (const check::Mode mode : check::kAllModes) {
      const Patterns expected = backend.scalar()(x, backend.function.format == "p32" ? check::kNearest : mode);
      ASSERT_TRUE(backend(x, mode) == expected);
      ASSERT_TRUE(backend(mixed(x), mode) == mixed(expected));
    }
  });
}

// Ordinary inputs, with one run of 16 in `spacing` spoilt by a near-boundary input or by random bits.
Patterns with_slow_steps(const check::Shipped& function, uint32_t spacing) {
  constexpr size_t kCount = 2403;
  std::mt19937 random(spacing);
  const uint32_t first = function.name == "acosh" ? 0x40000001 : 0x3e000000;
  const Patterns hard = hard_patterns(function);
  const size_t hard_count = hard.size() / function.signature.arguments;
  Patterns x(kCount * function.signature.arguments);
  for (uint32_t& bits : x) bits = first + random() % (1U << 24);
  for (size_t run = 0; run + 16 <= kCount; run += 16) {
    if (random() % spacing != 0) continue;
    const size_t place = run + random() % 16;
    const size_t chosen = random() % (2 * hard_count);
    for (size_t k = 0; k < function.signature.arguments; ++k) {
      x[k * kCount + place] = chosen < hard_count ? hard[k * hard_count + chosen] : random();
      if (random() % 4 == 0) std::fill_n(&x[k * kCount + run], 16, random());
    }
  }
  return x;
}

// With the outputs apart from the inputs, and then with each output on each input.
void expect_wherever_written(const Backend& backend, const Patterns& x, const Patterns& expected, check::Mode mode) {
  const size_t n = backend.length_of(x);
  const check::ScopedMode scope(mode);
  for (size_t place = 0; place <= 4 * n; place += n) {
    Patterns memory(6 * n);
    std::ranges::copy(x, &memory[2 * n]);
    backend.function.backends[backend.isa](&memory[2 * n], &memory[place], n);
    ASSERT_TRUE(std::equal(expected.begin(), expected.end(), &memory[place])) << "from column " << place / n;
  }
}

TEST(Arrays, SlowStepsAnywhereInALongArrayAreEachDoneOnce) {
  for_each_backend("", "", [](const Backend& backend) {
    for (const uint32_t spacing : {1, 2, 3, 10}) {
      const Patterns x = with_slow_steps(backend.function, spacing);
      expect_wherever_written(backend, x, backend.scalar()(x), check::kNearest);
    }
  });
}

// Small integers and halves of either sign, which are exact cases, with now and then something that ends their run.
TEST(Arrays, RunsOfExactCasesStartAndEndAnywhere) {
  constexpr size_t kCount = 6001;
  for_each_backend("", "", [](const Backend& backend) {
    if (backend.function.signature.arguments != 2) return;
    for (const uint32_t spacing : {30, 300, 3000}) {
      std::mt19937 random(spacing);
      Patterns x(2 * kCount);
      for (size_t i = 0; i < x.size(); ++i) {
        const auto whole = static_cast<float>(random() % (i < kCount ? 61 : 5));
        const float value = (random() % spacing == 0 ? 0.5F : 1) * (random() % 4 == 0 ? -whole : whole);
        x[i] = backend.function.format == "f32" ? bits(value) : halfulp_p32_from_double(value).bits;
        if (random() % spacing == 0) x[i] = random() << random() % 32;
      }
      for (const check::Mode mode : check::kAllModes)
        expect_wherever_written(backend, x, backend.scalar()(x, mode), mode);
    }
  });
}

// Ordinary arguments, with a few special ones that come again and again, or with nothing but small numbers.
Patterns uneven(const check::Shipped& function, uint32_t kind) {
  constexpr size_t kCount = 3003;
  constexpr float kInf = std::numeric_limits<float>::infinity();
  const std::vector<float> repeated[] = {
      {0}, {0, -0.0F, 1}, {-kInf, -200}, {kInf, 300, -1, -0x1p40F}, {NAN, 0x1p-140F}};
  std::mt19937 random(kind);
  Patterns x(kCount);
  for (uint32_t& pattern : x) {
    float value = (function.name == "acosh" ? 1.0F : 0.0F) + static_cast<float>(random() % 100000 + 1) * 0x1p-17F;
    if (kind >= std::size(repeated)) {
      value = (static_cast<float>(random() % 41) - 12) / static_cast<float>(kind - std::size(repeated) + 1);
    } else if (random() % 2 == 0) {
      value = repeated[kind][random() % repeated[kind].size()];
      if (std::abs(value) > 100) value *= static_cast<float>(random() % 64 + 1) / 16;
    }
    pattern = function.format == "f32" ? bits(value) : halfulp_p32_from_double(value).bits;
  }
  return x;
}

TEST(Arrays, UnevenDataGivesTheScalarResultsAndFlags) {
  constexpr int kRaised = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
  for_each_backend("", "", [](const Backend& backend) {
    if (backend.function.signature.arguments != 1 || backend.isa == detail::kScalar) return;
    for (uint32_t kind = 0; kind < 7; ++kind) {
      const Patterns x = uneven(backend.function, kind);
      for (const check::Mode mode : {check::kNearest, check::kAllModes[1 + kind % 3]}) {
        std::feclearexcept(FE_ALL_EXCEPT);
        const Patterns expected = backend.scalar()(x, mode);
        const int flags = std::fetestexcept(kRaised);
        std::feclearexcept(FE_ALL_EXCEPT);
        expect_wherever_written(backend, x, expected, mode);
        ASSERT_TRUE(backend.function.format == "p32" || std::fetestexcept(kRaised) == flags) << kind;
      }
    }
  });
}

TEST(Arrays, OneExponentActsAsAnArrayOfIt) {
  for_each_backend("pow", "", [](const Backend& backend) {
    for (const size_t n : {0, 1, 17, 1003}) {
      for (const uint32_t exponent : {0U, 0x40000000U, 0x4019999aU, 0x48000000U, 0x7fc00001U, 0x80000000U}) {
        Patterns x = sample(n);
        x.resize(2 * n, exponent);
        const Patterns expected = backend.scalar()(x);
        std::fill(x.begin() + static_cast<ptrdiff_t>(std::min(n + 1, x.size())), x.end(), 0);
        backend.function.repeating_backends[backend.isa](x.data(), x.data(), n);
        ASSERT_TRUE(std::equal(expected.begin(), expected.end(), x.begin())) << n << " " << std::hex << exponent;
      }
    }
  });
}

TEST(Arrays, AJointFunctionHasTheBitsOfItsParts) {
  for_each_backend("", "", [](const Backend& joint) {
    if (!joint.function.is_joint()) return;
    for (const check::Mode mode : check::kAllModes) {
      for (const Patterns& x :
           {sample(5003), with_slow_steps(joint.function, 1), with_slow_steps(joint.function, 10)}) {
        Patterns expected;
        for (const std::string& part : joint.function.parts) {
          const Patterns y = Backend{*check::find_shipped(part, joint.function.format), joint.isa}(x, mode);
          expected.insert(expected.end(), y.begin(), y.end());
        }
        expect_wherever_written(joint, x, expected, mode);
      }
    }
  });
}

#if !defined(__wasm__)
TEST(Arrays, ThreadsKeepTheirOwnModes) {
  const Patterns x = sample(20000);
  for_each_backend("exp", "", [&](const Backend& backend) {
    std::array<Patterns, 4> results;
    {
      std::vector<std::jthread> threads;
      threads.reserve(results.size());
      for (const check::Mode mode : check::kAllModes)
        threads.emplace_back([&, mode] { results[mode] = backend(x, mode); });
    }
    for (const check::Mode mode : check::kAllModes) EXPECT_TRUE(results[mode] == backend(x, mode));
  });
}
#endif

}  // namespace
}  // namespace halfulp::test
