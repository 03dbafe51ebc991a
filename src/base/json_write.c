#include "base/json_write.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/json_text.h"
#include "base/values.h"

JsonDocument json_document(cJSON *root) {
    return (JsonDocument){root, !root};
}

cJSON *json_add(JsonDocument *document, cJSON *parent, const char *key, cJSON *item) {
    if (key ? cJSON_AddItemToObject(parent, key, item) : cJSON_AddItemToArray(parent, item))
        return item;
    cJSON_Delete(item);
    document->broken = true;
    return NULL;
}

bool json_print(const JsonDocument *document, FILE *stream, Failure *failure) {
    char *text = document->broken ? NULL : cJSON_Print(document->root);
    if (!text)
        return fail_memory(failure);
    fputs(text, stream);
    fputc('\n', stream);
    cJSON_free(text);
    return true;
}

bool json_finish(JsonDocument *document, FILE *stream, Failure *failure) {
    const bool printed = json_print(document, stream, failure);
    cJSON_Delete(document->root);
    return printed;
}

/* cJSON's own printing may change the last bit, so numbers go in as ready text. */
cJSON *json_number(double value) {
    if (isnan(value))
        return cJSON_CreateNull();
    return isinf(value) ? cJSON_CreateString("inf") : cJSON_CreateRaw(number_exact(value).text);
}

static bool make_exact(cJSON *number) {
    const double value = number->valuedouble;
    const Label text =
        isinf(value) ? label_of("%.0fe999", copysign(1, value)) : number_exact(value);
    number->type = cJSON_Raw;
    number->valuestring = strdup(text.text);
    return number->valuestring;
}

/* Depth first; `path` holds the containers above the item. */
cJSON *json_exact_copy(const cJSON *item) {
    cJSON *copy = cJSON_Duplicate(item, true);
    cJSON *path[JSON_MAX_DEPTH + 1];
    int depth = 0;
    for (cJSON *at = copy; at || depth > 0;) {
        if (!at) {
            at = path[--depth]->next;
        } else if (cJSON_IsNumber(at) && !make_exact(at)) {
            cJSON_Delete(copy);
            return NULL;
        } else {
            path[depth++] = at;
            at = at->child;
        }
    }
    return copy;
}

static void print_row(FILE *stream, const double *values, double factor, size_t count) {
    fputc('[', stream);
    for (size_t i = 0; i < count; i++)
        fprintf(stream, i ? ", %.17g" : "%.17g", factor * values[i]);
    fputc(']', stream);
}

/* One node for all: a node for each number would take 80 bytes. */
cJSON *json_numbers(const double *values, double factor, size_t rows, size_t columns) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        return NULL;
    if (rows == 0)
        print_row(stream, values, factor, columns);
    for (size_t row = 0; row < rows; row++) {
        fputs(row ? ",\n\t\t\t" : "[\n\t\t\t", stream);
        print_row(stream, values + row * columns, factor, columns);
    }
    fputs(rows ? "]" : "", stream);
    const bool whole = !ferror(stream);
    cJSON *item = fclose(stream) == 0 && whole ? cJSON_CreateRaw(text) : NULL;
    free(text);
    return item;
}
