#include "fit/neighbours.hpp"

#include <algorithm>
#include <cmath>

#include "check/pairs.hpp"

namespace halfulp::gen {
namespace {

constexpr int kWalks = 60;
constexpr int kStepsOfWalk = 400;
constexpr size_t kMostWatched = 256;

// How far the targets are outside their intervals, with 1 more for each that is.
class Score {
 public:
  Score(const Problem& problem, const KernelModel& kernel, std::vector<Target> targets)
      : modes_(problem.reference.modes()),
        kernel_(kernel),
        targets_(std::move(targets)),
        x_(inputs_of(targets_)),
        y_(x_.size()) {}

  // `visit` gets each target with the units of room that it has, which are negative outside its interval.
  template <class Visit>
  void for_each_room(const Parameters& parameters, Visit visit) {
    for (size_t m = 0; m < modes_.size(); ++m) {
      {
        const check::ScopedMode scope(modes_[m]);
        kernel_.run(x_.data(), x_.size(), parameters.view(), {y_.data()});
      }
      for (size_t i = 0; i < targets_.size(); ++i) {
        const Interval interval = targets_[i].intervals[m];
        visit(i, std::isnan(y_[i]) ? -detail::kInfinity
                                   : std::min(y_[i] - interval.low, interval.high - y_[i]) / targets_[i].unit);
      }
    }
  }

  double operator()(const Parameters& parameters) {
    double sum = 0;
    for_each_room(parameters, [&](size_t /*target*/, double room) { sum += room < 0 ? 1 - room : 0; });
    return sum;
  }

 private:
  std::span<const Mode> modes_;
  const KernelModel& kernel_;
  std::vector<Target> targets_;
  std::vector<double> x_;
  std::vector<double> y_;
};

}  // namespace

bool search_neighbours(const Problem& problem, const KernelModel& kernel, const std::vector<Target>& targets,
                       const Unknowns& unknowns, const Basis& basis, size_t piece, Parameters& parameters) {
  Score all(problem, kernel, targets);
  std::vector<Target> watched;
  const auto watch_within = [&](double units) {
    all.for_each_room(parameters, [&](size_t i, double room) {
      if (room < units) watched.push_back(targets[i]);
    });
  };
  watch_within(4);
  const Numbers start = unknowns.read(parameters, piece);
  // The same numbers on every machine.
  uint64_t draws = 0;
  const auto uniform = [&] { return static_cast<double>(check::scrambled(++draws) >> 11) * 0x1p-52 - 1; };
  for (int walk = 0; walk < kWalks && !watched.empty() && watched.size() <= kMostWatched; ++walk) {
    Score score(problem, kernel, watched);
    double best = score(parameters);
    for (int step = 0; step < kStepsOfWalk && best > 0; ++step) {
      // From changes that only alter roundings, up to a few ulps of a result.
      const double size = std::ldexp(1.0, static_cast<int>(std::floor(4 * uniform())) - 2);
      Numbers amounts(basis.size());
      for (double& amount : amounts) amount = size * uniform();
      const Numbers before = unknowns.read(parameters, piece);
      unknowns.add(basis.coefficients(amounts), piece, parameters);
      const double tried = score(parameters);
      if (tried > best) unknowns.write(before, piece, parameters);
      best = std::min(best, tried);
    }
    if (best == 0 && all(parameters) == 0) return true;
    if (best == 0) watch_within(0);
    unknowns.write(start, piece, parameters);
  }
  return watched.empty();
}

}  // namespace halfulp::gen
