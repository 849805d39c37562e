// Exact numbers between Python and the library.
#pragma once

#include <nefcheck/surface.hpp>

#include <nanobind/nanobind.h>

namespace nefcheck::python {

namespace nb = nanobind;

/// From anything with __index__, and from a fraction or a float that is whole. Throws InputError.
Integer integer_of(nb::handle value);
/// From a list or a tuple of those.
Divisor divisor_of(nb::handle values);

nb::object to_python(const Integer& value);
/// A Fraction.
nb::object to_python(const Rational& value);

template <class T>
nb::list to_python(const std::vector<T>& values) {
  nb::list list;
  for (const T& value : values) list.append(to_python(value));
  return list;
}

}  // namespace nefcheck::python
