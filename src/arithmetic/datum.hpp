// What a binary64 kernel asks the generator for. A kernel names a Datum by its recipe, and the generated headers hold
// its numbers under the recipe's hash. So a recipe that has changed does not compile until it is generated again.
#pragma once

#include "simd/compiler.hpp"

namespace halfulp::detail::binary64 {

struct Datum {
  enum Shape {
    kConstant,  // the formula's value as a double-double, after `first` leading doubles
    kSamples,   // a double-double for each of x = 0, 1, ..., rows - 1
    // For each cell of significands: the double-double -formula(x), then x, a short number near 1 / centre, and 0.
    kReciprocals,
    kSeries,  // P, where x^first P(x^stride) is the formula's Taylor series from x^first on, for |x| <= reach
    // For each centre up to `reach`: `first` Taylor coefficients as double-doubles, then P as in kSeries.
    kPieces,
    kFractions,  // for each row: the formula times 2^(8 row - 24), less the nearest integer, in three parts, and 0
    kPackedReciprocals,  // the double-doubles of kReciprocals. The last kPackedBits of each are the first bits of x.
  };
  Shape shape;
  const char* formula;
  const char* table = nullptr;  // the name of its file; without one it is kept with each function that uses it
  int rows = 1;
  int place = 0;  // unless 0, the first of each double-double is a multiple of 2^place
  double reach = 0;
  int first = 0;
  int stride = 1;
  int terms = 0;  // of P
  // The centres of kPieces are the x where x + offset has `cell_bits` bits after its leading one. They start at 0,
  // or at 1 if there is no offset.
  double offset = 0;
  int cell_bits = 0;
  // Every derivative after the first shrinks as x grows, so the left end of a cell bounds a remainder.
  bool derivatives_fall = false;
  // Each pair stands for hi (1 + lo), and not for hi + lo.
  bool is_relative = false;
  // A sample at a pole of the formula is kAtPole, with no bound on its error.
  bool has_poles = false;

  // The doubles in a row.
  [[nodiscard]] constexpr int width() const {
    if (shape == kSeries || shape == kPieces) return terms + (shape == kPieces ? 2 * first : 0);
    return shape == kReciprocals || shape == kFractions ? 4 : 2;
  }
};

inline constexpr int kPackedBits = 21;
inline constexpr double kAtPole = 0x1p200;

constexpr Datum constant(const char* formula, int place = 0) {
  return {.shape = Datum::kConstant, .formula = formula, .place = place};
}
constexpr Datum series(const char* formula, double reach, int first, int stride, int terms) {
  return {
      .shape = Datum::kSeries, .formula = formula, .reach = reach, .first = first, .stride = stride, .terms = terms};
}

// FNV-1a, by words.
constexpr uint64_t hash_of(const Datum& datum) {
  uint64_t hash = 0xcbf29ce484222325;
  const auto add = [&](uint64_t word) { hash = (hash ^ word ^ word >> 32) * 0x100000001b3; };
  for (const char* letter = datum.formula; *letter != '\0'; ++letter) add(static_cast<unsigned char>(*letter));
  const int numbers[] = {datum.shape, datum.rows, datum.place, datum.first, datum.stride, datum.terms, datum.cell_bits};
  for (const int number : numbers) add(static_cast<uint32_t>(number));
  add(same_bits<uint64_t>(datum.reach));
  add(same_bits<uint64_t>(datum.offset));
  if (datum.is_relative) add(1);
  return hash;
}

// A generated specialisation has kValues.
template <uint64_t Hash>
struct Stored;

// The cells of kReciprocals divide the bit patterns of one binade evenly, from about 1/sqrt 2. 1 is a centre.
struct ReciprocalCells {
  static constexpr int kCount = 256;
  static constexpr int kShift = 44;
  static constexpr uint64_t kStart = same_bits<uint64_t>(1.0) - (uint64_t{301} << (kShift - 1));
};

// The first part of a row of kFractions is a multiple of 2^-kFractionPart, and the second of its square.
inline constexpr int kFractionPart = 44;

// The cells of kPieces, in bit patterns of x + offset. A cell starts 31/64 of a step below its centre: then a function
// that is 0 at the centre before keeps more than half of its value, which makes a difference of the two exact.
struct PieceCells {
  int shift;
  uint64_t origin;
  uint64_t lead;

  constexpr explicit PieceCells(const Datum& datum)
      : shift(52 - datum.cell_bits),
        origin(same_bits<uint64_t>(datum.offset != 0 ? datum.offset : 1)),
        lead(uint64_t{31} << (shift - 6)) {}
};

}  // namespace halfulp::detail::binary64
