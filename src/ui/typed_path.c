#include "ui/typed_path.h"

#include <ctype.h>
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/text.h"

/* Reads quotes as a shell does, but only if the text opens with one: "Bob's run" has none. A
 * backslash before a letter or digit is no shell's doing, and stays. */
static void unquote(char *text) {
    const bool quoted = text[0] == '\'' || text[0] == '"';
    char open_quote = '\0';
    char *out = text;
    for (const char *in = text; *in; in++) {
        const bool escapes =
            *in == '\\' && in[1] && open_quote != '\'' &&
            (open_quote ? strchr("\"\\$`", in[1]) != NULL : !isalnum((unsigned char)in[1]));
        if (escapes)
            *out++ = *++in;
        else if (*in == open_quote)
            open_quote = '\0';
        else if (quoted && !open_quote && (*in == '\'' || *in == '"'))
            open_quote = *in;
        else
            *out++ = *in;
    }
    *out = '\0';
}

/* file://host/a%20b becomes /a b. */
static void decode_file_url(char *text) {
    static const char scheme[] = "file://";
    const char *in =
        strncmp(text, scheme, strlen(scheme)) == 0 ? strchr(text + strlen(scheme), '/') : NULL;
    if (!in)
        return;
    for (; *in; in++) {
        if (*in == '%' && isxdigit((unsigned char)in[1]) && isxdigit((unsigned char)in[2])) {
            *text++ = (char)strtol((char[]){in[1], in[2], '\0'}, NULL, 16);
            in += 2;
        } else {
            *text++ = *in;
        }
    }
    *text = '\0';
}

static void expand(const char *typed, size_t length, char path[PATH_MAX]) {
    char text[PATH_MAX];
    snprintf(text, sizeof text, "%.*s", (int)length, typed);
    unquote(text);
    decode_file_url(text);
    const char *home = getenv("HOME");
    const bool tilde = home && text[0] == '~' && (!text[1] || text[1] == '/');
    snprintf(path, PATH_MAX, "%s", tilde ? home : "");
    text_append(path, PATH_MAX, "%s", text + tilde);
}

void path_from_typed(const char *typed, char path[PATH_MAX]) {
    struct stat facts;
    if (lstat(typed, &facts) == 0) {
        snprintf(path, PATH_MAX, "%s", typed);
        return;
    }
    typed += strspn(typed, " ");
    size_t length = strlen(typed);
    while (length > 1 && typed[length - 1] == ' ' && typed[length - 2] != '\\')
        length--;
    expand(typed, length, path);
}

void completions_offer(Completions *completions, const char *prefix, const char *name) {
    if (strncmp(name, prefix, strlen(prefix)) != 0)
        return;
    const char *added = name + strlen(prefix);
    char *common = completions->common;
    if (completions->count++ == 0)
        snprintf(common, sizeof completions->common, "%s", added);
    size_t shared = 0;
    while (common[shared] && common[shared] == added[shared])
        shared++;
    while (shared > 0 && (common[shared] & 0xc0) == 0x80) /* within a character */
        shared--;
    common[shared] = '\0';
    text_append(completions->names, sizeof completions->names, "  %s", name);
}

void completions_offer_files(Completions *completions, const char *typed) {
    char path[PATH_MAX];
    typed += strspn(typed, " ");
    if (strcmp(typed, "~") == 0) {
        completions_offer(completions, "~", "~/");
        return;
    }
    expand(typed, strlen(typed), path);
    const char *prefix = path + path_folder_length(path);
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s", (int)(prefix - path), path);

    struct dirent **entries = NULL;
    const int count = scandir(folder[0] ? folder : ".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if ((name[0] != '.' || prefix[0] == '.') && strncmp(name, prefix, strlen(prefix)) == 0) {
            char whole[PATH_MAX + NAME_MAX + 2];
            struct stat facts;
            snprintf(whole, sizeof whole, "%s%s", folder, name);
            if (stat(whole, &facts) == 0 && S_ISDIR(facts.st_mode))
                text_append(whole, sizeof whole, "/");
            completions_offer(completions, prefix, whole + strlen(folder));
        }
        free(entries[i]);
    }
    free(entries);
}
