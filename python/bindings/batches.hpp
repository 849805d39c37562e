// Arrays through the batch kernel.
#pragma once

#include <nanobind/ndarray.h>

#include "python/bindings/numbers.hpp"

namespace nefcheck::python {

using RowsIn = nb::ndarray<const std::int64_t, nb::ndim<2>, nb::device::cpu>;
using RowsOut = nb::ndarray<std::int64_t, nb::shape<-1, 3>, nb::c_contig, nb::device::cpu>;

/// Fills `out`, without the GIL. Returns the rows whose values need more than 64 bits, each as (row, h0, h1, h2).
nb::list fill_batch(const Surface& surface, const RowsIn& rows, const RowsOut& out);

}  // namespace nefcheck::python
