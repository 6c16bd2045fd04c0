// halfulp._core: the ufuncs, and the context variable of the rounding mode.
#include "ufunc_type.hpp"
// Python.h comes first.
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

// NumPy keeps the pointers that it is given, so each function has its own static arrays.
template <auto Function, class... Elements>
PyObject* new_ufunc(const char* name, const char* doc) {
  constexpr int kInputs = (int{std::is_const_v<Elements>} + ...);
  static PyUFuncGenericFunction loops[] = {loop<Elements...>};
  static void* data[] = {reinterpret_cast<void*>(Function)};
  static char types[] = {kTypeNumber<std::remove_const_t<Elements>>...};
  return guarded(PyUFunc_FromFuncAndData(loops, data, types, 1, kInputs, sizeof...(Elements) - kInputs, PyUFunc_None,
                                         name, doc, 0));
}

template <auto Function, class... Parameters>
bool add_ufunc(PyObject* ufuncs, const char* name, const char* doc, void (* /*signature*/)(Parameters...)) {
  // The last parameter is the length.
  PyObject* ufunc = [&]<size_t... K>(std::index_sequence<K...>) {
    return new_ufunc<Function, std::remove_pointer_t<std::tuple_element_t<K, std::tuple<Parameters...>>>...>(name, doc);
  }
  (std::make_index_sequence<sizeof...(Parameters) - 1>());
  const bool added = ufunc != nullptr && PyDict_SetItemString(ufuncs, name, ufunc) == 0;
  Py_XDECREF(ufunc);
  return added;
}

bool add_ufuncs(PyObject* f32, PyObject* p32) {
  bool added = true;
#define HALFULP_ADD(ufuncs, name, function, doc) added = added && add_ufunc<function>(ufuncs, name, doc, function);
#define HALFULP_DOC_f32 " of float32 values, rounded once in the mode of halfulp.rounding."
#define HALFULP_DOC_p32 " of posit32 bit patterns (uint32), rounded once."
#define HALFULP_BUILT(name, signature, format) \
  HALFULP_ADD(format, #name, halfulp_##name##_##format##_array, "The " #name HALFULP_DOC_##format)
#include "built_units.inc"
  HALFULP_ADD(p32, "from_double", halfulp_p32_from_double_array,
              "The nearest posit32, as uint32. NaN and infinities give NaR.")
  HALFULP_ADD(p32, "to_double", halfulp_p32_to_double_array,
              "The exact float64 value of posit32 bit patterns. NaR gives NaN.")
  for (PyObject* ufuncs : {f32, p32}) {
    for (const auto& [name, in_numpy] : {std::pair("pow", "power"), std::pair("atan2", "arctan2")}) {
      PyObject* ufunc = added ? PyDict_GetItemString(ufuncs, name) : nullptr;
      if (ufunc != nullptr) added = PyDict_SetItemString(ufuncs, in_numpy, ufunc) == 0;
    }
  }
  return added;
}

PyObject* isa(PyObject* /*module*/, PyObject* /*unused*/) { return PyUnicode_FromString(halfulp_isa()); }

PyMethodDef methods[] = {
    {"in_mode", in_mode, METH_VARARGS, "in_mode(index, function, args, kwargs) calls it with the loops in that mode."},
    {"isa", isa, METH_NOARGS, "The back end in use: scalar, avx2, avx512 or neon."},
    {}};
PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "halfulp._core", nullptr, -1, methods, nullptr, nullptr, nullptr, nullptr};

PyObject* create_module() {
  if (_import_array() < 0 || _import_umath() < 0 || !prepare_ufunc_type()) return nullptr;
  PyObject* module = PyModule_Create(&definition);
  PyObject* f32 = PyDict_New();
  PyObject* p32 = PyDict_New();
  const bool made = module != nullptr && f32 != nullptr && p32 != nullptr && add_ufuncs(f32, p32) &&
                    PyModule_AddObjectRef(module, "mode", mode_variable) == 0 &&
                    PyModule_AddObjectRef(module, "f32_ufuncs", f32) == 0 &&
                    PyModule_AddObjectRef(module, "p32_ufuncs", p32) == 0;
  Py_XDECREF(f32);
  Py_XDECREF(p32);
  if (!made) Py_CLEAR(module);
  return module;
}

}  // namespace
}  // namespace halfulp::python

PyMODINIT_FUNC PyInit__core() { return halfulp::python::create_module(); }
