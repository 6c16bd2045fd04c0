#include "fit/linear_program.hpp"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace halfulp::gen {
namespace {

// Columns 1 to n are the amounts of the basis functions and column n + 1 is the margin, all in units of the scale.
class Tableau {
 public:
  explicit Tableau(size_t unknowns) : margin_column_(static_cast<int>(unknowns) + 1) {
    glp_term_out(GLP_OFF);
    glp_set_obj_dir(lp(), GLP_MAX);
    glp_add_cols(lp(), margin_column_);
    constexpr double kLargestAmount = 4;
    for (int j = 1; j < margin_column_; ++j) glp_set_col_bnds(lp(), j, GLP_DB, -kLargestAmount, kLargestAmount);
    glp_set_col_bnds(lp(), margin_column_, GLP_UP, 0, 1);
    glp_set_obj_coef(lp(), margin_column_, 1);
  }

  void add_row(const Numbers& effects, double room) {
    std::vector<int> columns = {0, margin_column_};
    Numbers values = {0, 1};
    for (size_t j = 0; j < effects.size(); ++j) {
      if (!(std::abs(effects[j]) > 0x1p-30)) continue;
      columns.push_back(static_cast<int>(j) + 1);
      values.push_back(effects[j]);
    }
    const int row = glp_add_rows(lp(), 1);
    glp_set_mat_row(lp(), row, static_cast<int>(columns.size()) - 1, columns.data(), values.data());
    glp_set_row_bnds(lp(), row, GLP_UP, 0, room);
  }

  // New rows leave the last basis dual feasible, so the dual simplex goes on from it.
  bool solve(bool exactly) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.it_lim = 20000;
    for (const int method : {GLP_DUALP, GLP_PRIMAL}) {
      options.meth = method;
      if ((exactly ? glp_exact : glp_simplex)(lp(), &options) == 0 && glp_get_status(lp()) == GLP_OPT) return true;
      glp_std_basis(lp());
    }
    return false;
  }

  [[nodiscard]] double margin() const { return glp_get_col_prim(lp(), margin_column_); }
  [[nodiscard]] double amount(size_t j) const { return glp_get_col_prim(lp(), static_cast<int>(j) + 1); }
  [[nodiscard]] bool binds(size_t row) const { return glp_get_row_dual(lp(), static_cast<int>(row) + 1) > 1e-9; }

 private:
  [[nodiscard]] glp_prob* lp() const { return lp_.get(); }

  std::unique_ptr<glp_prob, void (*)(glp_prob*)> lp_{glp_create_prob(), glp_delete_prob};
  int margin_column_;
};

// From each stretch of rows, the one with the least slack, if that is below `limit`.
std::vector<size_t> tightest(size_t count, double limit, const std::function<double(size_t)>& slack) {
  const size_t stretches = std::min<size_t>(count, 64);
  std::vector<size_t> chosen;
  for (size_t s = 0; s < stretches; ++s) {
    std::pair<double, size_t> least = {limit, count};
    for (size_t i = s * count / stretches; i < (s + 1) * count / stretches; ++i) {
      if (const double value = slack(i); value < least.first) least = {value, i};
    }
    if (least.second != count) chosen.push_back(least.second);
  }
  return chosen;
}

// Takes back as much of the change as leaves every row this margin. The rows are convex, so a part of it will do.
void shrink(const Inequalities& inequalities, double margin, Solution& solution) {
  double share = 0;
  for (size_t i = 0; i < inequalities.room.size(); ++i) {
    const double lacking = margin - inequalities.room[i];
    if (lacking > 0) share = std::max(share, lacking / std::max(-inequalities.product(i, solution.change), lacking));
  }
  for (double& change : solution.change) change *= share;
  solution.margin = margin;
}

}  // namespace

Solution maximise_margin(const Inequalities& inequalities, const Basis& basis, const SolverOptions& options) {
  const Numbers& room = inequalities.room;
  Solution solution = {.change = basis.coefficients(Numbers(basis.size())), .margin = options.scale};
  Tableau program(basis.size());
  std::vector<size_t> sample;
  std::vector<bool> sampled(room.size());
  std::vector<size_t> additions = tightest(room.size(), __builtin_inf(), [&](size_t i) { return room[i]; });
  while (!additions.empty()) {
    if (sample.size() + additions.size() > options.sample_limit) {
      solution.status = Solution::kSampleFull;
      break;
    }
    for (const size_t i : additions) {
      program.add_row(basis.effects(inequalities.row(i)), room[i] / options.scale);
      sample.push_back(i);
      sampled[i] = true;
    }
    ++solution.rounds;
    if (!program.solve(false) || (program.margin() < 0 && options.confirm_exactly && !program.solve(true))) {
      solution.status = Solution::kSolverFailed;
      break;
    }
    Numbers amounts(basis.size());
    for (size_t j = 0; j < amounts.size(); ++j) amounts[j] = program.amount(j) * options.scale;
    solution.change = basis.coefficients(amounts);
    solution.margin = program.margin() * options.scale;
    solution.binding.clear();
    for (size_t row = 0; row < sample.size(); ++row) {
      if (program.binds(row)) solution.binding.push_back(sample[row]);
    }
    if (solution.margin < 0 && options.stop_at_conflict) break;
    additions = tightest(room.size(), solution.margin - options.scale * 0x1p-20, [&](size_t i) {
      return sampled[i] ? __builtin_inf() : room[i] - inequalities.product(i, solution.change);
    });
  }
  solution.sample = sample.size();
  if (options.enough_margin && solution.status == Solution::kOptimal && solution.margin > 0) {
    shrink(inequalities, std::min(solution.margin, *options.enough_margin), solution);
  }
  return solution;
}

}  // namespace halfulp::gen
