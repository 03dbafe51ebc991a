/* The faults that terminal programs are known for. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/threads.h"
#include "support/emulator.h"

/* The best of several tries, so that a busy machine cannot fail a promise about delay. */
enum { TRIES = 8 };

TEST(any_window_size_works_while_playing) {
    static const int sizes[][2] = {{1, 1},   {500, 150}, {2, 60}, {300, 2},
                                   {40, 14}, {64, 12},   {31, 40}};
    launch("terrace");
    for (size_t i = 0; i < COUNT(sizes); i++) {
        resize_to(sizes[i][0], sizes[i][1]);
        see(sizes[i][0] > 30 && sizes[i][1] > 10 ? "p(m,n)" : "t");
    }
    resize_to(20, 5);
    see("too small");
    resize_to(80, 24);
    see("Q(t)");
    resize_to(1, 1);
    quit();
}

TEST(without_utf8_or_on_request_the_screen_is_legible_ascii) {
    static const char *const commands[] = {"LC_ALL=C terrace", "terrace --ascii",
                                           "TERM=linux terrace", "TERM=vt100 terrace"};
    for (size_t i = 0; i < COUNT(commands); i++) {
        launch(format_text("%s -t 200", commands[i]));
        see("#%%@@");
        see("* interacting");
        press_and_see("b", "omegaD/F^2");
        press_and_see("bdT", "Lesson 1");
        quit();
        for (const char *byte = bytes_received(); *byte; byte++)
            require((unsigned char)*byte < 0x80);
    }
}

TEST(blank_cells_are_spaces) {
    launch("terrace fig2");
    see("⠶");
    quit();
    require(!strstr(bytes_received(), "\342\240\200"));
}

/* Among the cells of the square, by their lower halves. */
static int distinct_colours(void) {
    uint32_t seen[32 * 16];
    int count = 0;
    for (int cell = 0; cell < 32 * 16; cell++) {
        const uint32_t colour = pixel_at(3 + cell % 32, 3 + cell / 32, true);
        int i = 0;
        while (i < count && seen[i] != colour)
            i++;
        seen[i] = colour;
        count += i == count;
    }
    return count;
}

