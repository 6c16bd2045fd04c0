// A whole function as rows and programs, with the trie that finds an input's own from its bits.
#pragma once

#include "piecewise/row.hpp"
#include "program/quick_path.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen {

struct PiecewiseTable {
  // An input's cell is cells[base + (bits >> shift)], modulo 2^32.
  struct Node {
    uint32_t base;
    uint32_t shift;
  };
  // A cell is a row, or the first of these plus a node, to look up again, or the second plus a program.
  static constexpr uint16_t kFirstNode = 0x8000;
  static constexpr uint16_t kFirstProgram = 0xff00;

  // The first node is nodes[bits >> top_shift]. Infinities and NaNs never find their row in its cells.
  int top_shift = 0;
  int terms = 0;
  std::vector<Node> nodes = {};
  std::vector<uint16_t> cells = {};
  std::vector<Row> rows = {};
  std::vector<std::shared_ptr<const Program>> programs = {};
  std::vector<Listed> listed = {};  // by their bits
  std::optional<QuickPath> quick = std::nullopt;
  // Then no rows compete with the quick path.
  bool has_everyday_programs = false;
  size_t pieces = 0;
  // See Run.
  std::vector<double> gaps = {};

  // An input's last cell, and the shift of the node that gave it.
  [[nodiscard]] std::pair<size_t, uint32_t> find(uint32_t bits) const;
  [[nodiscard]] size_t bytes() const;
};

inline constexpr size_t kDefaultTableBudget = size_t{256} * 1024;
inline constexpr size_t kLargestTableBudget = size_t{1024} * 1024;

// The table is right to nearest on every input. Throws LimitError, with where the trouble is, past `budget` bytes.
PiecewiseTable tabulate_function(const Reference& reference, size_t budget, const Workers& workers);

}  // namespace halfulp::gen
