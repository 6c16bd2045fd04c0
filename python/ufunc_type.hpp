// A subtype of numpy.ufunc. NumPy casts operands before and after a loop, and has no hook that sees every such cast.
// So calls and methods go to halfulp._operands first, unless operands.hpp can give their operands the loop's types.
#pragma once

#include "operands.hpp"
// Python.h comes first.
#include <atomic>
#include <cstdio>

#include "loops.hpp"

namespace halfulp::python {

// A contextvars.ContextVar, with the index of a mode.
inline PyObject* mode_variable = nullptr;
inline PyTypeObject ufunc_type = {};

// A bound ufunc stands for another in one mode, under a name of its own. See halfulp._containers.
struct Binding {
  PyObject* origin;  // lives as long as the process
  long mode;
  char name[64];
};
inline const Binding* binding_of(PyObject* ufunc) {
  return static_cast<const Binding*>(reinterpret_cast<PyUFuncObject*>(ufunc)->ptr);
}
inline PyObject* origin_of(PyObject* ufunc) { return binding_of(ufunc) == nullptr ? ufunc : binding_of(ufunc)->origin; }

inline PyObject* guarded(PyObject* plain_ufunc) {
  if (plain_ufunc != nullptr) Py_SET_TYPE(plain_ufunc, &ufunc_type);
  return plain_ufunc;
}

inline bool is_mode(long mode) {
  if (mode >= check::kNearest && mode <= check::kZero) return true;
  if (PyErr_Occurred() == nullptr) PyErr_Format(PyExc_ValueError, "no such mode: %ld", mode);
  return false;
}

inline PyObject* bind(PyObject* /*module*/, PyObject* arguments) {
  PyObject* origin = nullptr;
  long mode = 0;
  if (PyArg_ParseTuple(arguments, "O!l", &ufunc_type, &origin, &mode) == 0 || !is_mode(mode)) return nullptr;
  const auto& like = *reinterpret_cast<PyUFuncObject*>(origin_of(origin));
  // NumPy frees it with the ufunc.
  auto* binding = static_cast<Binding*>(PyArray_malloc(sizeof(Binding)));
  if (binding == nullptr) return PyErr_NoMemory();
  *binding = {origin_of(origin), mode, {}};
  std::snprintf(binding->name, sizeof binding->name, "halfulp_%s_%s", like.name, check::kModeNames[mode]);
  PyObject* bound = PyUFunc_FromFuncAndData(like.functions, like.data, like.types, like.ntypes, like.nin, like.nout,
                                            like.identity, binding->name, like.doc, 0);
  if (bound == nullptr) {
    PyArray_free(binding);
    return nullptr;
  }
  reinterpret_cast<PyUFuncObject*>(bound)->ptr = binding;
  return guarded(bound);
}

inline PyObject* call_in_mode(long mode, ternaryfunc call, PyObject* callable, PyObject* args, PyObject* kwargs) {
  if (!is_mode(mode)) return nullptr;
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

// The mode of a call that has no `mode=`, or -1 with an exception set.
inline long implied_mode(PyObject* ufunc) {
  if (binding_of(ufunc) != nullptr) return binding_of(ufunc)->mode;
  PyObject* index = nullptr;
  return PyContextVar_Get(mode_variable, nullptr, &index) == 0 ? PyLong_AsLong(Reference(index).get()) : -1;
}

// It imports this module, so it cannot be fetched when this one is made. Threads may race to store the same pointer.
inline PyObject* operands_module() {
  static std::atomic<PyObject*> module = nullptr;
  if (module == nullptr) module = PyImport_ImportModule("halfulp._operands");
  return module;
}

inline constexpr const char* kGuardedMethods[] = {"__call__", "outer", "at", "reduce", "accumulate", "reduceat"};

template <size_t Method>
PyObject* through_python(PyObject* ufunc, PyObject* args, PyObject* kwargs) {
  const long mode = implied_mode(ufunc);
  if (!is_mode(mode) || operands_module() == nullptr) return nullptr;
  return PyObject_CallMethod(operands_module(), "apply", "OslOO", origin_of(ufunc), kGuardedMethods[Method], mode, args,
                             kwargs == nullptr ? Py_None : kwargs);
}

// The mode that a call's only keyword names, or -1.
inline long named_mode(PyObject* kwargs) {
  PyObject* name = kwargs != nullptr && PyDict_Size(kwargs) == 1 ? PyDict_GetItemString(kwargs, "mode") : nullptr;
  if (name == nullptr || !PyUnicode_CheckExact(name)) return -1;
  for (const check::Mode mode : check::kAllModes) {
    if (PyUnicode_CompareWithASCIIString(name, check::kModeNames[mode]) == 0) return mode;
  }
  return -1;
}

inline PyObject* call_ufunc(PyObject* ufunc, PyObject* args, PyObject* kwargs) {
  const auto& fields = *reinterpret_cast<PyUFuncObject*>(ufunc);
  const long named = has_modes(fields) ? named_mode(kwargs) : -1;
  PyObject* others = named < 0 ? kwargs : nullptr;
  const Reference operands = in_loop_types(fields, args, others);
  if (!operands) return PyErr_Occurred() != nullptr ? nullptr : through_python<0>(ufunc, args, kwargs);
  return call_in_mode(named < 0 ? implied_mode(ufunc) : named, PyUFunc_Type.tp_call, origin_of(ufunc), operands.get(),
                      others);
}

inline PyObject* imported(const char* module_name, const char* name) {
  const Reference module(PyImport_ImportModule(module_name));
  return module ? PyObject_GetAttrString(module.get(), name) : nullptr;
}

// It is pickled by its module and name, and a bound one as its origin and its mode.
inline PyObject* reduce_for_pickle(PyObject* ufunc, PyObject* /*unused*/) {
  if (const Binding* binding = binding_of(ufunc))
    return Py_BuildValue("N(Ol)", imported("halfulp._containers", "bound"), binding->origin, binding->mode);
  const auto& fields = *reinterpret_cast<PyUFuncObject*>(ufunc);
  return Py_BuildValue("N(N)", imported("pkgutil", "resolve_name"),
                       PyUnicode_FromFormat("halfulp%s:%s", has_modes(fields) ? "" : ".posit32", fields.name));
}

// A container may keep a table of the ufuncs that it knows, so a bound one is equal to its origin.
inline Py_hash_t hash_ufunc(PyObject* ufunc) { return PyBaseObject_Type.tp_hash(origin_of(ufunc)); }
inline PyObject* compare_ufuncs(PyObject* a, PyObject* b, int relation) {
  if ((relation != Py_EQ && relation != Py_NE) || !Py_IS_TYPE(b, &ufunc_type)) Py_RETURN_NOTIMPLEMENTED;
  return PyBool_FromLong(static_cast<long>((a == b || origin_of(a) == b || a == origin_of(b)) == (relation == Py_EQ)));
}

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
                                  {"__reduce__", reduce_for_pickle, METH_NOARGS, nullptr},
                                  {}};
  if (mode_variable != nullptr) return true;
  const PyVarObject static_head[] = {PyVarObject_HEAD_INIT(nullptr, 0)};
  ufunc_type.ob_base = static_head[0];
  ufunc_type.tp_name = "halfulp.ufunc";
  ufunc_type.tp_base = &PyUFunc_Type;
  ufunc_type.tp_flags = Py_TPFLAGS_DEFAULT;
  ufunc_type.tp_call = call_ufunc;
  ufunc_type.tp_hash = hash_ufunc;
  ufunc_type.tp_richcompare = compare_ufuncs;
  ufunc_type.tp_methods = methods;
  ufunc_type.tp_getset = PyUFunc_Type.tp_getset;  // or the subtype's own __doc__ would hide each function's
  const Reference nearest(PyLong_FromLong(check::kNearest));
  if (nearest && PyType_Ready(&ufunc_type) == 0) mode_variable = PyContextVar_New("halfulp.rounding", nearest.get());
  return mode_variable != nullptr;
}

}  // namespace halfulp::python
