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

TEST(Arrays, SincosHasTheBitsOfSinAndCos) {
  const Patterns x = sample(5003);
  for (const check::Shipped& half : check::shipped_sincos_halves()) {
    for_each_backend(half.name.substr(half.name.find('.') + 1), half.format, [&](const Backend& single) {
      for (const check::Mode mode : check::kAllModes)
        EXPECT_TRUE((Backend{half, single.isa}(x, mode)) == single(x, mode));
    });
  }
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
