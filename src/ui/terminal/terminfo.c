/* Most terminals with 24-bit colour call themselves xterm-256color, and the -direct entries are
 * seldom installed. So the terminal's own entry is written out again, in the compiled form of
 * term(5), with RGB colours, and handed to ncurses in $TERMINFO. */
#include "ui/terminal/terminfo.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <curses.h>
#include <term.h>

#include "base/text.h"

enum {
    MAGIC_32_BIT = 01036,
    DIRECT_COLOURS = 1 << 24,
    DIRECT_PAIRS = 1 << 15,
    ENTRY_BYTES = 16384
};

#define RGB_PARAMETERS "8;2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%dm"

typedef struct {
    size_t size;
    char hex[2 * ENTRY_BYTES + 1];
} Compiled;

/* Little-endian. What overflows is counted but not stored. */
static void put_number(Compiled *entry, long value, int bytes) {
    for (int i = 0; i < bytes; i++, entry->size++)
        if (entry->size < ENTRY_BYTES)
            snprintf(entry->hex + 2 * entry->size, 3, "%02X",
                     (unsigned)((unsigned long)value >> 8 * i & 0xff));
}

static void put_string(Compiled *entry, const char *text) {
    for (size_t i = 0; i <= strlen(text); i++)
        put_number(entry, text[i], 1);
}

static void put_padding(Compiled *entry) {
    put_number(entry, 0, (int)(entry->size % 2));
}

static const char *direct_string(const char *name) {
    static const char *const palette_only[] = {"setf", "setb", "initc", "initp", "oc", NULL};
    if (strcmp(name, "setaf") == 0 || strcmp(name, "setab") == 0)
        return name[4] == 'f' ? "\033[3" RGB_PARAMETERS : "\033[4" RGB_PARAMETERS;
    for (int i = 0; palette_only[i]; i++)
        if (strcmp(name, palette_only[i]) == 0)
            return NULL;
    const char *value = tigetstr(name);
    return (intptr_t)value == -1 ? NULL : value;
}

static long direct_number(const char *name) {
    if (strcmp(name, "colors") == 0)
        return DIRECT_COLOURS;
    return strcmp(name, "pairs") == 0 ? DIRECT_PAIRS : tigetnum(name);
}

/* Returns the size of the string table; with an entry, it also writes the offsets into it. */
static long put_string_offsets(Compiled *entry) {
    long offset = 0;
    for (int i = 0; i < STRCOUNT; i++) {
        const char *value = direct_string(strnames[i]);
        if (entry)
            put_number(entry, value ? offset : -1, 2);
        offset += value ? (long)strlen(value) + 1 : 0;
    }
    return offset;
}

static void compile(Compiled *entry, const char *name) {
    const long header[] = {MAGIC_32_BIT, (long)strlen(name) + 1,  BOOLCOUNT, NUMCOUNT,
                           STRCOUNT,     put_string_offsets(NULL)};
    for (int i = 0; i < LENGTH(header); i++)
        put_number(entry, header[i], 2);
    put_string(entry, name);
    for (int i = 0; i < BOOLCOUNT; i++)
        put_number(entry, tigetflag(boolnames[i]) > 0 && strcmp(boolnames[i], "ccc") != 0, 1);
    put_padding(entry);
    for (int i = 0; i < NUMCOUNT; i++)
        put_number(entry, direct_number(numnames[i]), 4);
    put_string_offsets(entry);
    for (int i = 0; i < STRCOUNT; i++)
        if (direct_string(strnames[i]))
            put_string(entry, direct_string(strnames[i]));
    put_padding(entry);

    /* The extended part: its five counts, one flag that is set, and the offset of the flag's name.
     */
    const long extension[] = {1, 0, 0, 1, sizeof "RGB", 1, 0};
    for (int i = 0; i < LENGTH(extension); i++)
        put_number(entry, extension[i], 2);
    put_string(entry, "RGB");
}

/* GNU screen passes on the variable, but not the colours. */
static bool announces_direct_colour(void) {
    const char *announced = getenv("COLORTERM");
    return tigetnum("colors") >= DIRECT_COLOURS ||
           (tigetnum("colors") >= 8 && announced && !getenv("STY") &&
            (word_matches(announced, "truecolor") || word_matches(announced, "24bit")));
}

static void offer_direct_entry(const char *name) {
    Compiled entry = {0};
    char setting[sizeof "hex:" + sizeof entry.hex];
    compile(&entry, name);
    snprintf(setting, sizeof setting, "hex:%s", entry.hex);
    if (entry.size <= ENTRY_BYTES)
        setenv("TERMINFO", setting, true);
}

bool terminfo_prepare(bool direct, Failure *failure) {
    const char *name = getenv("TERM");
    int error = 0;
    if (!name || !name[0])
        return fail_system(failure, "TERM is not set, so the terminal is unknown");
    if (setupterm(name, STDOUT_FILENO, &error) != OK)
        return fail_system(failure, "TERM=%.60s is unknown here (try TERM=xterm-256color)", name);
    const bool capable = tigetstr("cup");
    if (capable && direct && announces_direct_colour())
        offer_direct_entry(name);
    del_curterm(cur_term);
    return capable || fail_system(failure, "TERM=%.60s cannot move the cursor", name);
}

void terminfo_forbid_scrolling(void) {
    change_scroll_region = scroll_forward = scroll_reverse = parm_index = parm_rindex = NULL;
    insert_line = delete_line = parm_insert_line = parm_delete_line = NULL;
}
