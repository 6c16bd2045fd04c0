// A ufunc that evaluates an expression of <halfulp/expression.h>.
#pragma once

#include "numpy_api.hpp"
// Python.h comes first.
#include <halfulp/expression.h>

#include <algorithm>
#include <cfenv>
#include <cstdio>
#include <cstring>
#include <utility>

namespace halfulp::python {

// All that the ufunc points to. NumPy frees it with the ufunc.
struct ExpressionData {
  alignas(double) unsigned char prepared[HALFULP_EXPRESSION_BYTES(HALFULP_MOST_INSTRUCTIONS)];
  int arguments;
  void* data[2];
  char types[2 * (HALFULP_MOST_ARGUMENTS + 1)];
  char name[64];
};

// Where this thread's loops count their undecided results, if a call is waiting to warn of them.
inline thread_local size_t* undecided_of_call = nullptr;

// Columns that are not contiguous go through buffers, a block at a time.
template <class T, auto Evaluate>
void expression_loop(char** columns, const npy_intp* length, const npy_intp* steps, void* data) {
  constexpr npy_intp kBlock = 256;
  const auto& expression = *static_cast<const ExpressionData*>(data);
  const int output = expression.arguments;
  const auto is_plain = [](npy_intp step) { return step == sizeof(T); };
  const npy_intp block = std::all_of(steps, steps + output + 1, is_plain) ? *length : kBlock;
  // The flags of the steps on the way mean nothing for the result.
  std::fexcept_t flags;
  std::fegetexceptflag(&flags, FE_ALL_EXCEPT);
  size_t undecided = 0;
  T buffers[HALFULP_MOST_ARGUMENTS + 1][kBlock];
  for (npy_intp first = 0; first < *length; first += block) {
    const npy_intp count = std::min(block, *length - first);
    const auto at = [&](int k, npy_intp i) { return reinterpret_cast<T*>(columns[k] + (first + i) * steps[k]); };
    T* places[HALFULP_MOST_ARGUMENTS + 1] = {};
    for (int k = 0; k <= output; ++k) {
      places[k] = is_plain(steps[k]) ? at(k, 0) : buffers[k];
      for (npy_intp i = 0; k < output && !is_plain(steps[k]) && i < count; ++i)
        std::memcpy(buffers[k] + i, at(k, i), sizeof(T));
    }
    Evaluate(expression.prepared, places, places[output], count, HALFULP_NEAREST, &undecided);
    for (npy_intp i = 0; !is_plain(steps[output]) && i < count; ++i)
      std::memcpy(at(output, i), buffers[output] + i, sizeof(T));
  }
  std::fesetexceptflag(&flags, FE_ALL_EXCEPT);
  if (undecided_of_call != nullptr) {
    *undecided_of_call += undecided;
  } else if (undecided != 0) {
    // A lazy container runs the loop later, and then NumPy's own warning has to do.
    std::feraiseexcept(FE_INVALID);
  }
}

inline PyObject* expression_ufunc(PyObject* /*module*/, PyObject* given) {
  const char* name = nullptr;
  int arguments = 0;
  const char* bytes = nullptr;
  Py_ssize_t size = 0;
  if (PyArg_ParseTuple(given, "siy#", &name, &arguments, &bytes, &size) == 0) return nullptr;
  halfulp_instruction instructions[HALFULP_MOST_INSTRUCTIONS];
  std::memcpy(instructions, bytes, std::min<size_t>(size, sizeof instructions));
  std::unique_ptr<ExpressionData, void (*)(void*)> made(
      static_cast<ExpressionData*>(PyArray_malloc(sizeof(ExpressionData))), PyArray_free);
  if (!made) return PyErr_NoMemory();
  const size_t count = size / sizeof(halfulp_instruction);
  const char* fault = halfulp_expression_prepare(made->prepared, sizeof made->prepared, instructions, count);
  const auto is_missing = [&](const halfulp_instruction& one) {
    return one.operation == halfulp_op_argument && one.operands[0] >= arguments;
  };
  if (arguments < 1 || arguments > HALFULP_MOST_ARGUMENTS ||
      (fault == nullptr && std::any_of(instructions, instructions + count, is_missing)))
    fault = "an expression has from 1 to 8 arguments";
  if (fault != nullptr) return PyErr_Format(PyExc_ValueError, "%s: %s", name, fault);

  made->arguments = arguments;
  std::fill_n(made->data, 2, made.get());
  std::fill_n(std::fill_n(made->types, arguments + 1, NPY_FLOAT), arguments + 1, NPY_DOUBLE);
  // Some containers run NumPy's function of the same name.
  std::snprintf(made->name, sizeof made->name, "round_once_%s", name);
  static PyUFuncGenericFunction loops[] = {expression_loop<float, halfulp_expression_f32_array>,
                                           expression_loop<double, halfulp_expression_f64_array>};
  PyObject* ufunc =
      PyUFunc_FromFuncAndData(loops, made->data, made->types, 2, arguments, 1, PyUFunc_None, made->name, nullptr, 0);
  if (ufunc != nullptr) reinterpret_cast<PyUFuncObject*>(ufunc)->ptr = made.release();
  return ufunc;
}

inline PyObject* counting_undecided(PyObject* /*module*/, PyObject* given) {
  PyObject* ufunc = nullptr;
  PyObject* args = nullptr;
  PyObject* kwargs = nullptr;
  if (PyArg_ParseTuple(given, "OO!O!", &ufunc, &PyTuple_Type, &args, &PyDict_Type, &kwargs) == 0) return nullptr;
  size_t undecided = 0;
  size_t* const outer = std::exchange(undecided_of_call, &undecided);
  PyObject* result = PyObject_Call(ufunc, args, kwargs);
  undecided_of_call = outer;
  return result == nullptr ? nullptr : Py_BuildValue("Nn", result, static_cast<Py_ssize_t>(undecided));
}

// Their names, each followed by a space.
inline constexpr const char* kOperationNames =
#define HALFULP_OPERATION(name, operands) #name " "
#include <halfulp/operations.inc>
    ;

}  // namespace halfulp::python
