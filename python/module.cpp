// halfulp._core: the ufuncs, and this thread's rounding mode.
#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_1_23_API_VERSION
#include <Python.h>
// Python.h comes first.
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include "loops.hpp"

namespace halfulp::python {
namespace {

PyUFunc_TypeResolutionFunc* default_resolver = nullptr;

// Refuses, with advice, an argument that the ufunc's one loop cannot take as it is.
int resolve_types(PyUFuncObject* ufunc, NPY_CASTING casting, PyArrayObject** operands, PyObject* wanted,
                  PyArray_Descr** types) {
  PyArray_Descr* given = PyArray_DESCR(operands[0]);
  const char* advice = nullptr;
  if (ufunc->types[0] == NPY_FLOAT && PyArray_CanCastSafely(given->type_num, NPY_FLOAT) == 0) {
    advice =
        "takes float32, because narrowing the argument first would round twice. If the float32 value is the "
        "argument you mean, convert it yourself, with np.float32(x) or x.astype(np.float32)";
  } else if (ufunc->types[0] == NPY_UINT && given->type_num != NPY_UINT) {
    advice = "takes posit bit patterns as uint32. Make them with halfulp.posit32.from_double(x) or np.uint32(bits)";
  }
  if (advice == nullptr) return default_resolver(ufunc, casting, operands, wanted, types);
  PyErr_Format(PyExc_TypeError, "halfulp's %s got %S but %s", ufunc->name, given, advice);
  return -1;
}

template <class T>
constexpr char kTypeNumber = std::is_same_v<T, float> ? NPY_FLOAT : (std::is_same_v<T, double> ? NPY_DOUBLE : NPY_UINT);

// NumPy keeps the pointers that it is given, so each function has its own static arrays.
template <auto Function, class In, class Out, class... Rest>
bool add_ufunc(PyObject* ufuncs, const char* name, const char* doc, void (* /*signature*/)(const In*, Out*, Rest...)) {
  constexpr int kOutputs = sizeof...(Rest);
  static PyUFuncGenericFunction loops[] = {loop<In, Out, kOutputs>};
  static void* data[] = {reinterpret_cast<void*>(Function)};
  static char types[] = {kTypeNumber<In>, kTypeNumber<Out>, kTypeNumber<Out>};
  PyObject* ufunc = PyUFunc_FromFuncAndData(loops, data, types, 1, 1, kOutputs, PyUFunc_None, name, doc, 0);
  if (ufunc == nullptr) return false;
  default_resolver = reinterpret_cast<PyUFuncObject*>(ufunc)->type_resolver;
  reinterpret_cast<PyUFuncObject*>(ufunc)->type_resolver = resolve_types;
  const bool added = PyDict_SetItemString(ufuncs, name, ufunc) == 0;
  Py_DECREF(ufunc);
  return added;
}

bool add_ufuncs(PyObject* f32, PyObject* p32) {
  bool added = true;
#define HALFULP_ADD(ufuncs, name, function, doc) added = added && add_ufunc<function>(ufuncs, name, doc, function);
#define HALFULP_DOC_f32 " of float32 values, rounded once in the mode of halfulp.rounding."
#define HALFULP_DOC_p32 " of posit32 bit patterns (uint32), rounded once."
#define HALFULP_BUILT(name, format) \
  HALFULP_ADD(format, #name, halfulp_##name##_##format##_array, "The " #name HALFULP_DOC_##format)
#define HALFULP_BUILT_SINCOS(format) \
  HALFULP_ADD(format, "sincos", halfulp_sincos_##format##_array, "The sine and the cosine" HALFULP_DOC_##format)
#include "built_units.inc"
  HALFULP_ADD(p32, "from_double", halfulp_p32_from_double_array,
              "The nearest posit32, as uint32. NaN and infinities give NaR.")
  HALFULP_ADD(p32, "to_double", halfulp_p32_to_double_array,
              "The exact float64 value of posit32 bit patterns. NaR gives NaN.")
  return added;
}

PyObject* swap_mode(PyObject* /*module*/, PyObject* argument) {
  const long mode = PyLong_AsLong(argument);
  if (mode < check::kNearest || mode > check::kZero) {
    return PyErr_Occurred() != nullptr ? nullptr : PyErr_Format(PyExc_ValueError, "no such mode: %ld", mode);
  }
  const long before = current_mode;
  current_mode = static_cast<check::Mode>(mode);
  return PyLong_FromLong(before);
}

PyObject* isa(PyObject* /*module*/, PyObject* /*unused*/) { return PyUnicode_FromString(halfulp_isa()); }

PyMethodDef methods[] = {{"swap_mode", swap_mode, METH_O, "Sets this thread's mode by index, and returns the last."},
                         {"isa", isa, METH_NOARGS, "The back end in use: scalar, avx2, avx512 or neon."},
                         {}};
PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "halfulp._core", nullptr, -1, methods, nullptr, nullptr, nullptr, nullptr};

PyObject* create_module() {
  if (_import_array() < 0 || _import_umath() < 0) return nullptr;
  PyObject* module = PyModule_Create(&definition);
  PyObject* f32 = PyDict_New();
  PyObject* p32 = PyDict_New();
  const bool made = module != nullptr && f32 != nullptr && p32 != nullptr && add_ufuncs(f32, p32) &&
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