TEST(colours_are_those_announced_and_the_palette_is_left_alone) {
    static const struct {
        const char *variables, *sent, *not_sent;
        int fewest;
    } cases[] = {{"COLORTERM=truecolor", "\033[38;2;", "\033[38;5;", 60},
                 {"COLORTERM=24bit TERM=tmux-256color", "\033[38;2;", "\033[38;5;", 60},
                 {"", "\033[38;5;", "\033[38;2;", 12},
                 {"COLORTERM=truecolor STY=1", "\033[38;5;", "\033[38;2;", 12},
                 {"TERM=xterm", "▓", "\033[38;", 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        launch(format_text("%s terrace -t 200", cases[i].variables));
        require(distinct_colours() >= cases[i].fewest);
        quit();
        assert_contains(bytes_received(), cases[i].sent);
        require(!strstr(bytes_received(), cases[i].not_sent) &&
                !strstr(bytes_received(), "\033]4;"));
    }
}

TEST(every_cell_has_the_themes_background_whatever_the_terminals) {
    static const char *const terminals[] = {"COLORTERM=truecolor", "TERM=xterm-256color",
                                            "TERM=xterm"};
    for (size_t i = 0; i < COUNT(terminals); i++) {
        launch(format_text("%s terrace -t 9", terminals[i]));
        for (int theme = 0; theme < 5; theme++) {
            for (int cell = 0; cell < 80 * 24; cell++) {
                const VTermScreenCell shown = cell_at(cell % 80, cell / 80);
                require(!VTERM_COLOR_IS_DEFAULT_BG(&shown.bg));
            }
            press_and_see(
                "t", format_text("Theme: %s", (const char *[]){"light", "colorblind", "contrast",
                                                               "mono", "dark"}[theme]));
        }
        quit();
    }
}

TEST(no_color_sends_none_and_shades_the_field) {
    launch("NO_COLOR=1 COLORTERM=truecolor terrace -t 200");
    see("▒▓▓");
    quit();
    for (const char *at = strstr(bytes_received(), "\033["); at; at = strstr(at + 1, "\033["))
        require(at[2 + strspn(at + 2, "0123456789;")] != 'm' || !strchr("349", at[2]) ||
                at[3] == 'm');
}

TEST(a_failure_after_quitting_is_told_on_the_restored_terminal) {
    launch("terrace -t 0 -L 400");
    press("g1e4\rx/dev/full\rq");
    require(exit_status() == 1 && terminal_is_restored());
    see("cannot write /dev/full");
}

TEST(suspending_gives_the_shell_its_terminal_and_fg_repaints) {
    launch_shell(80, 24, "set -m; terrace --paused; echo shell-again; read line; fg");
    see("Q(t)");
    press("\032");
    see("shell-again");
    require(terminal_is_restored());
    press_and_see("\n", "Q(t)");
    require(!terminal_is_restored());
    press_and_see(".", "t=1 ");
    quit();
}

TEST(it_ends_when_the_terminal_closes_even_with_sighup_ignored) {
    double least = HUGE_VAL;
    for (int i = 0; i < TRIES && least > 1; i++) {
        launch_shell(80, 24, "trap '' HUP; exec terrace --paused");
        see("Q(t)");
        const double began = seconds_now();
        hang_up();
        require(exit_status() == 0);
        least = fmin(least, seconds_now() - began);
    }
    require(least <= 1);
}

/* Every thread's switches in and out of the processor. */
static const char *activity(void) {
    return output_of(
        format_text("cat /proc/%d/task/*/status | grep ctxt_switches", (int)program_id()));
}

TEST(paused_means_no_bytes_and_no_processor) {
    bool asleep = false;
    launch("terrace -L 600 -t 50");
    for (int i = 0; i < TRIES * TRIES && !asleep; i++) {
        const char *before = activity();
        asleep = !listen_for(0.5) && strcmp(before, activity()) == 0;
    }
    require(asleep);
    quit();
}

TEST(the_frame_rate_is_capped) {
    char header[100] = "";
    int frames = 0;
    launch("terrace -L 8 --les 1e9 --mode noninteracting -t 1000");
    press(" ");
    const double began = seconds_now();
    while (seconds_now() < began + 1) {
        listen_for(0.001);
        const char *time = strstr(screen_text(), "t=");
        frames += time && strncmp(time, header, 8) != 0;
        snprintf(header, sizeof header, "%.8s", time ? time : "");
    }
    require(frames >= 1 && frames <= 35 * (seconds_now() - began));
    quit();
}

TEST(a_decimal_comma_locale_gives_the_same_bytes) {
    const char *german = "LOCPATH=. LC_ALL=de_DE.UTF-8";
    output_of("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8 || cp -r /usr/lib/locale/de_DE.utf8 "
              "de_DE.UTF-8");
    assert_string_equal(output_of(format_text("%s locale decimal_point", german)), ",\n");
    for (int i = 0; i < 2; i++) {
        launch(format_text("%s terrace -t 30", i ? german : ""));
        press_and_see(format_text("l0.5\rx%d.json\r", i), "Saved");
        see("les=0.5 ");
        quit();
    }
    assert_string_equal(read_file("0.json"), read_file("1.json"));
    assert_string_equal(output_of(format_text("%s terrace solve 1.json", german)),
                        output_of("terrace solve 0.json"));
}

TEST(escape_backs_out_at_once_and_other_sequences_do_nothing) {
    double least = HUGE_VAL;
    launch("terrace -t 9");
    for (int i = 0; i < TRIES; i++) {
        press_and_see("g", "Go to t");
        const double began = seconds_now();
        press(ESC);
        see_no("Go to t");
        least = fmin(least, seconds_now() - began);
    }
    require(least < 0.1);
    press_and_see("\033[99;7~\033[<64;9;9M\033[I.", "t=10 ");
    see("L=32  les=8 ");
    quit();
}

TEST(a_flat_field_and_flat_curves_stay_flat) {
    launch("COLORTERM=truecolor terrace --les inf --mode noninteracting -t 12345");
    for (int scale = 0; scale < 3; scale++) {
        assert_int_equal(distinct_colours(), 1);
        require(!strstr(screen_text(), "nan"));
        press_and_see("ca", (const char *[]){"fixed", "╝ log", "log-log"}[scale]);
    }
    quit();
}

TEST(an_unfit_terminal_is_named_and_run_is_suggested) {
    static const char *const cases[][2] = {{"TERM=no-such terrace", "TERM=no-such"},
                                           {"TERM=dumb terrace", "TERM=dumb"},
                                           {"env -u TERM terrace", "TERM is not set"},
                                           {"terrace </dev/null", "standard input"},
                                           {"terrace >screen", "standard output"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        launch_shell(200, 24, cases[i][0]);
        require(exit_status() == 1 && terminal_is_restored());
        see(cases[i][1]);
        see("terrace run");
    }
}

TEST(a_session_can_come_on_standard_input_and_the_mouse_can_be_left_alone) {
    launch_shell(80, 24, "terrace run -t 33 --format json | terrace - --no-mouse");
    see("t=33 ");
    quit();
    require(!strstr(bytes_received(), "\033[?1000"));
}

TEST(long_commands_show_progress_on_a_terminal) {
    launch_shell(80, 24, "exec terrace run -t 1e12 --method step");
    see("running [");
    launch_shell(80, 24, "exec terrace solve -d 2 -L 1024");
    see("solving [");
    launch_shell(80, 24, "exec terrace sweep -d 2 -L 900,901");
    see("sweeping [");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        terminal_test(any_window_size_works_while_playing),
        terminal_test(without_utf8_or_on_request_the_screen_is_legible_ascii),
        terminal_test(blank_cells_are_spaces),
        terminal_test(colours_are_those_announced_and_the_palette_is_left_alone),
        terminal_test(every_cell_has_the_themes_background_whatever_the_terminals),
        terminal_test(no_color_sends_none_and_shades_the_field),
        terminal_test(a_failure_after_quitting_is_told_on_the_restored_terminal),
        terminal_test(suspending_gives_the_shell_its_terminal_and_fg_repaints),
        terminal_test(it_ends_when_the_terminal_closes_even_with_sighup_ignored),
        terminal_test(paused_means_no_bytes_and_no_processor),
        terminal_test(the_frame_rate_is_capped),
        terminal_test(a_decimal_comma_locale_gives_the_same_bytes),
        terminal_test(escape_backs_out_at_once_and_other_sequences_do_nothing),
        terminal_test(a_flat_field_and_flat_curves_stay_flat),
        terminal_test(an_unfit_terminal_is_named_and_run_is_suggested),
        terminal_test(a_session_can_come_on_standard_input_and_the_mouse_can_be_left_alone),
        terminal_test(long_commands_show_progress_on_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
