// The drop-in's names once more. Each counts its calls, asks both the drop-in and the system, and gives the drop-in's
// answer.
#include <dlfcn.h>

#include <array>
#include <cfenv>

#include "libm/wide_types.hpp"
#include "run/watch/watch.hpp"

namespace halfulp::run {
namespace {

struct Site {
  const char* name;
  size_t index;  // of its tally
  std::atomic<void*> ours = nullptr, systems = nullptr;

  void look_up() {
    const int error = errno;
    void* libm = dlopen("libm.so.6", RTLD_LAZY | RTLD_NOLOAD);
    if (libm != nullptr) systems = dlsym(libm, name);
    if (journal() != nullptr) std::memcpy(journal()->tallies[index].name, name, std::strlen(name));
    ours = dlsym(RTLD_NEXT, name);
    dlerror();
    errno = error;
  }
};

// A long double may have any padding.
template <class Answer>
bool have_same_bits(const Answer& a, const Answer& b) {
  constexpr bool kIsPadded = LDBL_MANT_DIG == 64 && (std::is_same_v<Answer, long double> ||
                                                     std::is_same_v<Answer, libm::Standard<long double>> ||
                                                     std::is_same_v<Answer, std::array<long double, 2>>);
  const auto* first = reinterpret_cast<const unsigned char*>(&a);
  const auto* second = reinterpret_cast<const unsigned char*>(&b);
  for (size_t i = 0; i < sizeof a; ++i) {
    if ((!kIsPadded || i % sizeof(long double) < 10) && first[i] != second[i]) return false;
  }
  return true;
}

// `call` runs a function of that name. The system's goes first, so that the drop-in's outputs are the ones that stay.
template <class Function, class Call>
auto counted(Site& site, Call call) {
  if (site.ours == nullptr) site.look_up();
  const auto answer_of = [&](void* function) { return call(reinterpret_cast<Function*>(function)); };
  if (journal() == nullptr) return answer_of(site.ours);
  Journal::Tally& tally = journal()->tallies[site.index];
  ++tally.calls;
  if (site.systems == nullptr) return answer_of(site.ours);

  const int error = errno;
  std::fenv_t before;
  std::feholdexcept(&before);
  const auto theirs = answer_of(site.systems);
  std::fesetenv(&before);
  errno = error;

  const auto answer = answer_of(site.ours);
  ++tally.compared;
  if (!have_same_bits(answer, theirs)) ++tally.differing;
  return answer;
}

}  // namespace
}  // namespace halfulp::run

