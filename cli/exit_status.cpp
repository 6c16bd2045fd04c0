#include "exit_status.hpp"

#include <fcntl.h>
#include <flint/flint.h>
#include <gmp.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

#include "options.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

[[noreturn]] void run_out_of_memory() {
  constexpr std::string_view kMessage = "halfulp: out of memory; allow more, or use fewer --threads\n";
  static std::atomic<bool> is_ending = false;
  while (is_ending.exchange(true)) pause();
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
  _exit(gen::kOutOfMemoryStatus);
}

void* required(void* memory, size_t size) {
  if (memory == nullptr && size != 0) run_out_of_memory();
  return memory;
}

int fail(const std::string& cause, int status) {
  std::fprintf(stderr, "halfulp: %s\n", cause.c_str());
  return status;
}

bool is_output_lost() { return std::fflush(stdout) != 0 || std::ferror(stdout) != 0; }
int fail_to_write() { return fail(std::string("cannot write to standard output: ") + std::strerror(errno), kBadUsage); }

}  // namespace

void prepare_process() {
  std::set_new_handler(run_out_of_memory);
  const auto allocate = [](size_t size) { return required(std::malloc(size), size); };
  mp_set_memory_functions(
      allocate, [](void* old, size_t, size_t size) { return required(std::realloc(old, size), size); }, nullptr);
  __flint_set_memory_functions(
      allocate, [](size_t count, size_t size) { return required(std::calloc(count, size), count * size); },
      [](void* old, size_t size) { return required(std::realloc(old, size), size); }, std::free);
  // GLPK and the C library abort.
  std::signal(SIGABRT, [](int signal) {
    if (errno == ENOMEM) run_out_of_memory();
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  });
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
  // No file that is opened later may take the place of a closed stream. Writing to this one fails.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
  }
}

int exit_status_of(const std::function<int()>& command) {
  try {
    const int status = command();
    return is_output_lost() ? fail_to_write() : status;
  } catch (const std::bad_alloc&) {
    run_out_of_memory();
  } catch (const gen::InputError& error) {
    return fail(error.what(), kBadUsage);
  } catch (const std::exception& error) {
    return is_output_lost() ? fail_to_write() : fail(error.what(), kFailure);
  }
}

}  // namespace halfulp::cli
