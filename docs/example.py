"""Where two atoms nucleate on a hexagonal island, as a NumPy array.

    python3 example.py [PATH/TO/libterrace.so.1]
"""
import ctypes
import sys
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_void_p

import numpy

# Values of the enums in terrace/model.h.
INTERACTING, HEXAGON, TRIANGULAR = 0, 3, 1

terrace = ctypes.CDLL(sys.argv[1] if len(sys.argv) > 1 else "libterrace.so.1")
terrace.terrace_status_text.restype = c_char_p
terrace.terrace_solution_total.restype = c_double
terrace.terrace_solution_shape.restype = POINTER(c_double)


def check(status):
    if status != 0:
        sys.exit(terrace.terrace_status_text(status).decode())


size = 15
model, solution = c_void_p(), c_void_p()
check(terrace.terrace_model_alloc(c_int(2), c_int(size), c_double(8), byref(model)))
check(terrace.terrace_model_set_shape(model, HEXAGON, TRIANGULAR))
check(terrace.terrace_solve(model, None, None, byref(solution)))

# The solution owns the array, and the product is a copy of our own.
shape = numpy.ctypeslib.as_array(terrace.terrace_solution_shape(solution, INTERACTING), (size, size))
where = terrace.terrace_solution_total(solution, INTERACTING) * shape
terrace.terrace_solution_free(solution)
terrace.terrace_model_free(model)

x, y = numpy.unravel_index(where.argmax(), where.shape)
print(f"W = {where.sum():.6f}, and the likeliest site is {x + 1},{y + 1}")
