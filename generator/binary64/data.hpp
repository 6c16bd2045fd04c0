// The numbers of a binary64 recipe (src/arithmetic/datum.hpp), with bounds on their errors.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "arithmetic/datum.hpp"

namespace halfulp::gen::binary64 {

using detail::binary64::Datum;

// The reduced arguments of a row, and how far its polynomial is from the series there.
struct RowFacts {
  double centre = 0;
  double low = 0;
  double high = 0;
  double reach = 0;  // the error holds for |r| up to this
  double error = 0;
};

struct Worked {
  Datum datum;
  std::vector<double> values = {};
  // How far each value is from what it stands for. The second of a pair carries the error of both.
  std::vector<double> errors = {};
  std::vector<RowFacts> rows = {};
  double leading = 0;        // what a constant with `first` leaves out
  int grain_of_centres = 0;  // each is a multiple of 2 to this power
};

// Kept for the life of the program. Throws LimitError if the recipe cannot be met.
const Worked& work_out(const Datum& datum);

// What the stages of a listed function read, by hash.
std::map<uint64_t, const Worked*> data_of(std::string_view function);

// The row of a kPieces table that serves x.
int piece_of(const Datum& datum, double x);
// The first and the last row that may serve a number from `low` to `high`, in any mode.
std::pair<int, int> pieces_of(const Datum& datum, double low, double high);

}  // namespace halfulp::gen::binary64
