// Subnormal arguments and results, in every function, format and form: the underflow flag, and the switches that flush.
#include <cfloat>

#include "binary32.hpp"
#include "binary64.hpp"
#include "flush_to_zero.hpp"

namespace halfulp::test {
namespace {

// One form of a function on one back end. Arguments and results are in columns.
template <class T>
struct Form {
  using Bits = std::conditional_t<sizeof(T) == 4, uint32_t, uint64_t>;
  using Limits = std::numeric_limits<T>;
  using Column = std::vector<Bits>;
  static constexpr Bits kSign = Bits{1} << (8 * sizeof(T) - 1);

  check::Signature signature;
  std::function<Column(const Column& x, size_t n)> run;

  static Bits of(T x) { return std::bit_cast<Bits>(x); }
  static bool is_tiny(Bits x) { return (x & ~kSign) < of(Limits::min()); }
  static Bits zeroed(Bits x) { return is_tiny(x) ? x & kSign : x; }

  // The row is repeated so many times, and this gives the results of the last copy.
  [[nodiscard]] Column at(std::array<Bits, 2> row, check::Mode mode, size_t copies = 1) const {
    Column x(signature.arguments * copies, row[1]);
    std::fill_n(x.begin(), copies, row[0]);
    const check::ScopedMode scope(mode);
    const Column y = run(x, copies);
    return {y[copies - 1], y.back()};
  }
};

template <class T, class Visit>
void visit_forms(const check::Shipped& function, check::Forms forms, Visit visit) {
  using Column = typename Form<T>::Column;
  for (const auto* backends : {&function.backends, &function.repeating_backends}) {
    for (int isa = 0; isa < detail::kIsaCount; ++isa) {
      const auto& backend = (*backends)[isa];
      if (!backend) continue;
      SCOPED_TRACE(function.name + " " + function.format + " " + detail::kIsaNames[isa] + ", form " +
                   std::to_string(forms));
      visit(Form<T>{function.signature, [&](const Column& x, size_t n) {
                      Column y(function.signature.results * n);
                      backend(x.data(), y.data(), n);
                      return y;
                    }});
    }
  }
}

template <class Visit>
void for_each_form(std::initializer_list<check::Forms> kinds, Visit visit) {
  for (const check::Forms forms : kinds) {
    for (const check::Shipped& function : check::shipped_functions(forms)) {
      if (function.is_composed) continue;
      if (function.format == "f32") visit_forms<float>(function, forms, visit);
      if (function.format == "f64") visit_forms<double>(function, forms, visit);
    }
  }
}

// Subnormal arguments, beside all kinds of others.
template <class T>
std::vector<std::array<typename Form<T>::Bits, 2>> subnormal_rows(const Form<T>& form) {
  using F = Form<T>;
  using Limits = typename F::Limits;
  const std::vector<T> tiny = {Limits::denorm_min(), 3 * Limits::denorm_min(), Limits::min() / 256,
                               Limits::min() * T{0.7F}, Limits::min() - Limits::denorm_min()};
  std::vector<T> others = {
      0, Limits::min(), T{0x1p-30F}, T{0.5}, 1, 2, 3, Limits::max(), Limits::infinity(), Limits::quiet_NaN()};
  others.insert(others.end(), {tiny[0], tiny[3]});
  if (form.signature.arguments == 1) others = {1};
  std::vector<std::array<typename F::Bits, 2>> rows;
  for (const T x : tiny) {
    for (const T other : others) {
      for (size_t kind = 0; kind < (form.signature.arguments == 1 ? 2U : 8U); ++kind) {
        rows.push_back({F::of(kind % 2 == 0 ? x : -x), F::of(kind / 2 % 2 == 0 ? other : -other)});
        if (kind >= 4) std::swap(rows.back()[0], rows.back()[1]);
      }
    }
  }
  return rows;
}

// Normal arguments beside each place where the result stops being normal, and a few with low parts that would not be.
template <class T>
std::vector<std::array<typename Form<T>::Bits, 2>> rows_near_underflow(const Form<T>& form) {
  using F = Form<T>;
  using Bits = typename F::Bits;
  constexpr T kLeast = F::Limits::min();
  const bool is_binary = form.signature.arguments == 2;
  std::vector<T> grid = {kLeast, kLeast * 4, kLeast * 1024, kLeast * T{0x1p50F}, T{0x1p-20F}, T{0.99F}, 1 / kLeast};
  for (const double start : {34.0, 170.0}) {
    for (int i = 0; i < 64 && !is_binary; ++i) grid.push_back(static_cast<T>(start + i / 8.0 + 0.0001));
  }
  std::ranges::sort(grid);
  std::vector<std::array<Bits, 2>> rows;
  for (const T other :
       is_binary ? std::vector<T>{1 + F::Limits::epsilon(), T{1.001F}, 2, 3, T{1e10F}} : std::vector<T>{1}) {
    for (const Bits sign : {Bits{0}, F::kSign}) {
      const auto row_of = [&](Bits size) { return std::array{size | sign, F::of(other)}; };
      const auto gives_tiny = [&](Bits size) { return F::is_tiny(form.at(row_of(size), check::kNearest)[0]); };
      for (size_t i = 0; i + 1 < grid.size(); ++i) {
        Bits low = F::of(grid[i]);
        if (i < 4) rows.push_back(row_of(low));
        const bool starts_tiny = gives_tiny(low);
        if (starts_tiny == gives_tiny(F::of(grid[i + 1]))) continue;
        for (Bits high = F::of(grid[i + 1]); high - low > 1;) {
          const Bits middle = low + (high - low) / 2;
          (gives_tiny(middle) == starts_tiny ? low : high) = middle;
        }
        for (Bits size = low - 3; size <= low + 4; ++size) rows.push_back(row_of(size));
      }
    }
  }
  return rows;
}

TEST(Subnormals, AnArgumentRaisesNoUnderflowWithAResultClearOfThem) {
  for_each_form({check::kPlain}, []<class T>(const Form<T>& form) {
    using F = Form<T>;
    for (const auto& row : subnormal_rows(form)) {
      for (const size_t copies : {1, 80}) {
        std::feclearexcept(FE_ALL_EXCEPT);
        const auto y = form.at(row, check::kNearest, copies);
        const bool underflows = std::fetestexcept(FE_UNDERFLOW) != 0;
        ASSERT_TRUE(!underflows || (y[0] & ~F::kSign) <= F::of(2 * F::Limits::min()))
            << std::hex << row[0] << " " << row[1];
      }
    }
  });
}

// A normal result of normal arguments has no such choice, and so must keep its bits.
template <class T>
void expect_itself_or_zero(const Form<T>& form, std::array<typename Form<T>::Bits, 2> row, check::Mode mode) {
  using F = Form<T>;
  std::vector<typename F::Column> allowed;
  for (const auto first : {row[0], F::zeroed(row[0])}) {
    for (const auto second : {row[1], F::zeroed(row[1])}) allowed.push_back(form.at({first, second}, mode));
  }
  for (const Flushing flushing : kFlushings) {
    for (const size_t copies : {1, 48}) {
      const auto y = flushed(flushing, [&] { return form.at(row, mode, copies); });
      const auto matches = [&](const typename F::Column& plain) {
        const bool has_sign = form.signature.ends_in_sign;
        return (y[0] == plain[0] || y[0] == F::zeroed(plain[0])) &&
               (y[1] == plain[1] || (!has_sign && y[1] == F::zeroed(plain[1])));
      };
      ASSERT_TRUE(std::ranges::any_of(allowed, matches))
          << std::hex << row[0] << " " << row[1] << " gives " << y[0] << " " << y[1] << " with " << flushing.name
          << ", " << check::kModeNames[mode];
    }
  }
}

TEST(Subnormals, UnderFlushingEachCountsAsItselfOrAsAZeroOfItsSign) {
  if (kFlushings.empty()) GTEST_SKIP() << "this target does not flush subnormals";
  const volatile float tiniest = kTiniest;
  for (const Flushing flushing : kFlushings) ASSERT_EQ(flushed(flushing, [&] { return bits(tiniest * 3); }), 0U);
  for_each_form({check::kPlain, check::kRoundedCalls, check::kRoundedArrays}, []<class T>(const Form<T>& form) {
    for (const auto& rows : {subnormal_rows(form), rows_near_underflow(form)}) {
      for (const auto& row : rows) {
        for (const check::Mode mode : check::kAllModes) ASSERT_NO_FATAL_FAILURE(expect_itself_or_zero(form, row, mode));
      }
    }
  });
}

}  // namespace
}  // namespace halfulp::test
