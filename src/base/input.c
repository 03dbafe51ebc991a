#include "base/input.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/text.h"

static const size_t MAX_BYTES = (size_t)INPUT_MAX_MIB << 20;

static bool refuse_size(Failure *failure) {
    return fail(failure, "too large: the limit is %d MiB", INPUT_MAX_MIB);
}

static bool read_stream(FILE *stream, char **bytes, size_t *size, Failure *failure) {
    struct stat facts = {0};
    const bool sized = fstat(fileno(stream), &facts) == 0 && S_ISREG(facts.st_mode);
    if (sized && (uintmax_t)facts.st_size > MAX_BYTES)
        return refuse_size(failure);
    for (size_t capacity = 4096 + (sized ? (size_t)facts.st_size : 0);; capacity *= 2) {
        capacity = capacity > MAX_BYTES ? MAX_BYTES + 1 : capacity;
        char *grown = realloc(*bytes, capacity + 1);
        if (!grown)
            return fail_memory(failure);
        *bytes = grown;
        *size += fread(grown + *size, 1, capacity - *size, stream);
        grown[*size] = '\0';
        if (ferror(stream))
            return fail(failure, "cannot be read: %s", strerror(errno));
        if (*size > MAX_BYTES)
            return refuse_size(failure);
        if (*size < capacity)
            return true;
    }
}

bool input_read(const char *path, char **bytes, size_t *size, Failure *failure) {
    *bytes = NULL;
    *size = 0;
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!stream)
        return fail(failure, "cannot be opened: %s", strerror(errno));
    const bool read = read_stream(stream, bytes, size, failure);
    if (stream != stdin)
        fclose(stream);
    if (!read) {
        free(*bytes);
        *bytes = NULL;
    }
    return read;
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

/* The first that has a character for every byte. Latin-1 always has. */
static bool convert_code_page(char **text, size_t *size, Failure *failure) {
    return convert("WINDOWS-1252", text, size, failure) ||
           convert("WINDOWS-1250", text, size, failure) ||
           convert("ISO-8859-1", text, size, failure);
}

static bool decode_in_place(char **text, size_t size, Failure *failure) {
    static const char mark[] = "\xef\xbb\xbf";
    const char *encoding = wide_encoding((const unsigned char *)*text, size);
    const TextCensus census = text_census(encoding ? "" : *text);
    if (census.strays > 0 && census.sequences >= census.strays)
        return fail(failure, "byte %zu is not UTF-8, though other text in the file is: retype it",
                    census.first_stray + 1);
    if (census.strays > 0 ? !convert_code_page(text, &size, failure)
                          : encoding && !convert(encoding, text, &size, failure))
        return false;
    if (strlen(*text) != size)
        return fail(failure, "not text: byte %zu is zero", strlen(*text) + 1);
    size_t marks = 0;
    while (strncmp(*text + marks, mark, strlen(mark)) == 0)
        marks += strlen(mark);
    memmove(*text, *text + marks, size - marks + 1);
    return true;
}

bool input_decode(const char *bytes, size_t size, char **text, Failure *failure) {
    *text = malloc(size + 1);
    if (!*text)
        return fail_memory(failure);
    memcpy(*text, bytes, size);
    (*text)[size] = '\0';
    if (decode_in_place(text, size, failure))
        return true;
    free(*text);
    *text = NULL;
    return false;
}
