/* Files in. */
#include <sys/stat.h>

#include "base/input.h"
#include "support/program.h"

TEST(a_file_that_opens_but_cannot_be_read_leaves_nothing_to_free) {
    Failure failure;
    char *bytes = NULL;
    size_t size = 0;
    require(mkdir("folder", 0700) == 0);
    require(!input_read("folder", &bytes, &size, &failure));
    assert_null(bytes);
    assert_string_equal(failure.text, "folder: cannot be read: Is a directory");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_file_that_opens_but_cannot_be_read_leaves_nothing_to_free),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
