#include "executable.hpp"

#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <sstream>

#include "elf.hpp"
#include "failure.hpp"
#include "files.hpp"

namespace halfulp::run {
namespace {

namespace fs = std::filesystem;

bool may_run(const fs::path& path) {
  std::error_code error;
  return fs::is_regular_file(path, error) && access(path.c_str(), X_OK) == 0;
}

// The loader then ignores LD_PRELOAD.
const char* privilege_of(const fs::path& program) {
  struct stat status = {};
  if (stat(program.c_str(), &status) != 0) return nullptr;
  if ((status.st_mode & S_ISUID) != 0 && status.st_uid != getuid()) return " is setuid";
  if ((status.st_mode & S_ISGID) != 0 && status.st_gid != getgid()) return " is setgid";
  if (getuid() != 0 && getxattr(program.c_str(), "security.capability", nullptr, 0) > 0) return " has capabilities";
  return nullptr;
}

std::optional<fs::path> interpreter_of(const fs::path& script) {
  const MappedFile file(script);
  if (!file.bytes().starts_with("#!")) return std::nullopt;
  std::string word;
  std::istringstream(std::string(file.bytes().substr(2, 256))) >> word;
  return word;
}

}  // namespace

std::optional<fs::path> find_executable(const std::string& name) {
  std::error_code error;
  if (name.find('/') != std::string::npos)
    return fs::exists(name, error) ? std::optional<fs::path>(name) : std::nullopt;
  const char* variable = std::getenv("PATH");
  std::istringstream folders(std::string(variable != nullptr ? variable : "/bin:/usr/bin") + ":");
  std::optional<fs::path> forbidden;
  for (std::string folder; std::getline(folders, folder, ':');) {
    fs::path path = fs::path(folder.empty() ? "." : folder) / name;
    if (may_run(path)) return path;
    if (!forbidden && fs::is_regular_file(path, error)) forbidden = path;
  }
  return forbidden;
}

fs::path require_executable(const std::string& name) {
  const auto path = find_executable(name);
  if (!path) {
    const bool is_here = !name.empty() && may_run(name);
    throw Failure(name + ": command not found" + (is_here ? "; for the one in this folder, write ./" + name : ""),
                  kNotFound);
  }
  if (!may_run(*path))
    throw Failure(path->string() + (fs::is_directory(*path) ? " is a folder" : " has no permission to be run"),
                  kCannotRun);
  if (const auto interpreter = interpreter_of(*path); interpreter && !interpreter->empty() && !may_run(*interpreter))
    throw Failure(path->string() + " needs the interpreter " + interpreter->string() + ", which is missing", kNotFound);
  return *path;
}

std::optional<std::string> why_out_of_reach(const fs::path& program) {
  const fs::path binary = interpreter_of(program).value_or(program);
  const ElfFacts facts = read_elf(binary);
  if (facts.has_halfulp) return std::nullopt;
  if (const char* privilege = privilege_of(binary))
    return binary.string() + privilege + ", so the loader leaves halfulp out and it keeps the system's math";
  if (facts.is_foreign) return binary.string() + " is for another architecture, so it keeps the system's math";
  if (facts.is_elf && !facts.has_interpreter && !binary.filename().string().starts_with("ld-"))
    return binary.string() + " is statically linked, so it keeps its own math; link it with libhalfulp_libm.a";
  return std::nullopt;
}

}  // namespace halfulp::run
