// What holds for every binary64 function: the recorded results, arrays, NaNs and the caller's environment.
#include <cerrno>
#include <cstring>

#include "binary64.hpp"
#include "fenced_page.hpp"
#include "flush_to_zero.hpp"

namespace halfulp::test::binary64 {
namespace {

// Ordinary inputs, with a hard case or any input at all in one place of `spacing`.
Inputs with_rare_lanes(const Backend& backend, size_t spacing) {
  const check::Shipped& function = backend.function;
  const std::span<const double> hard = function.checks[0].hard_cases;
  const size_t arguments = function.signature.arguments;
  std::mt19937 random(spacing);
  Inputs inputs = backend.sample(403);
  for (Point& input : inputs) {
    const size_t chosen = random() % (hard.size() / arguments);
    const bool is_rare = random() % spacing == 0;
    for (size_t k = 0; k < arguments; ++k) {
      if (!is_rare) input[k] = (function.name == "acosh" ? 1.1 : 0.1) + static_cast<double>(random()) * 0x1.1p-33;
      if (is_rare && chosen % 2 == 0) input[k] = hard[chosen * arguments + k];
    }
  }
  return inputs;
}

TEST(Binary64, HardCasesAndASampleHaveTheOraclesFingerprints) {
  for_each_backend([](const Backend& backend) {
    for (const check::Mode mode : check::kAllModes)
      EXPECT_TRUE(backend.function.matches_fingerprint(std::array{backend.isa}, mode, 0)) << check::kModeNames[mode];
  });
}

TEST(Binary64, EveryLengthStaysWithinItsElements) {
  const FencedPage<double> in;
  const FencedPage<double> out;
  for_each_backend([&](const Backend& backend) {
    const check::ArrayFunction& run = backend.function.backends[backend.isa];
    run(nullptr, nullptr, 0);
    for (size_t n = 0; n <= 70; ++n) {
      const Inputs inputs = backend.sample(n);
      const std::vector<double> x = columns_of(inputs, backend.function.signature.arguments);
      const Results expected = backend.scalar()(inputs).y;
      for (const bool at_end : {false, true}) {
        double* from = at_end ? in.end() - x.size() : in.begin();
        double* to = at_end ? out.begin() : out.end() - expected.size();
        double& neighbour = at_end ? to[expected.size()] : to[-1];
        std::ranges::copy(x, from);
        neighbour = 77;
        run(from, to, n);
        ASSERT_TRUE(bits({to, expected.size()}) == expected && neighbour == 77) << n;
      }
    }
  });
}

TEST(Binary64, RareLanesAnywhereAndOutputsOnInputs) {
  for_each_backend([](const Backend& backend) {
    for (const size_t spacing : {1, 3, 40}) {
      const Inputs inputs = with_rare_lanes(backend, spacing);
      const size_t n = inputs.size();
      const check::Mode mode = check::kAllModes[spacing % 4];
      const Outcome expected = backend.scalar()(inputs, mode);
      ASSERT_EQ(backend(inputs, mode).flags & kSpecified, expected.flags & kSpecified);
      for (size_t place = 0; place <= 3 * n; place += n) {
        std::vector<double> memory(5 * n);
        std::ranges::copy(columns_of(inputs, backend.function.signature.arguments), &memory[2 * n]);
        const check::ScopedMode scope(mode);
        backend.function.backends[backend.isa](&memory[2 * n], &memory[place], n);
        ASSERT_TRUE(bits({&memory[place], expected.y.size()}) == expected.y) << "from column " << place / n;
      }
    }
  });
}

TEST(Binary64, RepeatedSpecialArgumentsGiveTheScalarResultsAndFlags) {
  const std::vector<double> kinds[] = {{0}, {0, -0.0, 1}, {-HUGE_VAL, -2000}, {HUGE_VAL, 900, -1}, {NAN, 0x1p-1040}};
  for_each_backend([&](const Backend& backend) {
    std::mt19937 random(1);
    for (const std::vector<double>& repeated : kinds) {
      Inputs inputs = with_rare_lanes(backend, 50);
      for (Point& input : inputs) {
        const double value = repeated[random() % repeated.size()];
        if (random() % 2 == 0)
          input[0] = std::abs(value) > 100 ? value * static_cast<double>(random() % 64 + 1) / 16 : value;
      }
      const check::Mode mode = check::kAllModes[random() % 4];
      const Outcome expected = backend.scalar()(inputs, mode);
      const Outcome outcome = backend(inputs, mode);
      ASSERT_TRUE(outcome.y == expected.y && ((outcome.flags ^ expected.flags) & kSpecified) == 0) << repeated.back();
    }
  });
}

TEST(Binary64, OneExponentActsAsAnArrayOfIt) {
  for_each_backend("pow", [](const Backend& backend) {
    for (const double exponent : {0.0, 2.0, 0.5, -3.0, 2.4, 1e300, std::nan("5")}) {
      Inputs inputs = backend.sample(103);
      for (Point& input : inputs) input[1] = exponent;
      std::vector<double> x = columns_of(inputs, 1);
      x.push_back(exponent);
      backend.function.repeating_backends[backend.isa](x.data(), x.data(), inputs.size());
      ASSERT_TRUE(bits({x.data(), inputs.size()}) == backend.scalar()(inputs).y) << exponent;
    }
  });
}

TEST(Binary64, NansKeepSignAndPayloadAndOnlySignallingOnesRaise) {
  constexpr uint64_t kQuiet = uint64_t{1} << 51;
  for_each_backend([&](const Backend& backend) {
    for (size_t k = 0; k < backend.function.signature.arguments; ++k) {
      for (const uint64_t nan : {0x7ff8000000012345ULL, 0xfff8000000000000ULL, 0xfff0000000000001ULL}) {
        Point x = {3, 3};
        std::memcpy(&x[k], &nan, sizeof nan);  // on 32-bit x86, returning it would make it quiet
        const Outcome outcome = backend(Inputs{x});
        for (size_t part = 0; part < backend.function.parts.size(); ++part) EXPECT_EQ(outcome.y[part], nan | kQuiet);
        EXPECT_EQ(outcome.flags, (nan & kQuiet) == 0 ? FE_INVALID : 0);
      }
    }
  });
}

TEST(Binary64, TheLargestArgumentsRaiseWhatScalarCallsDo) {
  for_each_backend([](const Backend& backend) {
    for (const double x : {0x1.7p1023, 0x1.fffffffffffffp1023, 0x1.8p1022, -0x1.7p1023}) {
      const Inputs inputs(40, {x, 0.5});
      EXPECT_EQ(backend(inputs).flags & kSpecified, backend.scalar()(inputs).flags & kSpecified) << x;
    }
  });
}

TEST(Binary64, ModeFlagsAndErrnoAreLeftAlone) {
  for_each_backend([](const Backend& backend) {
    const Inputs inputs = with_rare_lanes(backend, 1);
    const std::vector<double> x = columns_of(inputs, backend.function.signature.arguments);
    std::vector<double> y(check::kMostResults * inputs.size());
    const check::ScopedMode scope(check::kUp);
    std::feraiseexcept(FE_ALL_EXCEPT);
    errno = EILSEQ;
    backend.function.backends[backend.isa](x.data(), y.data(), inputs.size());
    EXPECT_EQ(errno, EILSEQ);
    EXPECT_EQ(std::fetestexcept(FE_ALL_EXCEPT), FE_ALL_EXCEPT);
    const volatile double tiny = 0x1p-60;
    EXPECT_TRUE(check::current_mode() == check::kUp && (1 + tiny > 1) == check::kHasModes);
  });
}

// Beside a sample, the arguments and results whose low parts would be subnormal.
Inputs near_underflow(const Backend& backend) {
  Inputs inputs = backend.sample(2000);
  for (int i = 0; i < 130; ++i) {
    const double tiny = std::ldexp(1 + (i % 7) / 7.0, i - 1022);
    for (const double x :
         {tiny, 1 / tiny, 708.3 - i * 0.7, 1022 - i * 0.9, 307.6 - i * 0.3, 26.5 - i * 0.02, 170.5 - i * 0.1})
      inputs.insert(inputs.end(), {{x, 1.0001}, {-x, 1.3 * x}});
    inputs.insert(inputs.end(), {{0.5, 1021.9 - i}, {0x1.234p-1010, tiny}, {1.5, tiny}});
  }
  return inputs;
}

TEST(Flushing, ChangesNoNormalDouble) {
  for_each_backend([&](const Backend& backend) {
    const Inputs inputs = near_underflow(backend);
    for (const check::Mode mode : check::kAllModes) {
      const Results plain = backend(inputs, mode).y;
      for (const Flushing flushing : kFlushings) {
        const Results y = flushed(flushing, [&] { return backend(inputs, mode).y; });
        for (size_t i = 0; i < y.size(); ++i) {
          const Point& x = inputs[i % inputs.size()];
          const bool are_normal = std::isnormal(x[0]) && std::isnormal(x[backend.function.signature.arguments - 1]);
          ASSERT_TRUE(y[i] == plain[i] || !are_normal || !std::isnormal(std::bit_cast<double>(plain[i])))
              << std::hexfloat << x[0] << " " << x[1] << " " << check::kModeNames[mode];
        }
      }
    }
  });
}

}  // namespace
}  // namespace halfulp::test::binary64
