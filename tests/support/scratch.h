/* A folder of its own for each test, which is also its home and current folder. */
#ifndef TESTS_SCRATCH_H
#define TESTS_SCRATCH_H

#include "support/check.h"

int scratch_set_up(void **state);
int scratch_tear_down(void **state);
#define scratch_test(name) cmocka_unit_test_setup_teardown(name, scratch_set_up, scratch_tear_down)

/* Returns the pointer, and frees it when the test ends. */
void *keep(void *pointer, void (*release)(void *));

/* These strings last until the test ends. */
const char *format_text(const char *format, ...) __attribute__((format(printf, 1, 2)));
const char *read_file(const char *path);

/* Of a file in the source tree. */
const char *source_path(const char *path);

/* Makes the folders on the way. */
void write_file(const char *path, const char *text);
void write_bytes(const char *path, const void *bytes, size_t size);

#endif
