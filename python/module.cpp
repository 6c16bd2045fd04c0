// halfulp._core: the ufuncs, and the context variable of the rounding mode.
#include "expression.hpp"
#include "numpy_loops.hpp"
// Python.h comes first.
#include <functional>
#include <string_view>
#include <tuple>

namespace halfulp::python {
namespace {

template <class T>
constexpr char kTypeNumber = NPY_UINT;
template <>
constexpr char kTypeNumber<float> = NPY_FLOAT;
template <>
constexpr char kTypeNumber<double> = NPY_DOUBLE;
template <>
constexpr char kTypeNumber<int> = NPY_INT;
template <>
constexpr char kTypeNumber<long long> = NPY_LONGLONG;
template <>
constexpr char kTypeNumber<halfulp_complex_f32> = NPY_CFLOAT;
template <>
constexpr char kTypeNumber<halfulp_complex_f64> = NPY_CDOUBLE;
template <>
constexpr char kTypeNumber<long double> = NPY_LONGDOUBLE;
#if defined(HALFULP_HAS_F80)
template <>
constexpr char kTypeNumber<halfulp_complex_f80> = NPY_CLONGDOUBLE;
#else
template <>
[[maybe_unused]] constexpr char kTypeNumber<halfulp_binary128> = NPY_LONGDOUBLE;
template <>
[[maybe_unused]] constexpr char kTypeNumber<halfulp_complex_f128> = NPY_CLONGDOUBLE;
#endif
template <>
constexpr char kTypeNumber<halfulp_binary16> = NPY_HALF;
// NumPy has no such type, so these loops take patterns.
template <>
constexpr char kTypeNumber<halfulp_bfloat16> = NPY_USHORT;

// The hardware's is correctly rounded.
template <class T>
void real_sqrt(const T* x, T* y, size_t n) {
  for (size_t i = 0; i < n; ++i) detail::store(y + i, std::sqrt(detail::load<T>(x + i)));
}

// What NumPy must know of an array function. Its last parameter is the length.
template <class Signature>
struct Loop;
template <class... Parameters>
struct Loop<void (*)(Parameters...)> {
  template <size_t K>
  using Element = std::remove_pointer_t<std::tuple_element_t<K, std::tuple<Parameters...>>>;
  static constexpr int kOperands = sizeof...(Parameters) - 1;
  static constexpr int kInputs = (int{std::is_const_v<std::remove_pointer_t<Parameters>>} + ...);

