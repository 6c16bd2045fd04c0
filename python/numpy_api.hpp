// The C interfaces of Python and NumPy. Python.h has to come before any standard header.
#pragma once

#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_1_23_API_VERSION
#include <Python.h>
// Python.h comes first.
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <memory>

namespace halfulp::python {

struct Release {
  void operator()(PyObject* object) const { Py_DECREF(object); }
};
// An owned reference.
using Reference = std::unique_ptr<PyObject, Release>;

}  // namespace halfulp::python
