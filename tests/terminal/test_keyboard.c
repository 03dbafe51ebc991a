/* Keys, pastes and job control, as they reach the real program. */
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/emulator.h"

TEST(the_keypad_types_under_every_term) {
    static const char *const terminals[] = {
        "TERM=tmux-256color", "TERM=screen",         "TERM=linux",
        "TERM=vt100",         "TERM=xterm-256color", "TERM=tmux-256color COLORTERM=truecolor"};
    for (size_t i = 0; i < COUNT(terminals); i++) {
        launch(format_text("%s terrace -L 4 --paused", terminals[i]));
        press_and_see("g\033Oq\033Or\033Op\033OM", "t=120 ");
        press_and_see("l\033Op\033On\033Ou\033OM", "les=0.5 ");
        quit();
    }
}

TEST(a_sequence_split_in_time_is_one_key) {
    launch("terrace -L 4 --paused");
    press_and_see("g79", "79");
    press("\033[");
    listen_for(0.3);
    press("D8\033[1");
    press_slowly("5;2~", 0.1);
    press_and_see("\r", "t=789 ");
    see("L=4  les=8 ");
    quit();
}

TEST(alt_keys_edit_or_do_nothing) {
    launch("terrace -L 4 --paused");
    press_and_see(ALT("q") ALT("d") "xold-name" ALT("d") ALT("q") ALT("b") "new-\005.json",
                  "old-new-name.json");
    press_and_see("\r", "Saved");
    require(number_at(parse_json(read_file("old-new-name.json")), "model.dim") == 1);
    quit();
}

TEST(a_paste_is_text_in_a_prompt_and_nothing_elsewhere) {
    launch("terrace -L 4 --paused");
    assert_contains(bytes_received(), "\033[?2004h");
    press_and_see(PASTE("see example two\n") ".", "t=1 ");
    press_and_see("x" PASTE("see example\n") " two", "Export to: see example two");
    press(ESC);
    see_no("Export to");
    quit();
    assert_string_equal(output_of("ls"), "");
}

TEST(completed_and_dragged_paths_open) {
    output_of("mkdir sub && terrace run -L 5 -t 11 -o sub/five.json && "
              "terrace run -L 6 -t 12 -o \"sub/it's (6).json\"");
    launch("terrace -L 4 --paused");
    press_and_see("osub/\t", "five.json  it's (6).json");
    press_and_see("fi\t\r", "t=11 ");
    press_and_see("o" PASTE("'sub/it'\\''s (6).json' ") "\r", "t=12 ");
    press_and_see(".osub/it\\'s\\ \\(6\\).json ", "json");
    see("t=13 ");
    press_and_see("\r", "t=12 ");
    quit();
}

TEST(every_signal_that_ends_the_program_restores_the_terminal) {
    const int signals[] = {SIGTERM, SIGHUP,  SIGQUIT, SIGINT,  SIGABRT, SIGSEGV,   SIGBUS,  SIGFPE,
                           SIGILL,  SIGTRAP, SIGSYS,  SIGUSR1, SIGUSR2, SIGVTALRM, SIGALRM, SIGXCPU,
#ifdef SIGRTMIN
                           SIGRTMIN
#endif
    };
    for (size_t i = 0; i < COUNT(signals); i++) {
        launch_shell(80, 24,
                     "ulimit -c 0; export ASAN_OPTIONS=handle_segv=0:handle_sigbus=0:"
                     "handle_sigfpe=0; exec terrace -L 4 --paused");
        see("Q(t)");
        require(!terminal_is_restored());
        check_context("signal %d", signals[i]);
        if (signals[i] == SIGINT)
            press("\003");
        else
            kill(program_id(), signals[i]);
        require(exit_status() == 128 + signals[i] && terminal_is_restored());
    }
}

/* A shell with job control runs the program under a parent that stops at once, as make does. */
static pid_t launch_as_job(const char *then) {
    write_file("job.sh", "sh -c 'echo $$ >pid; exec terrace -L 4 --paused'; exit $?");
    launch_shell(80, 24, format_text("set -m; sh job.sh; %s", then));
    see("Q(t)");
    return (pid_t)strtol(read_file("pid"), NULL, 10);
}

TEST(suspending_under_make_restores_the_terminal_and_fg_resumes) {
    enum { ROUNDS = 12 };
    const pid_t program =
        launch_as_job("for i in $(seq 12); do echo shell-$i.; read line; fg >/dev/null; done");
    for (int round = 1; round <= ROUNDS; round++) {
        if (round % 2)
            press("\032");
        else
            kill(-getpgid(program), SIGTSTP);
        /* A signal stops the parent first, so the shell may write before the screen is left. */
        for (int waits = 0; !strstr(bytes_received(), format_text("shell-%d.", round)); waits++)
            require(listen_for(0.02) || waits < 6000);
        see_no("Q(t)");
        require(round % 2 == 0 || terminal_is_restored());
        press_and_see("\n", "Q(t)");
        press_and_see(".", format_text("t=%d ", round));
    }
    quit();
}

TEST(after_a_stop_that_cannot_be_caught_fg_sets_the_modes_again) {
    const pid_t program = launch_as_job("stty sane; clear; echo stopped; read line; fg");
    kill(-getpgid(program), SIGSTOP);
    see("stopped");
    press_and_see("\n", "Q(t)");
    require(!terminal_reads_lines());
    press_and_see(".", "t=1 ");
    quit();
}

TEST(in_the_background_it_leaves_the_terminal_alone_and_can_be_killed) {
    const pid_t program = launch_as_job("bg; echo behind; read line; echo $line; read line");
    press("\032");
    see("behind");
    listen_for(0.3);
    require(terminal_is_restored());
    kill(program, SIGTERM);
    kill(-getpgid(program), SIGCONT);
    for (int i = 0; kill(program, 0) == 0; i++) {
        require(i < 6000);
        poll(NULL, 0, 10);
    }
    require(terminal_is_restored());
}

int main(void) {
    const struct CMUnitTest tests[] = {
        terminal_test(the_keypad_types_under_every_term),
        terminal_test(a_sequence_split_in_time_is_one_key),
        terminal_test(alt_keys_edit_or_do_nothing),
        terminal_test(a_paste_is_text_in_a_prompt_and_nothing_elsewhere),
        terminal_test(completed_and_dragged_paths_open),
        terminal_test(every_signal_that_ends_the_program_restores_the_terminal),
        terminal_test(suspending_under_make_restores_the_terminal_and_fg_resumes),
        terminal_test(after_a_stop_that_cannot_be_caught_fg_sets_the_modes_again),
        terminal_test(in_the_background_it_leaves_the_terminal_alone_and_can_be_killed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
