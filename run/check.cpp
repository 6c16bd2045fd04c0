#include "check.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "difference.hpp"
#include "failure.hpp"
#include "findings.hpp"

namespace halfulp::run {
namespace {

namespace fs = std::filesystem;

// The runs of one command. Each starts from the same input and the same state of the named files, and leaves a copy of
// its output and of those files under its own name. At the end the files are the first run's.
class Runs {
 public:
  explicit Runs(const Options& options) : options_(options), input_start_(lseek(STDIN_FILENO, 0, SEEK_CUR)) {
    struct stat input = {};
    if (fstat(STDIN_FILENO, &input) != 0 || !S_ISREG(input.st_mode)) input_start_ = -1;
    save_files("before");
  }
  Runs(const Runs&) = delete;
  Runs& operator=(const Runs&) = delete;
  ~Runs() {
    try {
      if (has_repeated_) restore_files("first");
    } catch (const std::exception& error) {
      say(std::string("cannot put the files of the first run back: ") + error.what());
    }
  }

  Ending first(const Variables& variables) {
    std::optional<Tee> input;
    if (input_start_ < 0) input.emplace(STDIN_FILENO, folder_ / "input");
    Tee output(STDOUT_FILENO, folder_ / "first");
    const Ending ending =
        run_to_end(options_.command, variables,
                   {.input = input ? input->commands_end() : STDIN_FILENO, .output = output.commands_end()});
    if (input) input->finish();
    output.finish();
    save_files("first");
    return endings_["first"] = ending;
  }

  Ending again(const std::string& run, const Variables& variables) {
    has_repeated_ = true;
    restore_files("before");
    const Descriptor input = input_start_ < 0 ? Descriptor(folder_ / "input", O_RDONLY) : Descriptor();
    if (input_start_ >= 0) lseek(STDIN_FILENO, input_start_, SEEK_SET);
    // It is a pipe, as the first run's was, so that it also ends when the last of the command's processes does.
    const Descriptor nowhere("/dev/null", O_WRONLY);
    Tee output(nowhere.number(), folder_ / run);
    const Ending ending =
        run_to_end(options_.command, variables,
                   {input_start_ < 0 ? input.number() : STDIN_FILENO, output.commands_end(), nowhere.number()});
    output.finish();
    save_files(run);
    return endings_[run] = ending;
  }

  [[nodiscard]] std::optional<Difference> difference_from_first(const std::string& run) const {
    if (auto found = compare(folder_ / "first", folder_ / run, "the output")) return found;
    for (size_t i = 0; i < options_.files.size(); ++i) {
      if (auto found = compare(copy_of(i, "first"), copy_of(i, run), options_.files[i])) return found;
    }
    const std::string first = endings_.at("first").text(), second = endings_.at(run).text();
    return first == second ? std::nullopt : std::optional<Difference>({"the end", first, second});
  }

 private:
  static std::optional<Difference> compare(const fs::path& a, const fs::path& b, const std::string& name) {
    const auto state = [](const fs::path& path) { return fs::exists(path) ? "it is there" : "it is missing"; };
    if (fs::exists(a) != fs::exists(b)) return Difference{name, state(a), state(b)};
    const MappedFile first(a), second(b);
    if (first.bytes() == second.bytes()) return std::nullopt;
    Difference found = first_difference(first.bytes(), second.bytes());
    found.place += " of " + name;
    return found;
  }

  [[nodiscard]] fs::path copy_of(size_t i, const std::string& run) const { return folder_ / (run + std::to_string(i)); }

  static void copy_with_time(const fs::path& from, const fs::path& to) {
    fs::copy_file(from, to, fs::copy_options::overwrite_existing);
    fs::last_write_time(to, fs::last_write_time(from));
  }

  void save_files(const std::string& run) const {
    for (size_t i = 0; i < options_.files.size(); ++i) {
      const std::string& file = options_.files[i];
      if (!fs::exists(file)) continue;
      if (!fs::is_regular_file(file)) throw Failure("--file " + file + " is not a plain file");
      copy_with_time(file, copy_of(i, run));
    }
  }

