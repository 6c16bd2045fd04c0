// Compiled once per target.
#include "batch/polynomial_column.hpp"
#include "formats/binary32.hpp"
#include "formats/posit32.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
namespace {

using gen::Phase;
using gen::TaylorModel;

template <class Format>
void decode(uint32_t first, size_t count, double* x) {
  Words bits{};
  for (uint32_t i = 0; i < kStep; ++i) bits[i] = first + i;
  for (size_t i = 0; i < count; i += kStep, bits += static_cast<uint32_t>(kStep)) {
    typename Format::Element elements[kStep];
    store(elements, bits);
    Format::to_doubles(elements, x + i);
  }
}

template <class Format>
void widen(const uint32_t* bits, size_t count, double* x) {
  for (size_t i = 0; i < count; i += kStep) {
    Format::to_doubles(reinterpret_cast<const typename Format::Element*>(bits + i), x + i);
  }
}

template <class Format>
void round(const double* y, size_t count, uint32_t* bits) {
  for (size_t i = 0; i < count; i += kStep) {
    Format::from_doubles(y + i, reinterpret_cast<typename Format::Element*>(bits + i));
  }
}

void line(gen::RationalLine along, const double* x, size_t count, double* y) {
  for (size_t i = 0; i < count; i += kLanes) {
    const Vector dividend = mul_add(load<Vector>(x + i), along.slope, along.constant);
    store(y + i,
          as_bits(along.divisor == 1 ? dividend : dividend / along.divisor) + static_cast<uint64_t>(along.nudge));
  }
}

void taylor(const TaylorModel& shared, const double* x, size_t count, double slack, double* y, double* radius) {
  const TaylorModel model = shared;
  const double offset = -model.centre * model.scale;
  for (size_t i = 0; i < count; i += kLanes) {
    const Vector t = mul_add(load<Vector>(x + i), model.scale, offset);
    Vector sum = broadcast(model.coefficients[gen::kTaylorTerms - 1]);
#pragma GCC unroll 8
    for (int k = gen::kTaylorTerms - 2; k >= 0; --k) sum = mul_add(sum, t, model.coefficients[k]);
    store(y + i, sum);
    store(radius + i, mul_add(magnitude(sum), slack, model.error));
  }
}

// `start` is within 2^-51 and the tables within 2^-53, so each sum is within 2^-49.
void rotate(Phase start, const double* sines, const double* cosines, bool tangent, size_t count, double slack,
            double* y, double* radius) {
  constexpr double kError = 0x1p-49;
  for (size_t i = 0; i < count; i += kLanes) {
    const auto s = load<Vector>(sines + i);
    const auto c = load<Vector>(cosines + i);
    Vector value = mul_add(c, start.sine, s * start.cosine);
    Vector error = broadcast(kError);
    if (tangent) {
      const Vector secant = 1.0 / mul_add(c, start.cosine, -s * start.sine);
      value *= secant;
      // If the cosine is not above twice its error, this exceeds |value|, and the lane is undecided.
      error = (2 * kError) * (1.0 + magnitude(value)) * magnitude(secant);
    }
    store(y + i, value);
    store(radius + i, mul_add(magnitude(value), slack, error));
  }
}

HALFULP_INLINE size_t append_lanes(unsigned lanes, size_t first, uint16_t* positions, size_t found) {
  for (; lanes != 0; lanes &= lanes - 1) positions[found++] = static_cast<uint16_t>(first + __builtin_ctz(lanes));
  return found;
}

HALFULP_INLINE MaskOf<Vector> same_cell(VectorBits a, VectorBits b, int spare_bits) {
  return all_clear(a ^ b, ~uint64_t{0} << spare_bits);
}

size_t find_undecided(const double* y, const double* radius, size_t count, int spare_bits, uint16_t* positions) {
  size_t found = 0;
  for (size_t i = 0; i < count; i += kLanes) {
    const Vector size = magnitude(load<Vector>(y + i));
    const auto r = load<Vector>(radius + i);
    const auto decided = same_cell(as_bits(size - r) - 1, as_bits(size + r), spare_bits);
    if (lane_bits(decided) != kAllLanes) [[unlikely]]
      found = append_lanes(lane_bits(decided) ^ kAllLanes, i, positions, found);
  }
  return found;
}

size_t find_suspects(const double* y, const double* exact, size_t count, int spare_bits, uint64_t guard,
                     uint16_t* positions) {
  size_t found = 0;
  for (size_t i = 0; i < count; i += kLanes) {
    const auto value = load<Vector>(y + i);
    const auto truth = load<VectorBits>(exact + i);
    const VectorBits differences =
        ((as_bits(value) + guard) ^ truth) | ((as_bits(value) - guard - 1) ^ truth) | ((truth - 1) ^ truth);
    const unsigned safe = lane_bits(same_cell(differences, VectorBits{}, spare_bits));
    if (safe != kAllLanes) [[unlikely]]
      found = append_lanes(safe ^ kAllLanes, i, positions, found);
  }
  return found;
}

template <int Terms>
void unrolled_even_and_odd(const double* coefficients, double centre, const double* x, size_t count, double* y) {
  double c[Terms];
  copy_bytes(c, coefficients, sizeof c);
  for (size_t i = 0; i < count; i += kLanes) {
    const Vector t = load<Vector>(x + i) - centre;
    const Vector square = t * t;
    const auto folded = [&](int k) {
      return Terms == 8 ? c[(k + 4) % Terms] * (square * square) + c[k] : broadcast(c[k]);
    };
    const Vector even = folded(2) * square + folded(0);
    const Vector odd = folded(3) * square + folded(1);
    store(y + i, odd * t + even);
  }
}

void even_and_odd(const double* coefficients, int terms, double centre, const double* x, size_t count, double* y) {
  (terms == 8 ? unrolled_even_and_odd<8> : unrolled_even_and_odd<4>)(coefficients, centre, x, count, y);
}

void polynomial_of_fit(const Recipe& recipe, const Fit& fit, int index, const double* r, size_t count, double* values) {
  const auto* arguments = reinterpret_cast<const Vector*>(r);
  polynomial_column(recipe, fit, index, arguments, arguments, count / kLanes, reinterpret_cast<Vector*>(values));
}

bool are_close(const double* y, const double* exact, size_t count, uint64_t bound) {
  VectorBits seen{};
#pragma GCC unroll 2
  for (size_t i = 0; i < count; i += kLanes) seen |= load<VectorBits>(y + i) + bound - load<VectorBits>(exact + i);
  return lane_bits(all_clear(seen, ~(2 * bound - 1))) == kAllLanes;
}

bool has_pole(const double* x, const double* y, size_t count) {
  const auto infinite = [](const double* at) {
    return all_clear(load<VectorBits>(at) ^ as_bits(__builtin_inf()), ~kSignBit);
  };
  for (size_t i = 0; i < count; i += kLanes) {
    if (any(without(infinite(y + i), infinite(x + i)))) return true;
  }
  return false;
}

}  // namespace

extern const gen::Batch kBatch;
const gen::Batch kBatch = {
    decode<Binary32>, decode<Posit32>, widen<Binary32>, widen<Posit32>, round<Binary32>, round<Posit32>,    line,
    taylor,           rotate,          find_undecided,  find_suspects,  even_and_odd,    polynomial_of_fit, are_close,
    has_pole};

}  // namespace halfulp::detail::inline HALFULP_TARGET
