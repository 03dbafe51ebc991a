/* cmocka, and assertions on doubles. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#undef fail /* the program has its own */

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define TEST(name) static void name(void **state __attribute__((unused)))

/* What the product promises of exact results, and the precision of the reference figures. */
#define PROMISED 1e-8
/* Two ways through the same arithmetic differ only by accumulated rounding. */
#define ROUNDING 1e-11

/* Says which case a failure belongs to. */
void check_context(const char *format, ...) __attribute__((format(printf, 1, 2)));

_Noreturn void check_failed(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void check_distance(double actual, double expected, double allowed, const char *name,
                    const char *file, int line);

#define require(condition)                                                                         \
    ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, "%s is false", #condition))
#define assert_within(actual, expected, allowed)                                                   \
    check_distance(actual, expected, allowed, #actual, __FILE__, __LINE__)
#define assert_close(actual, expected, relative)                                                   \
    assert_within(actual, expected, __builtin_fabs((double)(expected)) * (relative))

void check_contains(const char *text, const char *part, const char *file, int line);
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

#endif
