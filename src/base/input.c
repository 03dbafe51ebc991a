#include "base/input.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/text.h"

static const size_t MAX_BYTES = (size_t)INPUT_MAX_MIB << 20;

static bool read_stream(FILE *stream, char **bytes, size_t *size, Failure *failure) {
    struct stat facts;
    const bool sized = fstat(fileno(stream), &facts) == 0 && S_ISREG(facts.st_mode);
    for (size_t known = sized ? (size_t)facts.st_size : 0; known <= MAX_BYTES; known = *size) {
        const size_t wanted = 4096 + known + *size;
        const size_t capacity = wanted > MAX_BYTES ? MAX_BYTES + 1 : wanted;
        char *grown = realloc(*bytes, capacity + 1);
        if (!grown)
            return fail_memory(failure);
        *bytes = grown;
        *size += fread(grown + *size, 1, capacity - *size, stream);
        grown[*size] = '\0';
        if (*size < capacity)
            return !ferror(stream) || fail(failure, "cannot be read: %s", strerror(errno));
    }
    return fail(failure, "too large: the limit is %d MiB", INPUT_MAX_MIB);
}

const char *input_source(const char *path) {
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

bool input_read(const char *path, char **bytes, size_t *size, Failure *failure) {
    *bytes = NULL;
    *size = 0;
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    const bool read = stream ? read_stream(stream, bytes, size, failure)
                             : fail(failure, "cannot be opened: %s", strerror(errno));
    if (stream && stream != stdin)
        fclose(stream);
    if (read)
        return true;
    free(*bytes);
    *bytes = NULL;
    return fail_at(failure, "%s", input_source(path));
}

/* Our files start with ASCII, so a zero byte there shows UTF-16 even without a mark. */
static const char *wide_encoding(const unsigned char *bytes, size_t size) {
    if (size < 2)
        return NULL;
    if ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] && !bytes[1]))
        return size >= 4 && !bytes[2] && !bytes[3] ? "UTF-32LE" : "UTF-16LE";
    return (bytes[0] == 0xfe && bytes[1] == 0xff) || (!bytes[0] && bytes[1]) ? "UTF-16BE" : NULL;
}

/* Replaces *text, of *size bytes, with its UTF-8 form. */
static bool convert(const char *encoding, char **text, size_t *size, Failure *failure) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return fail_system(failure, "this system cannot read %s: save it as UTF-8", encoding);
    char *converted = calloc(*size + 1, 3);
    char *from = *text;
    char *to = converted;
    size_t left = *size;
    size_t room = 3 * left;
    const bool whole = converted && iconv(converter, &from, &left, &to, &room) != (size_t)-1;
    iconv_close(converter);
    if (!whole) {
        free(converted);
        return fail(failure, "byte %zu: not UTF-8 or %s text", *size - left + 1, encoding);
    }
    free(*text);
    *text = converted;
    *size = (size_t)(to - converted);
    return true;
}

/* Text that is mostly not UTF-8 is in the first code page that has a character for every byte. */
static bool convert_unless_utf8(char **text, size_t *size, Failure *failure) {
    size_t sequences = 0; /* characters of several bytes */
    size_t strays = 0;    /* bytes that are not UTF-8 */
    size_t first_stray = 0;
    for (const char *at = *text; *at;) {
        const char *start = at;
        if (text_next(&at) == TEXT_REPLACEMENT && at == start + 1 && strays++ == 0)
            first_stray = (size_t)(at - *text);
        sequences += at > start + 1;
    }
    if (strays > 0 && sequences >= strays)
        return fail(failure, "byte %zu is not UTF-8, though other text in the file is: retype it",
                    first_stray);
    return strays == 0 || convert("WINDOWS-1252", text, size, failure) ||
           convert("WINDOWS-1250", text, size, failure) ||
           convert("ISO-8859-1", text, size, failure);
}

bool input_decode(const char *bytes, size_t size, char **text, Failure *failure) {
    static const char BYTE_ORDER_MARK[] = "\ufeff";
    *text = calloc(size + 1, 1);
    if (!*text)
        return fail_memory(failure);
    memcpy(*text, bytes, size);
    const char *wide = wide_encoding((const unsigned char *)bytes, size);
    if (!(wide ? convert(wide, text, &size, failure) : convert_unless_utf8(text, &size, failure)))
        return false;
    if (strlen(*text) != size)
        return fail(failure, "not text: byte %zu is zero", strlen(*text) + 1);
    const char *rest = *text;
    while (text_starts_with(rest, BYTE_ORDER_MARK))
        rest += strlen(BYTE_ORDER_MARK);
    memmove(*text, rest, strlen(rest) + 1);
    return true;
}