  void restore_files(const std::string& run) const {
    for (size_t i = 0; i < options_.files.size(); ++i) {
      const std::string& file = options_.files[i];
      if (fs::exists(copy_of(i, run))) {
        copy_with_time(copy_of(i, run), file);
      } else if (fs::exists(file)) {
        fs::remove(fs::canonical(file));
      }
    }
  }

  const Options& options_;
  TemporaryFolder folder_;
  off_t input_start_;  // negative unless the input is a file, which needs no copy
  bool has_repeated_ = false;
  std::map<std::string, Ending> endings_;
};

std::string shown(const Difference& difference, const std::string& second_run) {
  const std::string first_run = "first run" + std::string(second_run.size() - 9, ' ');
  return "The first difference is at " + difference.place + ":\n  " + first_run + "  " + difference.first + "\n  " +
         second_run + "  " + difference.second + "\n";
}

std::string likely_cause(const Findings& findings) {
  if (findings.escapes.empty())
    return "Nothing was seen to escape. The likely cause is code that asks the C library about the CPU, or math code "
           "without symbols.";
  std::string text = findings.escapes.size() == 1 ? "The likely cause:" : "The likely cause is among these:";
  for (const std::string& escape : findings.escapes) text += "\n  " + escape;
  return text;
}

Ending differs_by_itself(const Difference& difference) {
  say("the command differs from run to run, on the same CPU. " + shown(difference, "later run") +
      "The likely cause is a clock, a random seed, an address, the order of threads, or a file that it changes.");
  return {.status = kRunsDiffer};
}

Ending interrupted(const Ending& ending) {
  say("the check was interrupted");
  return ending.signal != 0 || ending.status != 0 ? ending : Ending{.status = kBadUsage};
}

}  // namespace

Ending check(const Options& options, const fs::path& program, const Level& level) {
  // A closed standard stream would give its number to one of the files below.
  for (int stream = 0; stream <= STDERR_FILENO; ++stream) {
    if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0) throw system_failure("cannot open /dev/null");
  }
  const Variables variables = reproducible_at(level);
  Runs runs(options);
  const Watch first_watch(program);
  const Ending ending = runs.first(options.report ? first_watch.added_to(variables) : variables);
  if (options.report) print_report(first_watch.findings(level), level);
  if (ending.was_interrupted) return interrupted(ending);
  for (const std::string& file : options.files) {
    if (!fs::exists(file)) throw Failure("the command did not write " + file + ", and ended with " + ending.text());
  }

  const Level* older = older_cpu_for(level);
  if (older == nullptr)
    say(std::string("this CPU has no older level to try") +
        (level.pins() ? std::string(" that runs ") + level.name : "") + ", so the second run is on the same one");
  const Ending second = runs.again("second", older != nullptr ? as_on(*older) : variables);
  if (second.was_interrupted) return interrupted(second);
  const auto difference = runs.difference_from_first("second");
  if (!difference) {
    say((older != nullptr ? std::string("the results are the same as on an older CPU (") + older->name + ")"
                          : "the results are the same from run to run") +
        (ending.status != 0 || ending.signal != 0 ? ", but both runs ended with " + ending.text() : ""));
    return ending;
  }
  if (older == nullptr) return differs_by_itself(*difference);

  // A third run, like the first, tells the two kinds of difference apart.
  const Watch watch(program);
  const Ending third = runs.again("third", watch.added_to(variables));
  if (third.was_interrupted) return interrupted(third);
  if (const auto by_itself = runs.difference_from_first("third")) return differs_by_itself(*by_itself);
  say("the results depend on the CPU. " + shown(*difference, std::string("as on ") + older->name) +
      likely_cause(watch.findings(level)));
  return {.status = kRunsDiffer};
}

}  // namespace halfulp::run
