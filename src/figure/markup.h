/* The words of a figure. One string serves both character cells and print.
 *
 *   $...$         mathematics: in print, letters are italic, - is a minus and 2e-4 is 2×10⁻⁴
 *   _{..} ^{..}   a subscript and a superscript, in mathematics; two letters or more are upright
 *   {a|b}         a in cells and b in print, outside mathematics
 *   \c            the character c itself
 *
 * So "$P$($x_{2}$) ~ $t^{-1/2}$" reads "P(x2) ~ t^-1/2" in cells. A user's text goes through
 * markup_escape, or figure_literal, and so stays as it was typed. */
#ifndef FIGURE_MARKUP_H
#define FIGURE_MARKUP_H

#include <stdbool.h>
#include <stddef.h>

/* The Ehrlich-Schwoebel length, as the flag spells it and as the paper prints it. */
#define MARKUP_LES "{les|$ℓ_{ES}$}"

typedef enum { SCRIPT_NONE, SCRIPT_SUB, SCRIPT_SUPER } Script;

/* A piece of text in one style. It has no terminator, and no markup of any kind. */
typedef struct {
    const char *text;
    size_t length;
    bool italic;
    Script script;
} TextRun;

typedef void TextRunSink(void *context, TextRun run);

/* For print: hands the runs to the sink in order. NULL has none. */
void markup_runs(const char *markup, TextRunSink *sink, void *context);

enum { PLAIN_CAPACITY = 512 };
typedef struct {
    char text[PLAIN_CAPACITY];
} PlainText;

/* For character cells. NULL gives "". A longer text is cut between characters. */
PlainText markup_plain(const char *markup);

/* Markup that reads as this text. It needs at most 2 strlen(text) + 1 bytes. */
void markup_escape(const char *text, char *markup);

#endif
