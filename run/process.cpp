#include "process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "failure.hpp"

namespace halfulp::run {
namespace {

sigset_t set_of(std::initializer_list<int> signals) {
  sigset_t set;
  sigemptyset(&set);
  for (const int signal : signals) sigaddset(&set, signal);
  return set;
}

const sigset_t kStopping = set_of({SIGHUP, SIGINT, SIGQUIT, SIGTERM});
const sigset_t kAwaited = set_of({SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM, SIGCHLD});

// From the first call on they are only waited for, so that files are always put back. It gives the mask from before.
const sigset_t& hold_signals() {
  static const sigset_t before = [] {
    sigset_t mask;
    sigprocmask(SIG_BLOCK, &kAwaited, &mask);
    std::signal(SIGCHLD, SIG_DFL);
    return mask;
  }();
  return before;
}

bool is_ignored(int signal) {
  struct sigaction action = {};
  sigaction(signal, nullptr, &action);
  return action.sa_handler == SIG_IGN;
}

pid_t forked() {
  hold_signals();
  const pid_t process = fork();
  if (process < 0) throw system_failure("cannot start a process");
  return process;
}

bool write_all(int file, const char* bytes, ssize_t size) {
  for (ssize_t count = 0; size > 0; bytes += count, size -= count) {
    if ((count = write(file, bytes, size)) < 0) return false;
  }
  return true;
}

// The copy comes first, so that it has all that the command may have read.
[[noreturn]] void relay(int from, int to, int copy) {
  std::signal(SIGPIPE, SIG_IGN);
  static char bytes[1 << 16];
  for (ssize_t size = 0; (size = read(from, bytes, sizeof bytes)) > 0;) {
    if (!write_all(copy, bytes, size)) _exit(1);
    if (!write_all(to, bytes, size)) _exit(from == STDIN_FILENO ? 0 : 1);
  }
  _exit(0);
}

}  // namespace

std::string Ending::text() const {
  return signal != 0 ? "the signal " + std::to_string(signal) + " (" + strsignal(signal) + ")"
                     : "the status " + std::to_string(status);
}

void become(const Command& command, const Variables& variables) {
  apply(variables);
  std::vector<char*> words;
  for (const std::string& word : command) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);
  execvp(words[0], words.data());
  const int status = errno == ENOENT ? kNotFound : kCannotRun;
  say(system_failure("cannot run " + command[0]).what());
  _exit(status);
}

Ending run_to_end(const Command& command, const Variables& variables, Streams streams) {
  const pid_t child = forked();
  if (child == 0) {
    dup2(streams.input, STDIN_FILENO);
    dup2(streams.output, STDOUT_FILENO);
    dup2(streams.errors, STDERR_FILENO);
    sigprocmask(SIG_SETMASK, &hold_signals(), nullptr);
    become(command, variables);
  }
  Ending ending;
  int status = 0;
  while (waitpid(child, &status, WNOHANG) == 0) {
    siginfo_t sent = {};
    const int signal = sigwaitinfo(&kAwaited, &sent);
    if (signal < 0 || signal == SIGCHLD) continue;
    if (sigismember(&kStopping, signal) == 1 && !is_ignored(signal)) ending.was_interrupted = true;
    if (sent.si_code <= 0 && sent.si_pid != child) kill(child, signal);
  }
  if (WIFSIGNALED(status)) ending.signal = WTERMSIG(status);
  if (WIFEXITED(status)) ending.status = WEXITSTATUS(status);
  if (ending.signal != 0 && sigismember(&kStopping, ending.signal) == 1) ending.was_interrupted = true;
  return ending;
}

void end_as(const Ending& ending) {
  if (ending.signal != 0) {
    const rlimit no_core = {0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    std::signal(ending.signal, SIG_DFL);
    const sigset_t set = set_of({ending.signal});
    sigprocmask(SIG_UNBLOCK, &set, nullptr);
    raise(ending.signal);
  }
  std::exit(ending.signal != 0 ? 128 + ending.signal : ending.status);
}

Tee::Tee(int stream, const std::filesystem::path& copy) : stream_(stream) {
  const Descriptor file(copy, O_WRONLY | O_CREAT);
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) throw system_failure("cannot make a pipe");
  const bool is_input = stream == STDIN_FILENO;
  commands_end_ = Descriptor(ends[is_input ? 0 : 1]);
  const Descriptor own_end(ends[is_input ? 1 : 0]);
  process_ = forked();
  if (process_ != 0) return;
  commands_end_ = Descriptor();
  if (is_input) {
    // In the background, a read of the terminal then fails, where it would stop the whole job.
    std::signal(SIGTTIN, SIG_IGN);
    close(STDOUT_FILENO);
    close(STDERR_FILENO);
  }
  relay(is_input ? stream : own_end.number(), is_input ? own_end.number() : stream, file.number());
}

bool Tee::stop() {
  if (process_ < 0) return true;
  commands_end_ = Descriptor();
  if (stream_ == STDIN_FILENO) kill(process_, SIGKILL);
  int status = 0;
  waitpid(std::exchange(process_, -1), &status, 0);
  return !WIFEXITED(status) || WEXITSTATUS(status) == 0;
}

void Tee::finish() {
  if (!stop())
    throw Failure(stream_ == STDIN_FILENO ? "cannot keep a copy of the input" : "the output was lost, or its copy was");
}

Tee::~Tee() { stop(); }

}  // namespace halfulp::run
