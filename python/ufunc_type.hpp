// A subtype of numpy.ufunc. NumPy casts operands before and after a loop, and has no hook that sees every such cast.
// So calls and methods go to halfulp._operands first, unless their operands already have the loop's types.
#pragma once

#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_1_23_API_VERSION
#include <Python.h>
// Python.h comes first.
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <atomic>

#include "loops.hpp"

namespace halfulp::python {

// A contextvars.ContextVar, with the index of a mode.
inline PyObject* mode_variable = nullptr;
inline PyTypeObject ufunc_type = {};

inline PyObject* call_in_mode(long mode, ternaryfunc call, PyObject* callable, PyObject* args, PyObject* kwargs) {
  if (mode < check::kNearest || mode > check::kZero) {
    return PyErr_Occurred() != nullptr ? nullptr : PyErr_Format(PyExc_ValueError, "no such mode: %ld", mode);
  }
  const check::Mode before = std::exchange(mode_of_call, static_cast<check::Mode>(mode));
  PyObject* result = call(callable, args, kwargs);
  mode_of_call = before;
  return result;
}

inline PyObject* in_mode(PyObject* /*module*/, PyObject* arguments) {
  long mode = 0;
  PyObject* callable = nullptr;
  PyObject* args = nullptr;
  PyObject* kwargs = nullptr;
  if (PyArg_ParseTuple(arguments, "lOO!O!", &mode, &callable, &PyTuple_Type, &args, &PyDict_Type, &kwargs) == 0)
    return nullptr;
  return call_in_mode(mode, PyObject_Call, callable, args, kwargs);
}

inline constexpr const char* kGuardedMethods[] = {"__call__", "outer", "at", "reduce", "accumulate", "reduceat"};

template <size_t Method>
PyObject* through_python(PyObject* ufunc, PyObject* args, PyObject* kwargs) {
  // It imports this module, so it cannot be fetched when this one is made. Threads may race to store the same pointer.
  static std::atomic<PyObject*> operands = nullptr;
  if (operands == nullptr) {
    PyObject* imported = PyImport_ImportModule("halfulp._operands");
    if (imported == nullptr) return nullptr;
    operands = imported;
  }
  return PyObject_CallMethod(operands, "apply", "OsOO", ufunc, kGuardedMethods[Method], args,
                             kwargs == nullptr ? Py_None : kwargs);
}

inline bool has_type(PyObject* operand, int type) {
  if (PyArray_CheckExact(operand)) return PyArray_TYPE(reinterpret_cast<PyArrayObject*>(operand)) == type;
  if (type == NPY_DOUBLE) return PyFloat_CheckExact(operand) || PyArray_IsScalar(operand, Double);
  return type == NPY_FLOAT && PyArray_IsScalar(operand, Float);
}

inline bool fit_loop(const PyUFuncObject& ufunc, const char* types, PyObject* args, PyObject* kwargs) {
  const Py_ssize_t count = PyTuple_GET_SIZE(args);
  for (Py_ssize_t i = 0; i < count; ++i) {
    if (i >= ufunc.nargs || !has_type(PyTuple_GET_ITEM(args, i), types[i])) return false;
  }
  if (kwargs == nullptr || PyDict_Size(kwargs) == 0) return true;
  PyObject* out = PyDict_GetItemString(kwargs, "out");
  return PyDict_Size(kwargs) == 1 && out != nullptr && has_type(out, types[ufunc.nin]);
}

inline bool needs_no_cast(const PyUFuncObject& ufunc, PyObject* args, PyObject* kwargs) {
  for (ptrdiff_t k = 0; k < ufunc.ntypes; ++k) {
    if (fit_loop(ufunc, ufunc.types + k * ufunc.nargs, args, kwargs)) return true;
  }
  return false;
}

inline PyObject* call_ufunc(PyObject* ufunc, PyObject* args, PyObject* kwargs) {
  if (!needs_no_cast(*reinterpret_cast<PyUFuncObject*>(ufunc), args, kwargs))
    return through_python<0>(ufunc, args, kwargs);
  PyObject* index = nullptr;
  if (PyContextVar_Get(mode_variable, nullptr, &index) != 0) return nullptr;
  const long mode = PyLong_AsLong(index);
  Py_DECREF(index);
  return call_in_mode(mode, PyUFunc_Type.tp_call, ufunc, args, kwargs);
}

// It is pickled by name, as NumPy's are.
inline PyObject* name_of(PyObject* ufunc, PyObject* /*unused*/) { return PyObject_GetAttrString(ufunc, "__name__"); }

template <size_t Method>
PyMethodDef guarded_method() {
  return {kGuardedMethods[Method], reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(through_python<Method>)),
          METH_VARARGS | METH_KEYWORDS, "As in numpy.ufunc."};
}

inline bool prepare_ufunc_type() {
  static PyMethodDef methods[] = {guarded_method<1>(),
                                  guarded_method<2>(),
                                  guarded_method<3>(),
                                  guarded_method<4>(),
                                  guarded_method<5>(),
                                  {"__reduce__", name_of, METH_NOARGS, nullptr},
                                  {}};
  if (mode_variable != nullptr) return true;
  const PyVarObject static_head[] = {PyVarObject_HEAD_INIT(nullptr, 0)};
  ufunc_type.ob_base = static_head[0];
  ufunc_type.tp_name = "halfulp.ufunc";
  ufunc_type.tp_base = &PyUFunc_Type;
  ufunc_type.tp_flags = Py_TPFLAGS_DEFAULT;
  ufunc_type.tp_call = call_ufunc;
  ufunc_type.tp_methods = methods;
  ufunc_type.tp_getset = PyUFunc_Type.tp_getset;  // or the subtype's own __doc__ would hide each function's
  PyObject* nearest = PyLong_FromLong(check::kNearest);
  if (nearest != nullptr && PyType_Ready(&ufunc_type) == 0)
    mode_variable = PyContextVar_New("halfulp.rounding", nearest);
  Py_XDECREF(nearest);
  return mode_variable != nullptr;
}

inline PyObject* guarded(PyObject* plain_ufunc) {
  if (plain_ufunc != nullptr) Py_SET_TYPE(plain_ufunc, &ufunc_type);
  return plain_ufunc;
}

}  // namespace halfulp::python
