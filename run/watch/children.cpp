// Notes the programs that a process starts, because no library is loaded into a static or a setuid one.
#include <dlfcn.h>
#include <spawn.h>

#include <climits>
#include <cstdarg>

#include "run/watch/watch.hpp"

namespace halfulp::run {
namespace {

// They are looked up at the start, since dlsym must not run between fork and exec.
struct {
  decltype(&::execve) execve, execvpe;
  decltype(&::posix_spawn) spawn, spawnp;
} next;

__attribute__((constructor)) void prepare() {
  if (next.spawnp != nullptr) return;
  journal();
  next.execve = reinterpret_cast<decltype(next.execve)>(dlsym(RTLD_NEXT, "execve"));
  next.execvpe = reinterpret_cast<decltype(next.execve)>(dlsym(RTLD_NEXT, "execvpe"));
  next.spawn = reinterpret_cast<decltype(next.spawn)>(dlsym(RTLD_NEXT, "posix_spawn"));
  next.spawnp = reinterpret_cast<decltype(next.spawn)>(dlsym(RTLD_NEXT, "posix_spawnp"));
}

bool has_drop_in(char* const* environment) {
  for (; environment != nullptr && *environment != nullptr; ++environment) {
    if (std::string_view(*environment).starts_with("LD_PRELOAD="))
      return strstr(*environment, "libhalfulp_libm") != nullptr;
  }
  return false;
}

// halfulp-run looks a bare name up in its own PATH.
void note(const char* program, char* const* environment) {
  prepare();
  const int error = errno;
  char folder[PATH_MAX] = "";
  const bool is_bare = strchr(program, '/') == nullptr;
  if (journal() != nullptr && (is_bare || access(program, X_OK) == 0) && getcwd(folder, sizeof folder) != nullptr)
    journal()->add(has_drop_in(environment) ? kStarted : kStartedAlone,
                   {program, is_bare || program[0] == '/' ? "" : folder});
  errno = error;
}

// The list forms. `has_environment` says that one follows the arguments.
int with_list(decltype(&::execve) start, const char* program, const char* first, va_list others, bool has_environment) {
  va_list counted;
  va_copy(counted, others);
  size_t count = 1;
  for (const char* word = first; word != nullptr; word = va_arg(counted, const char*)) ++count;
  va_end(counted);
  auto** words = static_cast<char**>(__builtin_alloca(count * sizeof(char*)));
  words[0] = const_cast<char*>(first);
  for (size_t i = 1; i < count; ++i) words[i] = va_arg(others, char*);
  return start(program, words, has_environment ? va_arg(others, char**) : environ);
}

int start_path(const char* path, char* const* words, char* const* environment) noexcept {
  note(path, environment);
  return next.execve(path, words, environment);
}
int start_name(const char* name, char* const* words, char* const* environment) noexcept {
  note(name, environment);
  return next.execvpe(name, words, environment);
}

}  // namespace
}  // namespace halfulp::run

using namespace halfulp::run;  // NOLINT(google-build-using-namespace)

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name,bugprone-macro-parentheses): the system's are
// reserved. The system says whether they are noexcept. So they are defined under other names, and get theirs from the
// assembler.
#define HALFULP_IN_PLACE_OF(name, ...)                           \
  HALFULP_INTERPOSED int watched_##name(__VA_ARGS__) asm(#name); \
  int watched_##name(__VA_ARGS__)

#define HALFULP_VECTOR_FORMS(plain, with_environment, start)                                                     \
  HALFULP_IN_PLACE_OF(plain, const char* program, char* const* words) { return start(program, words, environ); } \
  HALFULP_IN_PLACE_OF(with_environment, const char* program, char* const* words, char* const* environment) {     \
    return start(program, words, environment);                                                                   \
  }
HALFULP_VECTOR_FORMS(execv, execve, start_path)
HALFULP_VECTOR_FORMS(execvp, execvpe, start_name)

#define HALFULP_LIST_FORM(name, start, has_environment)                           \
  HALFULP_IN_PLACE_OF(name, const char* program, const char* first, ...) {        \
    va_list others;                                                               \
    va_start(others, first);                                                      \
    const int result = with_list(start, program, first, others, has_environment); \
    va_end(others);                                                               \
    return result;                                                                \
  }
HALFULP_LIST_FORM(execl, start_path, false)
HALFULP_LIST_FORM(execle, start_path, true)
HALFULP_LIST_FORM(execlp, start_name, false)

#define HALFULP_SPAWN_FORM(name, start)                                                                    \
  HALFULP_IN_PLACE_OF(name, pid_t* child, const char* program, const posix_spawn_file_actions_t* actions,  \
                      const posix_spawnattr_t* attributes, char* const* words, char* const* environment) { \
    note(program, environment);                                                                            \
    return next.start(child, program, actions, attributes, words, environment);                            \
  }
HALFULP_SPAWN_FORM(posix_spawn, spawn)
HALFULP_SPAWN_FORM(posix_spawnp, spawnp)
// NOLINTEND(readability-inconsistent-declaration-parameter-name,bugprone-macro-parentheses)
