#include "support/files.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <list>
#include <sstream>

#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_write(const fs::path& path, const std::string& reason) {
  throw InputError(fmt::format("cannot write to {}: {}", in_quotes(path.string()), reason));
}

// A file under a temporary name, removed unless it is published.
class Draft {
 public:
  Draft(const fs::path& folder, const OutputFile& file)
      : path_(folder / fmt::format(".{}.{}.tmp", file.name, getpid())), target_(folder / file.name) {
    std::FILE* stream = std::fopen(path_.c_str(), "wb");
    if (stream == nullptr) cannot_write(folder, std::strerror(errno));
    const bool written = std::fwrite(file.text.data(), 1, file.text.size(), stream) == file.text.size() &&
                         std::fflush(stream) == 0 && fsync(fileno(stream)) == 0;
    const int error = errno;
    if (std::fclose(stream) != 0 || !written) {
      std::remove(path_.c_str());
      cannot_write(target_, std::strerror(error));
    }
  }
  ~Draft() { std::remove(path_.c_str()); }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  void publish() const {
    if (std::rename(path_.c_str(), target_.c_str()) != 0) cannot_write(target_, std::strerror(errno));
  }

 private:
  fs::path path_;
  fs::path target_;
};

// Holds signals back, so that an interrupt leaves no draft and no half of a set of files.
class SignalsHeld {
 public:
  SignalsHeld() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;

 private:
  sigset_t before_{};
};

}  // namespace

void require_writable(const fs::path& folder, const std::vector<std::string>& names) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) cannot_write(folder, error.message());
  for (const std::string& name : names) {
    if (name.empty() || fs::is_directory(folder / name, error)) cannot_write(folder / name, "it is a folder");
  }
  const SignalsHeld held;
  const Draft probe(folder, {"probe", "\n"});
}

void write_files(const fs::path& folder, const std::vector<OutputFile>& files) {
  const SignalsHeld held;
  std::list<Draft> drafts;
  for (const OutputFile& file : files) drafts.emplace_back(folder, file);
  for (const Draft& draft : drafts) draft.publish();
}

std::optional<std::string> read_file(const fs::path& path) {
  std::error_code error;
  const std::ifstream stream(path, std::ios::binary);
  if (!stream || fs::is_directory(path, error)) return std::nullopt;
  std::ostringstream text;
  text << stream.rdbuf();
  return text.str();
}

}  // namespace halfulp::gen
