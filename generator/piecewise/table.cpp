#include "piecewise/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <set>

#include "oracle/columns.hpp"
#include "piecewise/cover.hpp"
#include "piecewise/row_fit.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

size_t row_bytes(int terms) { return sizeof(double) * (terms + 1); }

constexpr size_t kListedBytes = sizeof(uint32_t) + sizeof(double);

struct OverBudget : LimitError {
  using LimitError::LimitError;
};

// Counts the rows and the listed inputs as threads find them, and stops them all when the budget is spent.
class Budget {
 public:
  Budget(const Format& format, size_t bytes, int top_shift) : format_(format), bytes_(bytes), top_shift_(top_shift) {}

  void charge(const Piece& piece) {
    const std::lock_guard lock(mutex_);
    const size_t new_rows = !piece.program && rows_.insert(piece.row).second ? 1 : 0;
    rows_in_[piece.first >> top_shift_] += new_rows + piece.listed.size();
    spent_ += new_rows * row_bytes(row_terms(format_)) + piece.listed.size() * kListedBytes;
    // Each piece takes a cell at least.
    require(spent_ += sizeof(uint16_t));
  }

  void require(size_t bytes) const {
    if (bytes <= bytes_) return;
    const auto [run, rows] = *std::ranges::max_element(rows_in_, {}, [](const auto& entry) { return entry.second; });
    const uint32_t first = run << top_shift_;
    const auto [low, high] = std::minmax({format_.value(first), format_.value(first + (1U << top_shift_) - 1)});
    throw OverBudget(fmt::format(
        "the tables outgrow their budget of {} bytes. Most entries, {} so far, go to x in [{:.6g}, {:.6g}]. "
        "Narrow --range, raise --max-table-bytes, or write a range reduction for halfulp::generator",
        bytes_, rows, low, high));
  }

 private:
  const Format& format_;
  size_t bytes_;
  int top_shift_;
  size_t spent_ = 0;
  std::mutex mutex_;
  std::set<Row> rows_;
  std::map<uint32_t, size_t> rows_in_;
};

class TrieBuilder {
 public:
  explicit TrieBuilder(PiecewiseTable& table) : table_(table) {}

  // Fills in the node for these pieces, which cover 2^bits inputs. It takes as many bits as keep its cells few.
  void build(size_t node, std::span<const Piece> pieces, int bits, bool one_level_down = false) {
    const int finest = std::countr_zero(std::ranges::min(pieces, {}, &Piece::count).count);
    const int shift =
        one_level_down ? bits : std::max(finest, bits - static_cast<int>(std::bit_width(2 * pieces.size())));
    const size_t start = table_.cells.size();
    const uint32_t first = pieces.front().first;
    table_.nodes[node] = {static_cast<uint32_t>(start) - (first >> shift), static_cast<uint32_t>(shift)};
    table_.cells.resize(start + (size_t{1} << (bits - shift)));
    for (size_t i = 0; i < size_t{1} << (bits - shift); ++i) {
      const uint64_t low = first + (i << shift);
      const auto position = [](const Piece& piece) { return uint64_t{piece.first}; };
      const std::span inside(std::ranges::upper_bound(pieces, low, {}, position) - 1,
                             std::ranges::lower_bound(pieces, low + (uint64_t{1} << shift), {}, position));
      if (inside.size() == 1 && !one_level_down) {
        table_.cells[start + i] = cell_of(inside.front());
      } else {
        table_.cells[start + i] = static_cast<uint16_t>(PiecewiseTable::kFirstNode + table_.nodes.size());
        table_.nodes.emplace_back();
        build(table_.nodes.size() - 1, inside, shift);
      }
    }
  }

 private:
  uint16_t cell_of(const Piece& piece) {
    if (piece.program) {
      const auto index = std::ranges::find(table_.programs, piece.program) - table_.programs.begin();
      if (index == std::ssize(table_.programs)) table_.programs.push_back(piece.program);
      return static_cast<uint16_t>(PiecewiseTable::kFirstProgram + index);
    }
    const auto [entry, is_new] = indices_.emplace(piece.row, table_.rows.size());
    if (is_new) table_.rows.push_back(piece.row);
    return entry->second;
  }

  PiecewiseTable& table_;
  std::map<Row, uint16_t> indices_;
};

// Each piece was checked on its inputs. This checks that they are all led to it.
void check_trie(const PiecewiseTable& table, const Piece& piece) {
  for (uint64_t bits = piece.first; bits < piece.first + piece.count;) {
    const auto [cell, shift] = table.find(static_cast<uint32_t>(bits));
    const bool is_led = cell >= PiecewiseTable::kFirstProgram
                            ? table.programs.at(cell - PiecewiseTable::kFirstProgram) == piece.program
                            : !piece.program && table.rows.at(cell).key() == piece.row.key();
    if (!is_led) throw LimitError("the table has too many parts to index; narrow --range");
    bits = ((bits >> shift) + 1) << shift;
  }
}

// Rows are the faster for one input at a time, and programs the smaller.
enum class Thrift { kRowsEverywhere, kRowsForEverydaySizes, kProgramsEverywhere };

class Tabulator {
 public:
  Tabulator(const Reference& reference, const Workers& workers)
      : reference_(reference),
        format_(reference.format()),
        workers_(workers),
        // A float's sign and exponent. Posits have no such field, and take about as many bits.
        top_shift_(format_.width - (format_.is_posit() ? format_.width / 4 + 1 : format_.exponent_bits + 1)),
        run_size_(size_t{1} << top_shift_),
        programs_(reference) {}

