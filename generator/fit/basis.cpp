#include "fit/basis.hpp"

#include <cmath>
#include <numeric>

namespace halfulp::gen {
namespace {

double mean_product(const Numbers& a, const Numbers& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) / static_cast<double>(a.size());
}

// Takes the part along `direction` out of `column`, and returns it.
double remove_part(Numbers& column, const Numbers& direction) {
  const double part = mean_product(column, direction);
  for (size_t i = 0; i < column.size(); ++i) column[i] -= part * direction[i];
  return part;
}

}  // namespace

// Gram-Schmidt, twice over for each column.
Basis::Basis(const std::vector<Numbers>& rows) : columns_(rows.empty() ? 0 : rows.front().size()) {
  for (size_t j = 0; j < columns_; ++j) {
    Numbers column;
    for (const Numbers& row : rows) column.push_back(row[j]);
    const double before = std::sqrt(mean_product(column, column));
    Numbers parts(size());
    for (int pass = 0; pass < 2; ++pass) {
      for (size_t i = 0; i < size(); ++i) parts[i] += remove_part(column, functions_[i]);
    }
    const double after = std::sqrt(mean_product(column, column));
    if (!(after > 0x1p-46 * before)) continue;
    for (double& value : column) value /= after;
    parts.push_back(after);
    kept_.push_back(j);
    functions_.push_back(std::move(column));
    parts_.push_back(std::move(parts));
  }
}

Numbers Basis::effects(const Numbers& row) const {
  Numbers result(size());
  for (size_t j = 0; j < size(); ++j) {
    double rest = row[kept_[j]];
    for (size_t i = 0; i < j; ++i) rest -= parts_[j][i] * result[i];
    result[j] = rest / parts_[j][j];
  }
  return result;
}

Numbers Basis::coefficients(const Numbers& amounts) const {
  Numbers result(columns_);
  for (size_t i = size(); i-- > 0;) {
    double rest = amounts[i];
    for (size_t j = i + 1; j < size(); ++j) rest -= parts_[j][i] * result[kept_[j]];
    result[kept_[i]] = rest / parts_[i][i];
  }
  return result;
}

Numbers Basis::closest(Numbers wanted) const {
  Numbers amounts;
  for (const Numbers& function : functions_) amounts.push_back(remove_part(wanted, function));
  return coefficients(amounts);
}

}  // namespace halfulp::gen
