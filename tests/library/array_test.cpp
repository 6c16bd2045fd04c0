// The contract for arrays, in both formats.
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <thread>

#include "support.hpp"

namespace halfulp::test {
namespace {

// A page between two that fault.
class FencedPage {
 public:
  FencedPage() : pages_(static_cast<char*>(mmap(nullptr, 3 * size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    mprotect(pages_ + size_, size_, PROT_READ | PROT_WRITE);
  }
  ~FencedPage() { munmap(pages_, 3 * size_); }
  FencedPage(const FencedPage&) = delete;
  FencedPage& operator=(const FencedPage&) = delete;

  [[nodiscard]] uint32_t* begin() const { return reinterpret_cast<uint32_t*>(pages_ + size_); }
  [[nodiscard]] uint32_t* end() const { return reinterpret_cast<uint32_t*>(pages_ + 2 * size_); }

 private:
  size_t size_ = sysconf(_SC_PAGESIZE);
  char* pages_;
};

TEST(Arrays, EveryLengthStaysWithinItsElements) {
  const FencedPage in;
  const FencedPage out;
  const Patterns x = sample(50);
  for_each_backend("", "", [&](const Backend& backend) {
    const check::BitsFunction& run = backend.function.backends[backend.isa];
    const Patterns expected = Backend{backend.function, detail::kScalar}(x);
    run(nullptr, nullptr, 0);
    for (size_t n = 0; n <= x.size(); ++n) {
      for (const bool at_end : {false, true}) {
        uint32_t* from = at_end ? in.end() - n : in.begin();
        uint32_t* to = at_end ? out.begin() : out.end() - n;
        uint32_t& neighbour = at_end ? to[n] : to[-1];
        std::copy_n(x.begin(), n, from);
        neighbour = 0xdeadbeef;
        run(from, to, n);
        ASSERT_TRUE(std::equal(to, to + n, expected.begin()) && neighbour == 0xdeadbeef) << n;
        run(from, from, n);
        ASSERT_TRUE(std::equal(from, from + n, expected.begin())) << "in place, " << n;
      }
    }
  });
}

TEST(Arrays, ResultsDoNotDependOnPositionNeighboursOrBackEnd) {
  const Patterns x = sample(3000);
  Patterns mixed(x.size());
  const auto source = [&](size_t i) { return i * 1237 % x.size(); };
  for (size_t i = 0; i < x.size(); ++i) mixed[i] = x[source(i)];
  for_each_backend("", "", [&](const Backend& backend) {
    for (const check::Mode mode : check::kAllModes) {
      const check::Mode scalar_mode = backend.function.format == "p32" ? check::kNearest : mode;
      const Patterns expected = Backend{backend.function, detail::kScalar}(x, scalar_mode);
      ASSERT_TRUE(backend(x, mode) == expected);
      const Patterns y = backend(mixed, mode);
      for (size_t i = 0; i < x.size(); ++i) ASSERT_EQ(y[i], expected[source(i)]) << std::hex << mixed[i];
    }
  });
}

// Ordinary inputs, with one run of 16 in `spacing` spoilt by a near-boundary input or by random bits.
Patterns with_slow_steps(const check::Shipped& function, uint32_t spacing) {
  std::mt19937 random(spacing);
  const uint32_t first = function.name == "acosh" ? 0x40000001 : 0x3e000000;
  Patterns x(2400);
  for (uint32_t& bits : x) bits = first + random() % (1U << 24);
  for (size_t run = 0; run < x.size(); run += 16) {
    if (random() % spacing != 0) continue;
    const auto near = function.checks.near_boundary;
    x[run + random() % 16] = random() % 2 == 0 ? near[random() % near.size()].input : random();
    if (random() % 4 == 0) std::fill_n(&x[run], 16, random());
  }
  return x;
}

TEST(Arrays, SlowStepsAnywhereInALongArrayAreEachDoneOnce) {
  for_each_backend("", "", [](const Backend& backend) {
    for (const uint32_t spacing : {1, 2, 3, 10}) {
      const Patterns x = with_slow_steps(backend.function, spacing);
      const Patterns expected = Backend{backend.function, detail::kScalar}(x);
      Patterns y(x.size());
      backend.function.backends[backend.isa](x.data(), y.data(), x.size());
      ASSERT_TRUE(y == expected);
      ASSERT_TRUE(backend(x) == expected) << "in place";
    }
  });
}

// The input is the array of sines, that of cosines, or neither.
void expect_sincos(const Backend& sine, const Patterns& x, check::Mode mode) {
  const check::Shipped& sincos = *check::find_shipped("sincos", sine.function.format);
  const size_t n = x.size();
  const Patterns sines = sine(x, mode);
  const Patterns cosines = Backend{*sincos.second, sine.isa}(x, mode);
  for (const size_t place : {size_t{0}, n, 2 * n}) {
    Patterns y(3 * n);
    std::ranges::copy(x, &y[place]);
    const check::ScopedMode scope(mode);
    sincos.backends[sine.isa](&y[place], y.data(), n);
    EXPECT_TRUE(std::equal(&y[0], &y[n], sines.begin()) && std::equal(&y[n], &y[2 * n], cosines.begin())) << place;
  }
}

TEST(Arrays, SincosHasTheBitsOfSinAndCos) {
  for_each_backend("sin", "", [](const Backend& sine) {
    for (const check::Mode mode : check::kAllModes) {
      expect_sincos(sine, sample(5003), mode);
      for (const uint32_t spacing : {1, 3, 10}) expect_sincos(sine, with_slow_steps(sine.function, spacing), mode);
    }
  });
}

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

}  // namespace
}  // namespace halfulp::test