  [[nodiscard]] bool has_programs() { return !programs_.for_inputs({-0x1p128, 0x1p128}).empty(); }

  [[nodiscard]] bool is_anywhere_dense() const {
    for (size_t first = 0; format_.width == 32 && first < format_.inputs(); first += run_size_) {
      const auto [low, high] = std::minmax({value_at(first), value_at(first + run_size_ - 1)});
      const Interval inputs = {std::max(low, reference_.range().low), std::min(high, reference_.range().high)};
      if (!std::isfinite(low + high) || inputs.low >= inputs.high) continue;
      if (is_dense(reference_.function()->typed(), inputs, run_size_) && !reference_.constant_on(low, high))
        return true;
    }
    return false;
  }

  PiecewiseTable run(Thrift thrift, size_t budget) {
    const Oracle oracle(reference_, row_reach(format_));
    Budget spent(format_, budget, top_shift_);
    QuickSweep quick(reference_);
    std::vector<std::vector<Piece>> runs(format_.inputs() >> top_shift_);
    std::vector<std::vector<double>> gaps(runs.size());
    parallel_for(runs.size(), workers_, "fit and check", [&](size_t index) {
      const auto first = static_cast<uint32_t>(index * run_size_);
      const Run run(reference_, oracle, first, run_size_);
      runs[index] = cover(reference_, run, first, run_size_, programs_,
                          {programs_up_to(thrift, first), [&](const Piece& piece) { spent.charge(piece); }});
      if (quick.wants(first) && !std::isnan(value_at(run.constant().value_or(0))))
        quick.add(first, run.expected(first, run_size_));
      gaps[index] = run.gaps();
    });

    PiecewiseTable table = {.top_shift = top_shift_, .terms = row_terms(format_), .quick = quick.result()};
    table.nodes.resize(runs.size());
    TrieBuilder builder(table);
    for (size_t index = 0; index < runs.size(); ++index) {
      builder.build(index, runs[index], top_shift_, std::isinf(value_at(runs[index].front().first)));
      table.pieces += runs[index].size();
      table.gaps.insert(table.gaps.end(), gaps[index].begin(), gaps[index].end());
      for (const Piece& piece : runs[index]) {
        table.listed.insert(table.listed.end(), piece.listed.begin(), piece.listed.end());
        const double size = std::abs(value_at(piece.first));
        table.has_everyday_programs |= piece.program && piece.count > kBlockSize && size >= 0x1p-4 && size < 32;
      }
    }
    spent.require(table.bytes());
    for (const std::vector<Piece>& pieces : runs) {
      for (const Piece& piece : pieces) check_trie(table, piece);
    }
    return table;
  }

 private:
  [[nodiscard]] double value_at(size_t bits) const { return format_.value(static_cast<uint32_t>(bits)); }

  [[nodiscard]] size_t programs_up_to(Thrift thrift, uint32_t first) const {
    if (thrift == Thrift::kRowsEverywhere) return format_.width == 32 ? kBlockSize : 0;
    const double size = std::abs(value_at(first));
    return thrift == Thrift::kRowsForEverydaySizes && size >= 0x1p-12 && size < 16 ? run_size_ / 32 : run_size_;
  }

  const Reference& reference_;
  const Format& format_;
  Workers workers_;
  int top_shift_;
  size_t run_size_;
  Programs programs_;
};

}  // namespace

std::pair<size_t, uint32_t> PiecewiseTable::find(uint32_t bits) const {
  for (Node node = nodes.at(bits >> top_shift);;) {
    const uint16_t cell = cells.at(node.base + (bits >> node.shift));
    if (cell < kFirstNode || cell >= kFirstProgram) return {cell, node.shift};
    node = nodes.at(cell - kFirstNode);
  }
}

size_t PiecewiseTable::bytes() const {
  size_t numbers = quick ? quick->program.numbers.size() : 0;
  for (const std::shared_ptr<const Program>& program : programs) numbers += program->numbers.size();
  return nodes.size() * sizeof(Node) + cells.size() * sizeof(uint16_t) + rows.size() * row_bytes(terms) +
         numbers * sizeof(double) + listed.size() * kListedBytes;
}

PiecewiseTable tabulate_function(const Reference& reference, size_t budget, const Workers& workers) {
  Tabulator tabulator(reference, workers);
  if (!tabulator.has_programs()) return tabulator.run(Thrift::kRowsEverywhere, budget);
  const auto attempt = [&](Thrift thrift, size_t bytes) -> std::optional<PiecewiseTable> {
    try {
      return tabulator.run(thrift, bytes);
    } catch (const OverBudget&) {
      return std::nullopt;
    }
  };
  // Beyond this, rows crowd the cache.
  constexpr size_t kRoomForRows = size_t{64} * 1024;
  std::optional<PiecewiseTable> table;
  if (!tabulator.is_anywhere_dense()) table = attempt(Thrift::kRowsEverywhere, std::min(budget, kRoomForRows));
  if (!table && budget < kDefaultTableBudget) table = attempt(Thrift::kRowsForEverydaySizes, budget);
  if (table) return *table;
  return tabulator.run(budget < kDefaultTableBudget ? Thrift::kProgramsEverywhere : Thrift::kRowsForEverydaySizes,
                       budget);
}

}  // namespace halfulp::gen
