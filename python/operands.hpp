// The everyday operands, which are promoted here because a call through Python costs more than a short loop does.
// halfulp._promotion has the same rules for all operands.
#pragma once

#include "numpy_api.hpp"
// Python.h comes first.
#include <algorithm>
#include <cfloat>
#include <cmath>

namespace halfulp::python {

// The IEEE functions have a loop for float32 and then one for float64, and may have complex ones. Those of posits have
// one loop.
inline bool has_modes(const PyUFuncObject& ufunc) { return ufunc.ntypes > 1; }

// As in NumPy 2, a Python number takes the type of what stands beside it.
inline bool is_python_number(PyObject* operand) { return PyFloat_CheckExact(operand) || PyLong_CheckExact(operand); }

// NPY_NOTYPE for anything but a plain array or a scalar.
inline int type_of(PyObject* operand) {
  if (PyArray_CheckExact(operand)) return PyArray_TYPE(reinterpret_cast<PyArrayObject*>(operand));
  if (PyFloat_CheckExact(operand)) return NPY_DOUBLE;
  if (PyBool_Check(operand)) return NPY_BOOL;
  if (!PyArray_CheckAnyScalarExact(operand)) return NPY_NOTYPE;
  PyArray_Descr* descriptor = PyArray_DescrFromScalar(operand);
  const Reference held(reinterpret_cast<PyObject*>(descriptor));
  return descriptor->type_num;
}

// NPY_FLOAT or NPY_DOUBLE, or NPY_NOTYPE to leave the choice to Python.
inline int promoted_type(PyObject* const* inputs, int count) {
  bool has_number = false;
  bool has_narrow = false;
  bool has_narrow_float = false;
  bool has_wide = false;
  for (int i = 0; i < count; ++i) {
    if (is_python_number(inputs[i])) {
      has_number = true;
      continue;
    }
    const int type = type_of(inputs[i]);
    if (type > NPY_DOUBLE && type != NPY_HALF) return NPY_NOTYPE;
    has_narrow_float = has_narrow_float || type == NPY_FLOAT || type == NPY_HALF;
    (PyArray_CanCastSafely(type, NPY_FLOAT) != 0 ? has_narrow : has_wide) = true;
  }
  if (has_wide || !has_narrow) return NPY_DOUBLE;
  return has_number && !has_narrow_float ? NPY_NOTYPE : NPY_FLOAT;
}

// Null, perhaps with an exception set, for a number whose conversion should warn and for an array too long to copy.
inline Reference converted(PyObject* input, int type) {
  constexpr npy_intp kLongestCopy = 1 << 16;
  if (is_python_number(input)) {
    const double value = PyFloat_AsDouble(input);
    if (PyErr_Occurred() != nullptr) return nullptr;
    if (type == NPY_DOUBLE) return Reference(PyFloat_FromDouble(value));
    if (value != 0 && !(std::abs(value) >= FLT_MIN && std::abs(value) <= FLT_MAX)) return nullptr;
  } else if (PyArray_Check(input) && PyArray_Size(input) > kLongestCopy) {
    return nullptr;
  }
  return Reference(PyArray_FromAny(input, PyArray_DescrFromType(type), 0, 0, NPY_ARRAY_FORCECAST, nullptr));
}

// The arguments of a call in the types of one loop, if its outputs have them too and it has no other keyword. Otherwise
// null, perhaps with an exception set.
inline Reference in_loop_types(const PyUFuncObject& ufunc, PyObject* args, PyObject* kwargs) {
  const Py_ssize_t count = PyTuple_GET_SIZE(args);
  const Py_ssize_t keywords = kwargs == nullptr ? 0 : PyDict_Size(kwargs);
  PyObject* out = keywords == 1 ? PyDict_GetItemString(kwargs, "out") : nullptr;
  if (count < ufunc.nin || count > ufunc.nargs || (keywords != 0 && out == nullptr)) return nullptr;

  Reference operands(PyTuple_New(count));
  for (Py_ssize_t i = 0; operands && i < count; ++i) {
    PyObject* given = PyTuple_GET_ITEM(args, i);
    PyObject* operand = i < ufunc.nin && PyList_CheckExact(given) ? PyArray_FROM_O(given) : Py_NewRef(given);
    if (operand == nullptr) return nullptr;
    PyTuple_SET_ITEM(operands.get(), i, operand);
  }
  if (!operands) return nullptr;
  PyObject** items = &PyTuple_GET_ITEM(operands.get(), 0);

  const bool promotes = has_modes(ufunc);
  const int type = promotes ? promoted_type(items, ufunc.nin) : ufunc.types[0];
  if (type == NPY_NOTYPE) return nullptr;
  const char* loop = ufunc.types + (promotes && type == NPY_DOUBLE ? ufunc.nargs : 0);
  if (!std::all_of(loop, loop + ufunc.nin, [&](char input) { return input == type; })) return nullptr;
  if (out != nullptr && type_of(out) != loop[ufunc.nin]) return nullptr;
  for (Py_ssize_t i = 0; i < count; ++i) {
    if (type_of(items[i]) == loop[i]) continue;
    Reference input = promotes && i < ufunc.nin ? converted(items[i], type) : nullptr;
    if (!input) return nullptr;
    Py_SETREF(items[i], input.release());
  }
  return operands;
}

}  // namespace halfulp::python
