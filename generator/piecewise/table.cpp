#include "piecewise/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <set>

#include "piecewise/cover.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

size_t row_bytes(int terms) { return sizeof(double) * (terms + 1); }

// Counts the rows as threads find them, and stops them all when the budget is spent.
class Budget {
 public:
  Budget(const Format& format, size_t bytes, int top_shift) : format_(format), bytes_(bytes), top_shift_(top_shift) {}

  void charge(const Piece& piece) {
    const std::lock_guard lock(mutex_);
    if (rows_.insert(piece.row).second) ++rows_in_[piece.first >> top_shift_];
    require(rows_.size() * row_bytes(row_terms(format_)));
  }

  void require(size_t bytes) const {
    if (bytes <= bytes_) return;
    const auto [run, rows] = *std::ranges::max_element(rows_in_, {}, [](const auto& entry) { return entry.second; });
    const uint32_t first = run << top_shift_;
    const auto [low, high] = std::minmax({format_.value(first), format_.value(first + (1U << top_shift_) - 1)});
    throw LimitError(
        fmt::format("the tables outgrow their budget of {} bytes. Most polynomials, {} so far, go to x in [{:.6g}, "
                    "{:.6g}]; {} such "
                    "ranges have needed some. Narrow --range, raise --max-table-bytes, or write a range reduction for "
                    "halfulp::generator",
                    bytes_, rows, low, high, rows_in_.size()));
  }

 private:
  const Format& format_;
  size_t bytes_;
  int top_shift_;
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
        table_.cells[start + i] = index_of(inside.front().row);
      } else {
        table_.cells[start + i] = static_cast<uint16_t>(PiecewiseTable::kFirstNode + table_.nodes.size());
        table_.nodes.emplace_back();
        build(table_.nodes.size() - 1, inside, shift);
      }
    }
  }

 private:
  uint16_t index_of(const Row& row) {
    const auto [entry, is_new] = indices_.emplace(row, table_.rows.size());
    if (is_new) table_.rows.push_back(row);
    return entry->second;
  }

  PiecewiseTable& table_;
  std::map<Row, uint16_t> indices_;
};

// Each row was checked on its piece. This checks that every input of the piece is led to it.
void check_trie(const PiecewiseTable& table, const Piece& piece) {
  for (uint64_t bits = piece.first; bits < piece.first + piece.count;) {
    const auto [row, shift] = table.find(static_cast<uint32_t>(bits));
    if (table.rows.at(row).key() != piece.row.key())
      throw LimitError("the table has too many parts to index; narrow --range");
    bits = ((bits >> shift) + 1) << shift;
  }
}

}  // namespace

std::pair<size_t, uint32_t> PiecewiseTable::find(uint32_t bits) const {
  for (Node node = nodes.at(bits >> top_shift);;) {
    const uint16_t cell = cells.at(node.base + (bits >> node.shift));
    if (cell < kFirstNode) return {cell, node.shift};
    node = nodes.at(cell - kFirstNode);
  }
}

size_t PiecewiseTable::bytes() const {
  return nodes.size() * sizeof(Node) + cells.size() * sizeof(uint16_t) + rows.size() * row_bytes(terms);
}

PiecewiseTable tabulate_function(const Reference& reference, size_t budget, const Workers& workers) {
  const Format& format = reference.format();
  // A float's sign and exponent. Posits have no such field, and take about as many bits.
  const int top_bits = format.is_posit() ? format.width / 4 + 1 : format.exponent_bits + 1;
  const Oracle oracle(reference, row_reach(format));
  PiecewiseTable table = {.top_shift = format.width - top_bits, .terms = row_terms(format)};
  const size_t run_size = size_t{1} << table.top_shift;
  Budget spent(format, budget, table.top_shift);
  std::vector<std::vector<Piece>> runs(size_t{1} << top_bits);
  parallel_for(runs.size(), workers, "fit and check", [&](size_t run) {
    runs[run] = cover(reference, oracle, static_cast<uint32_t>(run * run_size), run_size,
                      [&](const Piece& piece) { spent.charge(piece); });
  });

  table.nodes.resize(runs.size());
  TrieBuilder builder(table);
  for (size_t run = 0; run < runs.size(); ++run) {
    builder.build(run, runs[run], table.top_shift, std::isinf(format.value(runs[run].front().first)));
    table.pieces += runs[run].size();
  }
  spent.require(table.bytes());
  for (const std::vector<Piece>& pieces : runs) {
    for (const Piece& piece : pieces) check_trie(table, piece);
  }
  return table;
}

}  // namespace halfulp::gen
