// Notes what glibc's loader loads and binds. LD_AUDIT makes it call these, in a copy of this library of its own.
#include <link.h>

#include <climits>

#include "run/libm_names.hpp"
#include "run/watch/watch.hpp"

#if defined(__GLIBC__)
using namespace halfulp::run;  // NOLINT(google-build-using-namespace)

namespace {

// A cookie is at first the address of the file's link_map, where the program itself has no name.
const char* path_of(uintptr_t cookie) {
  static char program[PATH_MAX];
  const char* name = reinterpret_cast<const link_map*>(cookie)->l_name;  // NOLINT(performance-no-int-to-ptr)
  if (name[0] != '\0') return name;
  if (program[0] == '\0' && readlink("/proc/self/exe", program, sizeof program - 1) < 0) program[0] = '?';
  return program;
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): those of <link.h> are reserved.
HALFULP_INTERPOSED unsigned la_version(unsigned version) { return std::min<unsigned>(version, LAV_CURRENT); }

HALFULP_INTERPOSED unsigned la_objopen(link_map* /*map*/, Lmid_t /*space*/, uintptr_t* cookie) {
  if (journal() == nullptr) return 0;
  char whole[PATH_MAX];
  if (realpath(path_of(*cookie), whole) != nullptr) journal()->add(kLoaded, {whole});
  return LA_FLG_BINDTO | LA_FLG_BINDFROM;
}

#if __ELF_NATIVE_CLASS == 64
#define HALFULP_ON_BINDING la_symbind64
#else
#define HALFULP_ON_BINDING la_symbind32
#endif
HALFULP_INTERPOSED uintptr_t HALFULP_ON_BINDING(ElfW(Sym) * symbol, unsigned /*index*/, uintptr_t* user,
                                                uintptr_t* definer, unsigned* /*flags*/, const char* name) {
  if (journal() != nullptr && is_inexact_name(name) && !is_ours(path_of(*definer)) && !is_ours(path_of(*user)) &&
      !is_system_libm(path_of(*user))) {
    journal()->add(kBound, {name, path_of(*definer), path_of(*user)});
  }
  return symbol->st_value;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
#endif
