// A page of elements between two pages that fault.
#pragma once

#include <sys/mman.h>
#include <unistd.h>

namespace halfulp::test {

template <class Element>
class FencedPage {
 public:
  FencedPage() : pages_(static_cast<char*>(mmap(nullptr, 3 * size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    mprotect(pages_ + size_, size_, PROT_READ | PROT_WRITE);
  }
  ~FencedPage() { munmap(pages_, 3 * size_); }
  FencedPage(const FencedPage&) = delete;
  FencedPage& operator=(const FencedPage&) = delete;

  [[nodiscard]] Element* begin() const { return reinterpret_cast<Element*>(pages_ + size_); }
  [[nodiscard]] Element* end() const { return reinterpret_cast<Element*>(pages_ + 2 * size_); }

 private:
  size_t size_ = sysconf(_SC_PAGESIZE);
  char* pages_;
};

}  // namespace halfulp::test
