/* Every layout, drawn at seeded random sizes from the real feeds, without a terminal. */
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "support/models.h"
#include "support/scratch.h"
#include "support/states.h"
#include "ui/screen.h"

static const char *const SCENES[] = {"g200\r",
                                     "L2\rl0\rg9\rG",
                                     "L300\rssg3\rcc",
                                     "g1e12\rcaGp]p]p>pm\t\tz",
                                     "L6\rdg40\rw..p]pN",
                                     "zL9\rdvvaaaGg90\r",
                                     "L5\rdlinf\ri\t\tz",
                                     "L8\rb",
                                     "L4\rdlinf\rba",
                                     "T\r\r\r\r",
                                     "?",
                                     "o",
                                     "ofig4\r",
                                     "L7\rSSSg30\rw..",
                                     "L6\rSSSSSg9\rpSpm\t\tz",
                                     "L7\rSe  ",
                                     "L9\rSSSM",
                                     "L8\rM\t\t\t\t\t\t3\r\rg20\rvw.",
                                     "L8\rM\t\t\t\t\t\t4\r\r..",
                                     "L5\rdM\t\t\t\t\t2\t5\r\r",
                                     "x"};

static bool lies_in_body(const Canvas *canvas, Rect rect) {
    return rect_is_empty(rect) || (rect.x >= 0 && rect.y > 0 && rect.y + rect.h < canvas->h &&
                                   rect.x + rect.w <= canvas->w);
}

/* A picture would hide any text under it. */
static void check_places(const Canvas *canvas, const Screen *screen) {
    for (int i = 0; i < screen->hotspots.count; i++)
        require(lies_in_body(canvas, site_grid_rect(&screen->hotspots.spots[i].cells.map)));
    for (int i = 0; i < screen->pane_count; i++) {
        const Rect pane = screen->panes[i].rect;
        require(lies_in_body(canvas, pane));
        for (int cell = 0; cell < pane.w * pane.h; cell++)
            require(canvas_cell(canvas, pane.x + cell % pane.w, pane.y + cell / pane.w)->glyph ==
                    ' ');
    }
}

TEST(whatever_can_be_clicked_lies_between_header_and_footer) {
    gsl_rng *generator = seeded_generator(11);
    Canvas canvas = {0};
    require(setlocale(LC_CTYPE, "C.UTF-8"));
    for (size_t scene = 0; scene < COUNT(SCENES); scene++) {
        const State *shown = state_after(SCENES[scene]);
        for (int trial = 0; trial < 90; trial++) {
            Screen screen = {.pixels = trial % 3 == 1};
            const bool huge = trial % 30 == 0;
            canvas.shaded = canvas.ascii = trial % 7 == 3;
            require(canvas_reset(&canvas, 1 + (int)gsl_rng_uniform_int(generator, huge ? 500 : 180),
                                 1 + (int)gsl_rng_uniform_int(generator, huge ? 150 : 56)));
            check_context("scene %zu at %dx%d", scene, canvas.w, canvas.h);
            screen_draw(&canvas, shown, &screen);
            check_places(&canvas, &screen);
            screen_release(&screen);
            for (int i = 0; i < canvas.w * canvas.h; i++)
                require(text_printable(canvas.cells[i].glyph) == canvas.cells[i].glyph &&
                        canvas.cells[i].style.ink < COLOUR_COUNT);
        }
    }
    canvas_release(&canvas);
    gsl_rng_free(generator);
}

TEST(nothing_is_cut_short_at_80_by_24_or_160_by_48) {
    Canvas canvas = {0};
    require(setlocale(LC_CTYPE, "C.UTF-8"));
    for (size_t i = 0; i < 2 * COUNT(SCENES); i++) {
        Screen screen = {0};
        require(canvas_reset(&canvas, i % 2 ? 160 : 80, i % 2 ? 48 : 24));
        screen_draw(&canvas, state_after(SCENES[i / 2]), &screen);
        for (int cell = 0; cell < canvas.w * canvas.h; cell++) {
            check_context("scene %zu, %d wide, row %d, column %d", i / 2, canvas.w, cell / canvas.w,
                          cell % canvas.w);
            require(canvas.cells[cell].glyph != U'…');
        }
    }
    canvas_release(&canvas);
}

TEST(a_pins_curve_is_its_own_models) {
    const State *shown = state_after("L9\rl2\rpL12\rg50\r");
    const terrace_model pinned = model_of(1, 9, 2, TERRACE_INTERACTING, "stationary");
    const ComparedModel *pin = &state_results(shown)->pins[0];
    Oracle oracle = oracle_start(&pinned);
    require(pin->when && pin->when->count > 50);
    for (int t = 1; t <= 50; t++) {
        oracle_step(&oracle);
        assert_close(pin->when->values[t], oracle.met, PROMISED);
    }
    oracle_free(&oracle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(whatever_can_be_clicked_lies_between_header_and_footer),
        scratch_test(nothing_is_cut_short_at_80_by_24_or_160_by_48),
        scratch_test(a_pins_curve_is_its_own_models),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
