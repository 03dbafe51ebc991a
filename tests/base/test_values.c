/* Numbers, lists and words from text. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "base/values.h"
#include "support/check.h"
#include "support/models.h"

static const Range LES = {0, 1e15, .infinite = true};
static const Range SIZE = {2, 96, .whole = true};

TEST(numbers_are_read_as_people_write_them) {
    static const struct {
        const char *text;
        double value;
    } cases[] = {{"8", 8},        {" 0.5 ", 0.5}, {"+.5", 0.5},      {"1E3", 1000},
                 {"14.", 14},     {"-0", 0},      {"inf", HUGE_VAL}, {"Infinity", HUGE_VAL},
                 {"∞", HUGE_VAL}, {"1e15", 1e15}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Failure failure;
        double value = -1;
        check_context("%s", cases[i].text);
        require(parse_number(cases[i].text, LES, &value, &failure));
        require(value == cases[i].value && !signbit(value));
    }
}

TEST(a_bad_number_is_named_with_its_range) {
    static const char *const cases[][2] = {
        {"", "not a number"},      {"nan", "not a number"},  {"0x10", "not a number"},
        {"8 9", "not a number"},   {"1e", "not a number"},   {"-1", "out of range"},
        {"1e999", "out of range"}, {"2e15", "out of range"}, {"0,5", "decimal point"},
        {"1,000", "has a comma"},  {"-inf", "not a number"}};
    Failure failure;
    double value = 7;
    for (size_t i = 0; i < COUNT(cases); i++) {
        require(!parse_number(cases[i][0], LES, &value, &failure) && value == 7);
        assert_contains(failure.text, cases[i][0]);
        assert_contains(failure.text, cases[i][1]);
        assert_contains(failure.text, "0 to 1e15, or inf");
    }
    require(!parse_number("14.5", SIZE, &value, &failure));
    assert_contains(failure.text, "not a whole number (2 to 96)");
    require(!parse_number("inf", SIZE, &value, &failure));
}

TEST(any_double_reads_back_bit_for_bit) {
    gsl_rng *generator = seeded_generator(5);
    for (int trial = 0; trial < 5000; trial++) {
        const double value =
            ldexp(gsl_rng_uniform(generator) + 0x1p-32 * gsl_rng_uniform(generator),
                  (int)gsl_rng_uniform_int(generator, 2000) - 1060);
        require(strtod(number_exact(value).text, NULL) == value);
    }
    gsl_rng_free(generator);
    assert_string_equal(number_exact(0.1).text, "0.1");
}

TEST(short_numbers_are_rounded) {
    assert_string_equal(number_short(1234.5, 2).text, "1200");
    assert_string_equal(number_short(0.000031, 3).text, "3.1e-5");
    assert_string_equal(number_short(99999, 3).text, "1e5");
    assert_string_equal(number_short(HUGE_VAL, 3).text, "inf");
}

static void assert_list(const char *text, Range range, const double *expected, int count) {
    static NumberList list;
    Failure failure;
    check_context("%s", text);
    require(parse_list(text, range, &list, &failure) && list.count == count);
    assert_memory_equal(list.values, expected, (size_t)count * sizeof *expected);
}

TEST(lists_hold_values_and_equal_ratios) {
    assert_list("0,1, 10,inf", LES, (const double[]){0, 1, 10, HUGE_VAL}, 4);
    assert_list("1:1000:4", LES, (const double[]){1, 10, 100, 1000}, 4);
    assert_list("0,1.0:100:3,inf", LES, (const double[]){0, 1, 10, 100, HUGE_VAL}, 5);
    assert_list("64:4:5", SIZE, (const double[]){64, 32, 16, 8, 4}, 5);
    assert_list("2:4:9", SIZE, (const double[]){2, 3, 4}, 3);
}

TEST(a_bad_list_is_refused) {
    static const char *const cases[][2] = {{"1,,2", "empty item"},
                                           {"1,", "empty item"},
                                           {"1:10", "FROM:TO:COUNT"},
                                           {"0:10:3", "above 0"},
                                           {"1:inf:3", "finite"},
                                           {"1:10:1", "COUNT"},
                                           {"1:10:1e9", "2 to 10000"},
                                           {"0,5:10:3", "decimal comma"},
                                           {"10,1,000", "part of a number"},
                                           {"1;2", "not a number"},
                                           {"1:9:9999,2.0:3:9", "at most 10000"}};
    static NumberList list;
    for (size_t i = 0; i < COUNT(cases); i++) {
        Failure failure;
        require(!parse_list(cases[i][0], LES, &list, &failure));
        assert_contains(failure.text, cases[i][1]);
    }
}

TEST(words_are_matched_loosely_and_misspellings_traced) {
    static const char *const words[] = {"dim", "size", "les", "mode", "start", NULL};
    require(word_matches("Non-Interacting", "noninteracting") &&
            !word_matches("interacting", "noninteracting"));
    require(word_closest("szie", words) == 1 && word_closest("less", words) == 2);
    require(word_closest("dimension", words) == 0 && word_closest("colour", words) == -1);
}

TEST(printable_text_has_no_controls_and_no_broken_characters) {
    char copy[16];
    text_copy_printable(copy, sizeof copy, "a\033[2J\a\302\233\té\377");
    assert_string_equal(copy, "a?[2J?? é\357\277\275");
    text_copy_printable(copy, 4, "ééé");
    assert_string_equal(copy, "é");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_as_people_write_them),
        cmocka_unit_test(a_bad_number_is_named_with_its_range),
        cmocka_unit_test(any_double_reads_back_bit_for_bit),
        cmocka_unit_test(short_numbers_are_rounded),
        cmocka_unit_test(lists_hold_values_and_equal_ratios),
        cmocka_unit_test(a_bad_list_is_refused),
        cmocka_unit_test(words_are_matched_loosely_and_misspellings_traced),
        cmocka_unit_test(printable_text_has_no_controls_and_no_broken_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