using namespace halfulp::run;   // NOLINT(google-build-using-namespace)
using namespace halfulp::libm;  // NOLINT(google-build-using-namespace)

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, types and parameter lists.
#define HALFULP_COUNTED(Result, symbol, parameters, call, end)                                    \
  HALFULP_STANDARD_FUNCTION(Result, symbol, parameters) {                                         \
    static constinit Site site = {#symbol, __COUNTER__};                                          \
    return end(counted<decltype(standard_##symbol)>(site, [&](auto* function) { return call; })); \
  }
#define HALFULP_PLAIN(Result, symbol, parameters, arguments) \
  HALFULP_COUNTED(Result, symbol, parameters, function arguments, )

#define HALFULP_COUNTED_unary(symbol, T, ...) HALFULP_PLAIN(T, symbol, (T x), (x))
#define HALFULP_COUNTED_binary(symbol, T, ...) HALFULP_PLAIN(T, symbol, (T a, T b), (a, b))
#define HALFULP_COUNTED_power HALFULP_COUNTED_binary
#define HALFULP_COUNTED_with_integer(symbol, T, ...) HALFULP_PLAIN(T, symbol, (T x, long long k), (x, k))
#define HALFULP_COUNTED_of_order(symbol, T, ...) HALFULP_PLAIN(T, symbol, (int order, T x), (order, x))
#define HALFULP_COUNTED_complex_unary(symbol, T, ...) HALFULP_COUNTED_unary(symbol, Standard<T>, )
#define HALFULP_COUNTED_complex_binary(symbol, T, ...) HALFULP_COUNTED_binary(symbol, Standard<T>, )
#define HALFULP_COUNTED_complex_to_real(symbol, T, ...) HALFULP_PLAIN(T, symbol, (Standard<T> z), (z))
#define HALFULP_COUNTED_pair(symbol, T, ...)                  \
  HALFULP_COUNTED(void, symbol, (T x, T * first, T * second), \
                  (function(x, first, second), std::array{*first, *second}), void)
#define HALFULP_COUNTED_with_sign(symbol, T, format, stem)                                     \
  HALFULP_COUNTED_unary(symbol, T, ) HALFULP_PLAIN(T, symbol##_r, (T x, int* sign), (x, sign)) \
      HALFULP_WIDTH_NAMES_##format(symbol##_r, stem, _r)

// USE(name, signature, format, symbol, T)
#define HALFULP_IN_f32(USE, name, signature) USE(name, signature, f32, name##f, float)
#define HALFULP_IN_f64(USE, name, signature) USE(name, signature, f64, name, double)
#define HALFULP_IN_p32(...)

#define HALFULP_ALL_NAMES(stem, signature, format, symbol, T) \
  HALFULP_COUNTED_##signature(symbol, T, format, stem) HALFULP_WIDTH_NAMES_##format(symbol, stem, )
#define HALFULP_NAMES(name, format, signature) HALFULP_IN_##format(HALFULP_ALL_NAMES, name, signature)
#define HALFULP_SYNONYM(name, format, stem, signature) HALFULP_NAMES(stem, format, signature)
#define HALFULP_IN_TYPE(format, T, suffix, kind, name, stem, signature) \
  HALFULP_ALL_NAMES(stem, signature, suffix, stem##suffix, T)
#define HALFULP_WIDE(...) HALFULP_EACH_WIDE_TYPE(HALFULP_IN_TYPE, __VA_ARGS__)
#include "libm_composed_names.inc"
#include "libm_names.inc"
#include "libm_wide_names.inc"
static_assert(__COUNTER__ <= std::extent_v<decltype(Journal::tallies)>);

// The library's array functions, as loops over the counted names. The vector names and NumPy's patched loops call them.
#define HALFULP_LOOP(unit, parameters, step) \
  void halfulp_##unit##_array parameters {   \
    const int error = errno;                 \
    for (size_t i = 0; i < n; ++i) step;     \
    errno = error;                           \
  }
#define HALFULP_LOOP_unary(unit, symbol, T) \
  HALFULP_LOOP(unit, (const T* x, T* y, size_t n), y[i] = standard_##symbol(x[i]))
#define HALFULP_LOOP_binary(unit, symbol, T) \
  HALFULP_LOOP(unit, (const T* a, const T* b, T* y, size_t n), y[i] = standard_##symbol(a[i], b[i]))
#define HALFULP_LOOP_power HALFULP_LOOP_binary
#define HALFULP_LOOP_pair(unit, symbol, T) \
  HALFULP_LOOP(unit, (const T* x, T* y, T* z, size_t n), standard_##symbol(x[i], y + i, z + i))
#define HALFULP_LOOP_complex_unary(unit, symbol, T) \
  HALFULP_LOOP(unit, (const Ours<T>* z, Ours<T>* y, size_t n), y[i] = ours<T>(standard_##symbol(standard(z[i]))))
#define HALFULP_LOOP_complex_binary(unit, symbol, T)                             \
  HALFULP_LOOP(unit, (const Ours<T>* z, const Ours<T>* w, Ours<T>* y, size_t n), \
               y[i] = ours<T>(standard_##symbol(standard(z[i]), standard(w[i]))))
#define HALFULP_LOOP_complex_to_real(unit, symbol, T) \
  HALFULP_LOOP(unit, (const Ours<T>* z, T* y, size_t n), y[i] = standard_##symbol(standard(z[i])))
#define HALFULP_LOOP_with_sign(unit, symbol, T)
#define HALFULP_LOOP_with_integer(unit, symbol, T)
#define HALFULP_LOOP_of_order(unit, symbol, T)
#define HALFULP_LOOP_OF(name, signature, format, symbol, T) HALFULP_LOOP_##signature(name##_##format, symbol, T)
#define HALFULP_BUILT(name, signature, format, kind) HALFULP_IN_##format(HALFULP_LOOP_OF, name, signature)
#include "built_units.inc"

// The loop with a name such as "halfulp_exp_f64_array", or null. They are not exported, since they would stand in for
// those of libhalfulp.so.
HALFULP_INTERPOSED void* halfulp_counting_array(const char* wanted) {
#undef HALFULP_LOOP
#define HALFULP_LOOP(unit, parameters, step) \
  if (std::strcmp(wanted, "halfulp_" #unit "_array") == 0) return reinterpret_cast<void*>(halfulp_##unit##_array);
#define HALFULP_BUILT(name, signature, format, kind) HALFULP_IN_##format(HALFULP_LOOP_OF, name, signature)
#include "built_units.inc"
  return nullptr;
}
// NOLINTEND(bugprone-macro-parentheses)
