/* What a drawing does to the session's model. */
#include "scenes/shared_keys.h"
#include "support/program.h"
#include "support/states.h"
#include "ui/keys.h"

static const char *start_of(const State *shown) {
    return format_text("%s", parameter_text(&shown->stage.session.model, SETTING_START).text);
}

/* Three sites of a square of four. The cursor is on 2,2, which joins the other two. */
static State *drawing_a_corner(const char *start) {
    State *shown = state_after("L2\rd");
    require(apply_setting(&shown->stage, &PARAMETERS[SETTING_START], start));
    state_press(shown, "e ");
    keys_dispatch(shown, (Event){.key = INPUT_RIGHT}, &(Hotspots){0});
    keys_dispatch(shown, (Event){.key = INPUT_UP}, &(Hotspots){0});
    require(trc_terrace_sites(&shown->stage.session.model) == 3);
    return shown;
}

TEST(a_start_leaves_a_site_that_is_erased_and_the_footer_says_so) {
    State *shown = state_after("L2\rd");
    require(apply_setting(&shown->stage, &PARAMETERS[SETTING_START], "1,1,2,2"));
    state_press(shown, "e ");
    assert_string_equal(start_of(shown), "1,2,2,2");
    assert_contains(shown->stage.message.text, "The start has moved to 1,2,2,2");
}

TEST(a_draft_that_was_never_in_use_does_not_move_the_start) {
    State *shown = drawing_a_corner("2,2,2,1");
    state_press(shown, "  ");
    assert_string_equal(start_of(shown), "2,2,2,1");
    assert_string_equal(shown->stage.message.text, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_start_leaves_a_site_that_is_erased_and_the_footer_says_so),
        scratch_test(a_draft_that_was_never_in_use_does_not_move_the_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
