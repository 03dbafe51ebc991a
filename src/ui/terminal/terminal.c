#include "ui/terminal/terminal.h"

#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define NCURSES_WIDECHAR 1
#include <curses.h>

#include "base/text.h"
#include "ui/terminal/keyboard.h"
#include "ui/terminal/terminfo.h"

/* Presses and drags, in the form that reaches past column 223. */
static const char MOUSE_ON[] = "\033[?1000h\033[?1002h\033[?1006h";
static const char MOUSE_OFF[] = "\033[?1006l\033[?1002l\033[?1000l";

struct Terminal {
    SCREEN *screen;
    FILE *input;
    bool mouse;
    ColourDepth depth;
    Canvas canvas;

    /* Redefining a pair recolours the screen, so each is defined once for a theme. */
    Theme theme;
    Palette palette;
    Colour same_as[COLOUR_COUNT];          /* the first colour with this one's value */
    int pairs[COLOUR_COUNT][COLOUR_COUNT]; /* by ink and paper; 0 until first used */
    int pair_count;
};

static void send_mouse_mode(const Terminal *terminal, const char *mode) {
    if (terminal->mouse) {
        fputs(mode, stdout);
        fflush(stdout);
    }
}

static ColourDepth start_colours(void) {
    if (!has_colors() || start_color() != OK || COLORS < 8)
        return DEPTH_NONE;
    use_default_colors(); /* or white on black would be taken for the terminal's own colours */
    if (COLORS >= 1 << 24)
        return DEPTH_DIRECT;
    return COLORS >= 256 ? DEPTH_256 : DEPTH_8;
}

/* The Linux console's fonts and hardware terminals lack braille, whatever the locale. */
static bool shows_unicode(void) {
    return word_matches(nl_langinfo(CODESET), "UTF-8") && strcmp(termname(), "linux") != 0 &&
           strncmp(termname(), "vt1", 3) != 0 && strncmp(termname(), "vt2", 3) != 0;
}

static bool start(Terminal *terminal, TerminalWishes wishes, Failure *failure) {
    const char *no_colour = getenv("NO_COLOR");
    const bool coloured = !no_colour || !no_colour[0];
    if (!isatty(STDOUT_FILENO))
        return fail_system(failure, "standard output is not a terminal");
    terminal->input = wishes.piped ? fopen("/dev/tty", "r") : stdin;
    if (!terminal->input || !isatty(fileno(terminal->input)))
        return fail_system(failure, "standard input is not a terminal");
    setlocale(LC_CTYPE, "");
    use_env(FALSE);
    use_tioctl(TRUE);
    if (!terminfo_prepare(coloured, failure))
        return false;
    terminal->screen = newterm(NULL, stdout, terminal->input);
    if (!terminal->screen)
        return fail_system(failure, "ncurses cannot start on this terminal");
    terminal->depth = coloured ? start_colours() : DEPTH_NONE;
    terminal->canvas.ascii = wishes.ascii || !shows_unicode();
    terminal->canvas.shaded = terminal->canvas.ascii || terminal->depth < DEPTH_256;
    terminal->mouse = wishes.mouse && tigetstr("kmous");
    keyboard_set_up();
    curs_set(0);
    terminal_repaint(terminal);
    return true;
}

Terminal *terminal_open(TerminalWishes wishes, Failure *failure) {
    Terminal *terminal = calloc(1, sizeof *terminal);
    if (terminal ? start(terminal, wishes, failure) : fail_memory(failure))
        return terminal;
    text_append(failure->text, sizeof failure->text, "; terrace run works without a terminal");
    terminal_close(terminal);
    return NULL;
}

static void restore(const Terminal *terminal) {
    send_mouse_mode(terminal, MOUSE_OFF);
    endwin();
}

void terminal_close(Terminal *terminal) {
    if (!terminal)
        return;
    if (terminal->screen) {
        restore(terminal);
        delscreen(terminal->screen);
    }
    if (terminal->input && terminal->input != stdin)
        fclose(terminal->input);
    canvas_release(&terminal->canvas);
    free(terminal);
}

int terminal_descriptor(const Terminal *terminal) {
    return fileno(terminal->input);
}

Canvas *terminal_begin_frame(Terminal *terminal) {
    return canvas_reset(&terminal->canvas, COLS, LINES) ? &terminal->canvas : NULL;
}

static void adopt_theme(Terminal *terminal, const Theme *theme) {
    terminal->theme = *theme;
    terminal->palette = palette_make(theme, terminal->depth);
    for (int colour = 0; colour < COLOUR_COUNT; colour++) {
        Colour first = 0;
        while (terminal->palette.values[first] != terminal->palette.values[colour])
            first++;
        terminal->same_as[colour] = first;
    }
    memset(terminal->pairs, 0, sizeof terminal->pairs);
    terminal->pair_count = 0;
    clearok(curscr, TRUE);
}

static int pair_of(Terminal *terminal, Colour foreground, Colour background) {
    int *pair = &terminal->pairs[foreground][background];
    if (*pair == 0 && terminal->depth != DEPTH_NONE && terminal->pair_count + 1 < COLOR_PAIRS) {
        *pair = ++terminal->pair_count;
        init_extended_pair(*pair, (int)terminal->palette.values[foreground],
                           (int)terminal->palette.values[background]);
    }
    return *pair;
}

static void send_cell(Terminal *terminal, int x, int y, const Cell *cell) {
    const Style style = cell->style;
    const Colour background = terminal->same_as[style.paper];
    Colour foreground = terminal->same_as[style.ink];
    wchar_t glyphs[] = {(wchar_t)cell->glyph, (wchar_t)cell->accent, 0};
    attr_t attributes = (style.bold ? A_BOLD : 0) | (style.reverse ? A_REVERSE : 0);
    /* Blanks all look alike, which lets ncurses skip and repeat them. */
    if (cell->glyph == ' ' && !cell->accent && !style.reverse) {
        foreground = terminal->same_as[ROLE_TEXT];
        attributes = A_NORMAL;
    }
    int pair = pair_of(terminal, foreground, background);
    cchar_t character;
    if (setcchar(&character, glyphs, attributes, 0, &pair) == OK)
        mvadd_wch(y, x, &character);
}

void terminal_show_frame(Terminal *terminal, const Theme *theme) {
    const Canvas *canvas = &terminal->canvas;
    if (memcmp(theme, &terminal->theme, sizeof *theme) != 0)
        adopt_theme(terminal, theme);
    for (int y = 0; y < canvas->h; y++)
        for (int x = 0; x < canvas->w; x++)
            if (canvas_cell(canvas, x, y)->glyph)
                send_cell(terminal, x, y, canvas_cell(canvas, x, y));
    refresh();
}

void terminal_suspend(Terminal *terminal) {
    struct sigaction ours;
    restore(terminal);
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
    refresh();
    terminal_repaint(terminal);
}

void terminal_repaint(Terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
    send_mouse_mode(terminal, MOUSE_ON);
}
