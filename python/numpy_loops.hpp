// Puts the library's loops into NumPy's own ufuncs, and takes them out again.
#pragma once

#include "ufunc_type.hpp"
// Python.h comes first.
#include <array>
#include <atomic>
#include <cmath>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#if defined(__linux__)
#include <dlfcn.h>
#endif

namespace halfulp::python {

// What a loop in one of NumPy's ufuncs runs: our array function, and for what that leaves, the loop that it replaced.
struct Callees {
  std::atomic<void*> function;
  std::atomic<PyUFuncGenericFunction> replaced;
};

// NumPy has conventions of its own for a complex power with a zero or an infinity in it: 0 ** 0 is 1, where C's is NaN.
template <class Complex>
void complex_power(const Callees& callees, char** data, ptrdiff_t n, const ptrdiff_t* steps, void* numpys_data) {
  const auto is_ordinary = [&](int operand, ptrdiff_t i) {
    using Part = std::conditional_t<std::is_class_v<decltype(Complex::re)>, long double, decltype(Complex::re)>;
    const auto [re, im] = detail::load<std::array<Part, 2>>(data[operand] + i * steps[operand]);
    return std::isfinite(re) && std::isfinite(im) && (re != 0 || im != 0);
  };
  // In `reduce` and `accumulate`, an argument is not there until the result before it is.
  const bool is_serial = data[0] + steps[0] == data[2];
  for (ptrdiff_t first = 0, count = 0; first < n; first += count) {
    const ptrdiff_t most = is_serial ? 1 : n - first;
    for (count = 0; count < most && is_ordinary(0, first + count) && is_ordinary(1, first + count);) ++count;
    char* from[] = {data[0] + first * steps[0], data[1] + first * steps[1], data[2] + first * steps[2]};
    if (count != 0) {
      run_strided<const Complex, const Complex, Complex>(callees.function, from, count, steps,
                                                         std::make_index_sequence<3>());
    } else {
      count = 1;
      callees.replaced.load()(from, &count, steps, numpys_data);
    }
  }
}

// NumPy keeps a loop's data when it takes another loop. So each array function has a loop of its own, which needs none.
template <auto Function, class First, class... Others>
struct ForNumpy {
  static inline Callees callees;

  static void loop(char** data, const ptrdiff_t* length, const ptrdiff_t* steps, [[maybe_unused]] void* numpys_data) {
    if constexpr (sizeof...(Others) == 2 && requires(First z) { z.im; }) {
      complex_power<std::remove_const_t<First>>(callees, data, *length, steps, numpys_data);
    } else {
      run_strided<First, Others...>(callees.function, data, *length, steps,
                                    std::index_sequence_for<First, Others...>());
    }
  }
};

struct LoopRecord {
  std::string_view name;  // of the array function
  PyUFuncGenericFunction for_numpy;
  Callees* callees;
};
// By the array function, which is the data of a loop of ours. It is constant after the import.
inline std::map<void*, LoopRecord> loop_records;

// Under halfulp-run --report, there is one that counts its calls.
inline void* array_function_to_run(void* function, [[maybe_unused]] std::string_view name) {
#if defined(__linux__)
  if (void* lookup = dlsym(RTLD_DEFAULT, "halfulp_counting_array")) {
    if (void* counting = reinterpret_cast<void* (*)(const char*)>(lookup)(std::string(name).c_str())) return counting;
  }
#endif
  return function;
}

// Null, with an exception set, if there is no such loop.
inline PyUFuncObject* ufunc_with_loop(PyObject* ufunc, int index) {
  auto* fields = reinterpret_cast<PyUFuncObject*>(ufunc);
  if (index >= 0 && index < fields->ntypes) return fields;
  PyErr_Format(PyExc_IndexError, "%s has no loop %d", fields->name, index);
  return nullptr;
}

inline PyObject* capsule_of(PyUFuncGenericFunction loop) {
  return PyCapsule_New(reinterpret_cast<void*>(loop), "ufunc loop", nullptr);
}

inline PyObject* describe_loop(PyObject* /*module*/, PyObject* arguments) {
  PyObject* ufunc = nullptr;
  int index = 0;
  if (PyArg_ParseTuple(arguments, "O!i", &ufunc_type, &ufunc, &index) == 0) return nullptr;
  const PyUFuncObject* ours = ufunc_with_loop(ufunc, index);
  if (ours == nullptr) return nullptr;
  const LoopRecord& record = loop_records.at(ours->data[index]);
  void* function = record.callees->function = array_function_to_run(ours->data[index], record.name);
  return Py_BuildValue("s#NN", record.name.data(), static_cast<Py_ssize_t>(record.name.size()),
                       PyLong_FromVoidPtr(function), capsule_of(record.for_numpy));
}

// A thread that is in the old loop finishes it, since no loop is ever unloaded.
inline PyObject* swap_loop(PyObject* /*module*/, PyObject* arguments) {
  PyObject* ufunc = nullptr;
  int index = 0;
  PyObject* capsule = nullptr;
  if (PyArg_ParseTuple(arguments, "O!iO", &PyUFunc_Type, &ufunc, &index, &capsule) == 0) return nullptr;
  PyUFuncObject* numpys = ufunc_with_loop(ufunc, index);
  void* loop = numpys != nullptr ? PyCapsule_GetPointer(capsule, "ufunc loop") : nullptr;
  if (loop == nullptr) return nullptr;
  for (const auto& [function, record] : loop_records) {
    if (reinterpret_cast<void*>(record.for_numpy) == loop) record.callees->replaced = numpys->functions[index];
  }
  const char* types = numpys->types + index * numpys->nargs;
  const std::vector<int> signature(types, types + numpys->nargs);
  PyUFuncGenericFunction before = nullptr;
  if (PyUFunc_ReplaceLoopBySignature(numpys, reinterpret_cast<PyUFuncGenericFunction>(loop), signature.data(),
                                     &before) != 0)
    return PyErr_Format(PyExc_RuntimeError, "NumPy did not take a loop for %s", numpys->name);
  return capsule_of(before);
}

// Registering another loop would not give the old one back.
inline PyObject* swap_user_loop(PyObject* /*module*/, PyObject* arguments) {
  PyObject* ufunc = nullptr;
  int type = 0;
  PyObject* capsule = nullptr;
  if (PyArg_ParseTuple(arguments, "O!iO", &PyUFunc_Type, &ufunc, &type, &capsule) == 0) return nullptr;
  auto* loop = reinterpret_cast<PyUFuncGenericFunction>(PyCapsule_GetPointer(capsule, "ufunc loop"));
  const Reference key(PyLong_FromLong(type));
  if (loop == nullptr || !key) return nullptr;
  const auto& numpys = *reinterpret_cast<PyUFuncObject*>(ufunc);
  PyObject* list = numpys.userloops != nullptr ? PyDict_GetItem(numpys.userloops, key.get()) : nullptr;
  auto* entry = static_cast<PyUFunc_Loop1d*>(list != nullptr ? PyCapsule_GetPointer(list, nullptr) : nullptr);
  for (; entry != nullptr; entry = entry->next) {
    if (std::count(entry->arg_types, entry->arg_types + numpys.nargs, type) == numpys.nargs)
      return capsule_of(std::exchange(entry->func, loop));
  }
  return PyErr_Occurred() != nullptr ? nullptr : Py_NewRef(Py_None);
}

}  // namespace halfulp::python
