#include "physics/numeric/linear.h"

#include <stdlib.h>

double *trc_doubles(size_t count) {
    return calloc(count ? count : 1, sizeof(double));
}

double trc_sum(const double *values, size_t count) {
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < count; i++)
        sum += values[i];
    return sum;
}

double trc_peak(const double *values, size_t count) {
    double peak = 0;
    for (size_t i = 0; i < count; i++)
        peak = values[i] > peak ? values[i] : peak;
    return peak;
}

/* Vector work stays off BLAS: it runs between passes of the stencil, where it must not wake a
 * second pool of threads. */
double trc_dot(const double *a, const double *b, size_t count) {
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

void trc_add_scaled(double *y, double factor, const double *x, size_t count) {
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        y[i] += factor * x[i];
}

void trc_scale(double *values, double factor, size_t count) {
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        values[i] *= factor;
}

double trc_normalise(double *values, size_t count) {
    const double sum = trc_sum(values, count);
    if (sum > 0) {
#pragma omp simd
        for (size_t i = 0; i < count; i++)
            values[i] /= sum;
    }
    return sum;
}

void trc_multiply_by_power(double *y, const double *x, int exponent, size_t count) {
    for (int factor = 0; factor < exponent; factor++) {
#pragma omp simd
        for (size_t i = 0; i < count; i++)
            y[i] *= x[i];
    }
}
