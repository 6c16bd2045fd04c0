#include "findings.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <iomanip>
#include <sstream>

#include "elf.hpp"
#include "executable.hpp"
#include "failure.hpp"
#include "journal.hpp"
#include "libm_names.hpp"

namespace halfulp::run {
namespace {

namespace fs = std::filesystem;

// Libraries that choose code by the CPU, or have math code that no symbol shows. `start` is that of a file's name.
struct Known {
  std::string_view start;
  const char* name;
  bool has_switch;
};
constexpr Known kKnown[] = {{"_multiarray_umath", "NumPy", true},
                            {"libopenblas", "OpenBLAS", true},
                            {"libscipy_openblas", "OpenBLAS", true},
                            {"libmkl_", "MKL", true},
                            {"libllvmlite", "numba", true},
                            {"libblis", "BLIS", false},
                            {"libfftw3", "FFTW", false},
                            {"libtorch_cpu", "PyTorch", false},
                            {"libtensorflow", "TensorFlow", false},
                            {"libjax_common", "JAX", false},
                            {"libjvm", "Java", false},
                            {"libjulia", "Julia", false},
                            {"libnode", "Node", false},
                            {"libcuda.", "CUDA", false},
                            {"libimf", "Intel's libm", false}};

std::string listed(const std::set<std::string>& names, size_t most = 6) {
  std::string text;
  size_t count = 0;
  for (const std::string& name : names) {
    if (count++ < most) text += (text.empty() ? "" : ", ") + name;
  }
  return count > most ? text + " and " + std::to_string(count - most) + " more" : text;
}

std::string table_of_calls(const Journal& journal) {
  std::multimap<uint64_t, const Journal::Tally*, std::greater<>> called;
  for (const Journal::Tally& tally : journal.tallies) {
    if (tally.calls != 0) called.emplace(tally.calls, &tally);
  }
  if (called.empty()) return "  No call reached halfulp.\n";
  std::ostringstream table;
  const auto row = [&](const std::string& name, const std::string& calls, const std::string& differing) {
    table << "  " << std::left << std::setw(12) << name << std::right << std::setw(14) << calls << std::setw(30)
          << differing << "\n";
  };
  row("function", "calls", "differed from the system's");
  for (const auto& [calls, tally] : called) {
    row({tally->name, strnlen(tally->name, sizeof tally->name)}, std::to_string(calls),
        tally->compared == 0 ? "the system has none" : std::to_string(tally->differing));
  }
  return table.str();
}

// The fields of each note of one kind.
std::set<std::vector<std::string>> notes_of(const Journal& journal, Event event, size_t field_count) {
  std::set<std::vector<std::string>> notes;
  for (const Journal::Note& note : journal.notes) {
    if (note.text[0] != event) continue;
    std::istringstream text(std::string(note.text + 2, strnlen(note.text + 2, sizeof note.text - 2)));
    std::vector<std::string> fields(field_count);
    for (std::string& field : fields) std::getline(text, field, '\t');
    notes.insert(fields);
  }
  return notes;
}

void add_programs(const Journal& journal, std::vector<std::string>& escapes) {
  for (const Event event : {kStarted, kStartedAlone}) {
    for (const auto& fields : notes_of(journal, event, 2)) {
      const auto program = find_executable((fs::path(fields[1]) / fields[0]).lexically_normal());
      if (!program) continue;
      if (const auto reason = why_out_of_reach(*program)) {
        escapes.push_back(*reason);
      } else if (event == kStartedAlone) {
        escapes.push_back(program->string() + " was started with halfulp taken out of its LD_PRELOAD");
      }
    }
  }
}

void add_bindings(const Journal& journal, const std::set<std::string>& pinned_files,
                  std::vector<std::string>& escapes) {
  std::map<std::pair<std::string, std::string>, std::set<std::string>> names;
  for (const auto& fields : notes_of(journal, kBound, 3)) {
    const std::string &name = fields[0], definer(file_name(fields[1])), user(file_name(fields[2]));
    if (!pinned_files.contains(definer)) names[{user, definer}].insert(name);
  }
  for (const auto& [files, its_names] : names)
    escapes.push_back(files.first + " takes " + listed(its_names) + " from " + files.second);
}

}  // namespace

Watch::Watch(const fs::path& program) : program_(program) {
  if (ftruncate(Descriptor(folder_ / "journal", O_RDWR | O_CREAT).number(), sizeof(Journal)) != 0)
    throw system_failure("cannot make a temporary file");
}

Variables Watch::added_to(const Variables& variables) const { return watched(variables, folder_ / "journal"); }

Findings Watch::findings(const Level& level) const {
  const MappedFile file(folder_ / "journal");
  if (file.bytes().size() != sizeof(Journal)) throw Failure("the command removed the temporary file of the report");
  const auto& journal = *reinterpret_cast<const Journal*>(file.bytes().data());
  Findings findings = {table_of_calls(journal), {}, {}};
  if (const auto reason = why_out_of_reach(program_)) findings.escapes.push_back(*reason);
  add_programs(journal, findings.escapes);

  std::set<std::string> pinned, pinned_files, unpinned;
  for (const auto& fields : notes_of(journal, kLoaded, 1)) {
    const std::string& path = fields[0];
    if (is_ours(path) || is_system_libm(path)) continue;
    const auto* known =
        std::ranges::find_if(kKnown, [&](const Known& k) { return file_name(path).starts_with(k.start); });
    if (known == std::end(kKnown)) {
      const ElfFacts facts = read_elf(path);
      if (!facts.own_functions.empty() && !facts.has_halfulp)
        findings.escapes.push_back(path + " has math code of its own: " + listed(facts.own_functions));
    } else if (known->has_switch && level.pins()) {
      pinned.insert(known->name);
      pinned_files.emplace(file_name(path));
    } else {
      unpinned.insert(known->name);
    }
  }
  if (!unpinned.empty())
    findings.escapes.push_back("these have math code of their own, and are not pinned: " + listed(unpinned));
  add_bindings(journal, pinned_files, findings.escapes);
  if (journal.is_full) findings.escapes.emplace_back("there were too many programs and libraries to look at them all");
  findings.pinned.assign(pinned.begin(), pinned.end());
  return findings;
}

void print_report(const Findings& findings, const Level& level) {
  std::string text = "report\n" + findings.calls;
  if (!findings.pinned.empty()) {
    text += "These have math code of their own, and were pinned to " + std::string(level.name) + ": " +
            listed({findings.pinned.begin(), findings.pinned.end()}) + ".\n";
  }
  text += findings.escapes.empty() ? "Nothing was seen to escape." : "These may have escaped:";
  for (const std::string& escape : findings.escapes) text += "\n  " + escape;
  say(text);
}

}  // namespace halfulp::run