  // It takes its name off the front of a list.
  template <auto Function, size_t... K>
  static PyUFuncGenericFunction describe(char* types, std::string_view& names,
                                         std::index_sequence<K...> /*positions*/) {
    const std::string_view name = names.substr(0, names.find(','));
    names.remove_prefix(std::min(name.size() + 2, names.size()));
    using Numpy = ForNumpy<Function, Element<K>...>;
    loop_records[reinterpret_cast<void*>(Function)] = {name, Numpy::loop, &Numpy::callees};
    ((types[K] = kTypeNumber<std::remove_const_t<Element<K>>>), ...);
    return loop<Element<K>...>;
  }
};

// NumPy takes the first loop that the operands fit, so the narrowest comes first. It keeps the pointers that it is
// given, so each ufunc has its own static arrays.
template <auto... Functions>
bool add_ufunc(PyObject* ufuncs, const char* name, const char* other_name, const char* doc,
               std::string_view function_names) {
  constexpr int kOperands = std::max({Loop<decltype(Functions)>::kOperands...});
  constexpr int kInputs = std::max({Loop<decltype(Functions)>::kInputs...});
  static char types[sizeof...(Functions) * kOperands];
  char* next = types;
  static PyUFuncGenericFunction loops[] = {Loop<decltype(Functions)>::template describe<Functions>(
      std::exchange(next, next + kOperands), function_names, std::make_index_sequence<kOperands>())...};
  static void* data[] = {reinterpret_cast<void*>(Functions)...};
  // As in NumPy, a reduction by hypot starts from 0.
  const int identity = std::string_view(name) == "hypot" ? PyUFunc_Zero : PyUFunc_None;
  // The reference is kept, for the sake of the ufuncs that are bound to this one.
  PyObject* ufunc = guarded(PyUFunc_FromFuncAndData(loops, data, types, sizeof...(Functions), kInputs,
                                                    kOperands - kInputs, identity, name, doc, 0));
  return ufunc != nullptr && PyDict_SetItemString(ufuncs, name, ufunc) == 0 &&
         PyDict_SetItemString(ufuncs, other_name, ufunc) == 0;
}

bool add_ufuncs(PyObject* floats, PyObject* posits, [[maybe_unused]] PyObject* halves,
                [[maybe_unused]] PyObject* bfloats) {
  const bool added[] = {
#define HALFULP_UFUNC(group, name, other_name, doc, ...) \
  add_ufunc<__VA_ARGS__>(group, #name, #other_name, doc, #__VA_ARGS__),
#include "ufuncs.inc"
      HALFULP_UFUNC(posits, from_double, from_double, "The nearest posit32, as uint32. NaN and infinities give NaR.",
                    halfulp_p32_from_double_array)
          HALFULP_UFUNC(posits, to_double, to_double, "The exact float64 value of posit32 bit patterns. NaR gives NaN.",
                        halfulp_p32_to_double_array)};
  return std::ranges::all_of(added, std::identity());
}

PyObject* isa(PyObject* /*module*/, PyObject* /*unused*/) { return PyUnicode_FromString(halfulp_isa()); }

PyMethodDef methods[] = {
    {"bind", bind, METH_VARARGS, "bind(ufunc, index) gives a ufunc of another name that always has that mode."},
    {"in_mode", in_mode, METH_VARARGS, "in_mode(index, function, args, kwargs) calls it with the loops in that mode."},
    {"expression_ufunc", expression_ufunc, METH_VARARGS, "expression_ufunc(name, arguments, instructions as bytes)"},
    {"counting_undecided", counting_undecided, METH_VARARGS,
     "counting_undecided(ufunc, args, kwargs) gives the result, and how many of its elements are not decided."},
    {"describe_loop", describe_loop, METH_VARARGS,
     "describe_loop(ufunc, index) gives the name and the address of its array function, and a loop for swap_loop."},
    {"swap_loop", swap_loop, METH_VARARGS,
     "swap_loop(ufunc, index, loop) puts it into a ufunc of NumPy's, and gives the old one."},
    {"swap_user_loop", swap_user_loop, METH_VARARGS,
     "swap_user_loop(ufunc, type number, loop) does so where all operands have that type, or else gives None."},
    {"isa", isa, METH_NOARGS, "The back end in use: scalar, avx2, avx512 or neon."},
    {}};
PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "halfulp._core", nullptr, -1, methods, nullptr, nullptr, nullptr, nullptr};

// All state is constant after the import, or belongs to a thread or a context.
bool runs_without_the_gil([[maybe_unused]] PyObject* module) {
#ifdef Py_GIL_DISABLED
  return PyUnstable_Module_SetGIL(module, Py_MOD_GIL_NOT_USED) == 0;
#else
  return true;
#endif
}

PyObject* create_module() {
  if (_import_array() < 0 || _import_umath() < 0 || !prepare_ufunc_type()) return nullptr;
  PyObject* module = PyModule_Create(&definition);
  const auto table = [&](const char* name) -> PyObject* {
    PyObject* ufuncs = PyDict_New();
    const bool is_held = ufuncs != nullptr && module != nullptr && PyModule_AddObjectRef(module, name, ufuncs) == 0;
    Py_XDECREF(ufuncs);
    return is_held ? ufuncs : nullptr;
  };
  PyObject* tables[] = {table("float_ufuncs"), table("posit_ufuncs"), table("float16_ufuncs"),
                        table("bfloat16_ufuncs")};
  const bool made =
      std::ranges::count(tables, nullptr) == 0 && add_ufuncs(tables[0], tables[1], tables[2], tables[3]) &&
      PyModule_AddObjectRef(module, "mode", mode_variable) == 0 &&
      PyModule_AddStringConstant(module, "operations", kOperationNames) == 0 && runs_without_the_gil(module);
  if (!made) Py_CLEAR(module);
  return module;
}

}  // namespace
}  // namespace halfulp::python

PyMODINIT_FUNC PyInit__core() { return halfulp::python::create_module(); }
