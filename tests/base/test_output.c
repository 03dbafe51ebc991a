/* Files appear whole or not at all. */
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/output.h"
#include "support/program.h"

static Output begun(const char *path, OutputPolicy policy) {
    Output output;
    Failure failure;
    require(output_open(&output, path, policy, &failure));
    fputs("new", output.stream);
    fflush(output.stream);
    return output;
}

TEST(the_older_file_stays_until_the_end_and_lends_its_permissions) {
    Failure failure;
    struct stat facts;
    write_file("real", "old");
    require(chmod("real", 0600) == 0 && symlink("real", "link") == 0);
    Output output = begun("link", OUTPUT_REPLACE);
    assert_string_equal(read_file("real"), "old");
    require(output_close(&output, true, &failure));
    assert_string_equal(read_file("real"), "new");
    require(stat("real", &facts) == 0 && (facts.st_mode & 0777) == 0600);
    require(lstat("link", &facts) == 0 && S_ISLNK(facts.st_mode));
}

TEST(a_file_that_appears_meanwhile_is_not_replaced_unasked) {
    Failure failure;
    Output output = begun("export", OUTPUT_KEEP_EXISTING);
    write_file("export", "theirs");
    require(!output_close(&output, true, &failure));
    assert_contains(failure.text, "cannot write export: File exists");
    assert_string_equal(read_file("export"), "theirs");
    assert_string_equal(output_of("ls -A | grep -c tmp || true"), "0\n");
}

TEST(a_kill_while_writing_leaves_the_older_file_and_nothing_else) {
    write_file("export", "old");
    const pid_t child = fork();
    if (child == 0) {
        begun("export", OUTPUT_REPLACE);
        raise(SIGKILL);
    }
    int status = 0;
    require(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    assert_string_equal(read_file("export"), "old");
    assert_string_equal(output_of("ls -A | grep -c tmp || true"), "0\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_older_file_stays_until_the_end_and_lends_its_permissions),
        scratch_test(a_file_that_appears_meanwhile_is_not_replaced_unasked),
        scratch_test(a_kill_while_writing_leaves_the_older_file_and_nothing_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
