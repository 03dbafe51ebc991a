#include "paint/cells/symbols.h"

/* A cell has two dots across, which is too few to show more than these three. */
typedef enum { DRAWN_SOLID, DRAWN_DASHED, DRAWN_DOTTED } DrawnDash;

/* The colour of the other interaction mode tells it apart, and dashes would only roughen it. */
static DrawnDash drawn_dash(LineStyle style) {
    if (style.tag || style.thick || style.dash == LINE_SOLID || style.role == ROLE_OTHER)
        return DRAWN_SOLID;
    return style.dash == LINE_DOTTED ? DRAWN_DOTTED : DRAWN_DASHED;
}

const char *dash_pattern(LineStyle style) {
    static const char *const patterns[] = {"#", "####..", "#.."};
    return patterns[drawn_dash(style)];
}

char line_character(LineStyle style) {
    if (style.tag)
        return style.tag;
    return (char)(style.thick ? '*' : "+o."[drawn_dash(style)]);
}

Label line_sample(const Canvas *canvas, LineStyle style) {
    static const char *const samples[] = {"⠒⠒", "⠒⠂", "⠂⠐"};
    if (style.tag || canvas->ascii)
        return label_of("%c", line_character(style));
    return label_of("%s", style.thick ? "⠶⠶" : samples[drawn_dash(style)]);
}

Style line_sample_style(LineStyle style) {
    return style.tag ? badge(style.role) : bold(style.role);
}

uint32_t dot_glyph(LineStyle style) {
    static const uint32_t glyphs[LINE_DASH_COUNT] = {U'●', U'■', U'▲', U'◆', U'▼', U'○'};
    return glyphs[style.dash];
}

uint32_t fill_glyph(Fill fill) {
    static const uint32_t glyphs[] = {
        [FILL_SOLID] = U'█', [FILL_DARK] = U'▓', [FILL_MEDIUM] = U'▒', [FILL_LIGHT] = U'░'};
    return glyphs[fill];
}

uint32_t mark_glyph(const Mark *mark) {
    static const uint32_t glyphs[] = {
        [MARK_DOT] = U'●',   [MARK_ATOM] = U'●',     [MARK_MEETING] = U'★', [MARK_CURSOR] = '+',
        [MARK_BOUNCE] = '!', [MARK_OVERFLOW] = U'↑', [MARK_ON_X] = U'▲',    [MARK_ON_Y] = U'▶'};
    return mark->kind == MARK_ATOM && mark->tag ? (uint32_t)mark->tag : glyphs[mark->kind];
}

Style mark_style(const Mark *mark) {
    const bool boxed = mark->kind == MARK_ATOM || mark->kind == MARK_MEETING ||
                       mark->kind == MARK_CURSOR || mark->kind == MARK_BOUNCE;
    return boxed ? badge(mark->role) : bold(mark->role);
}
