#include "emit/names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen {

void require_identifier(const std::string& name) {
  static constexpr std::string_view kKeywords =
      " auto bool break case char class const continue default delete do double else enum extern float for goto if "
      "inline int long namespace new operator register restrict return short signed sizeof static struct switch "
      "template this typedef union unsigned void volatile while ";
  const auto is_word = [](char c) { return c == '_' || is_ascii_letter(c) || is_ascii_digit(c); };
  constexpr size_t kLongest = 100;
  if (name.empty() || name.size() > kLongest || !std::ranges::all_of(name, is_word) || is_ascii_digit(name[0]) ||
      kKeywords.find(" " + name + " ") != std::string_view::npos) {
    throw InputError(
        fmt::format("--name {} is not a C identifier: up to {} letters, digits and underscores, with no "
                    "digit first, and not a keyword",
                    in_quotes(name), kLongest));
  }
}

void require_header_name(const std::string& name) {
  require_identifier(name);
  // Those of ISO C and POSIX, those that they include on common systems, and ours.
  static constexpr std::string_view kHeaders =
      " aio alloca assert complex cpio ctype dirent dlfcn endian errno fcntl features fenv float fmtmsg fnmatch ftw "
      "glob grp halfulp iconv intrin inttypes io iso646 langinfo libgen libintl limits locale malloc math memory "
      "monetary mqueue ndbm netdb nl_types poll process pthread pwd regex sched search semaphore setjmp signal spawn "
      "stdalign stdarg stdatomic stdbit stdbool stdckdint stdcountof stddef stdint stdio stdlib stdmchar stdnoreturn "
      "string strings stropts syslog tar termios tgmath threads time trace uchar ucontext ulimit unistd utime utmpx "
      "wchar wctype windows wordexp arm_neon arm_sve cpuid getopt syscall xlocale ";
  // Some file systems ignore case.
  const std::string plain = trimmed_lower_case(name);
  if (kHeaders.find(" " + plain + " ") != std::string_view::npos || plain.ends_with("intrin")) {
    throw InputError(
        fmt::format("--name {0} would write {0}.h, which hides the system's header; try --name my_{0}", name));
  }
}

}  // namespace halfulp::gen
