// A page of elements between two pages that fault, on targets that can protect memory.
#pragma once

#include <cstddef>

#if defined(_WIN32)
#define NOMINMAX 1
#include <windows.h>
#elif !defined(__wasm__)
#include <sys/mman.h>
#endif

namespace halfulp::test {

template <class Element>
class FencedPage {
 public:
#if defined(_WIN32)
  FencedPage() : pages_(static_cast<char*>(VirtualAlloc(nullptr, 3 * kSize, MEM_RESERVE, PAGE_NOACCESS))) {
    VirtualAlloc(pages_ + kSize, kSize, MEM_COMMIT, PAGE_READWRITE);
  }
  ~FencedPage() { VirtualFree(pages_, 0, MEM_RELEASE); }
#elif defined(__wasm__)
  FencedPage() : pages_(new char[3 * kSize]) {}
  ~FencedPage() { delete[] pages_; }
#else
  FencedPage() : pages_(static_cast<char*>(mmap(nullptr, 3 * kSize, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    mprotect(pages_ + kSize, kSize, PROT_READ | PROT_WRITE);
  }
  ~FencedPage() { munmap(pages_, 3 * kSize); }
#endif
  FencedPage(const FencedPage&) = delete;
  FencedPage& operator=(const FencedPage&) = delete;

  [[nodiscard]] Element* begin() const { return reinterpret_cast<Element*>(pages_ + kSize); }
  [[nodiscard]] Element* end() const { return reinterpret_cast<Element*>(pages_ + 2 * kSize); }

 private:
  static constexpr size_t kSize = 1 << 16;  // a multiple of every system's page
  char* pages_;
};

}  // namespace halfulp::test
