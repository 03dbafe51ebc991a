/* Tables as programs and people write them, read by the real binary. */
#include <stdlib.h>
#include <string.h>

#include "support/program.h"

#define PREDICT                                                                                    \
    "predict a.csv --shape square --spacing 0.5 --les 9 --flux 1 --dose 1 --diffusion 1e6 "

/* A table, and up to three things that its remarks must say; NULL first if there are to be none. */
typedef struct {
    const char *text;
    const char *said[3];
} Case;

static const char *remarks_of(const cJSON *result) {
    const char *all = "";
    const cJSON *remark = NULL;
    cJSON_ArrayForEach(remark, item_at(result, "remarks")) {
        if (strstr(remark->valuestring, "row") || strstr(remark->valuestring, "Column"))
            all = format_text("%s%s\n", all, remark->valuestring);
    }
    return all;
}

/* Every table holds three islands, of 12.5, 20 and 31 nm², of which the last two are covered. */
static void check_cases(const Case *cases, size_t count) {
    static const double AREAS[] = {12.5, 20, 31};
    for (size_t i = 0; i < count; i++) {
        check_context("%s", cases[i].text);
        write_file("a.csv", cases[i].text);
        const cJSON *result = json_of(PREDICT);
        require(cJSON_GetArraySize(item_at(result, "rows")) == COUNT(AREAS));
        for (size_t row = 0; row < COUNT(AREAS); row++) {
            assert_close(number_at(result, format_text("rows.%zu.sites", row)), AREAS[row] / 0.25,
                         ROUNDING);
            require(number_at(result, format_text("rows.%zu.observed", row)) == (row > 0));
        }
        if (!cases[i].said[0])
            assert_string_equal(remarks_of(result), "");
        for (size_t j = 0; j < COUNT(cases[i].said) && cases[i].said[j]; j++)
            assert_contains(remarks_of(result), cases[i].said[j]);
    }
}

TEST(a_header_one_cell_short_stands_over_the_data_and_not_the_names) {
    static const Case CASES[] = {
        {"\"area\"\t\"h\"\t\"covered\"\n\"1\"\t12."
         "5\t0\tFALSE\n\"4\"\t20\t1\tTRUE\n\"3\"\t31\t1\tTRUE\n",
         {"rows' names"}},
        {"\"area\" \"covered\" \"note\"\n\"a b\" 12.5 F \"5\\\" tip, new\"\n\"c\" 20 T \"\"\n\"d\" "
         "31 T NA\n",
         {"rows' names", "\"note\""}},
        {"area\tcovered\n2\t12.5\t0\n7\t20\t1\n5\t31\t1\n", {"rows' names"}},
        {"area,covered\n1,12.5,0\n2,20,1\n3,31,1\n", {"rows' names"}},
        {"   area  covered\n0  12.5    False\n1  20.0     True\n2  31.0     True\n\n[3 rows x 2 "
         "columns]\n",
         {"rows' names", "row 6"}},
        {"#\tarea\tcovered\n12.5\t0\n20\t1\n31\t1\n", {NULL}},
        {"#\tarea\tcovered\n1\t12.5\t0\n2\t20\t1\n3\t31\t1\n", {"\"#\""}},
        {"area,covered\n12.5,0,\n20,1,\n31,1,\n", {NULL}},
        {"area\tcovered\n12.500,\t0\n20.000,\t1\n31.000,\t1\n", {NULL}},
        {"area,covered\n12.5,0,ok\n20,1,ok\n31,1,blurred\n", {"column C"}}};
    check_cases(CASES, COUNT(CASES));
}

TEST(a_row_that_may_be_a_formula_is_used_and_named) {
    static const char *const ENDINGS[] = {"63.5,1\n", "21.17,1\n", "63.5,1\n5,0\n", "22,1\n", NULL};
    for (const char *const *ending = ENDINGS; *ending; ending++) {
        check_context("%s", *ending);
        write_file("a.csv", format_text("area,covered\n12.5,0\n20,1\n31,1\n%s", *ending));
        const cJSON *result = json_of(PREDICT);
        require(cJSON_GetArraySize(item_at(result, "rows")) >= 4);
        if (ending[1])
            assert_contains(remarks_of(result), "sum or mean of those above it, in row 5");
        else
            require(!strstr(remarks_of(result), "sum or mean"));
    }
}

TEST(summaries_and_comments_are_passed_over_and_named) {
    static const Case CASES[] = {
        {" ,Label,Area,covered\n1,,12.5,0\n2,,20,1\n3,,31,1\n4,Mean,21.2,0.667\n5,SD,9.3,0.577\n6,"
         "Min,12.5,0\n7,Max,31,1\n",
         {"summary", "row 5 (4 Mean", "row 8 (7 Max"}},
        {"scan,area,islands,covered\na,12.5,1,0\na "
         "Total,12.5,1,0\nb,20,1,1\nb,31,1,1\nTOTAL:,21,3,2\n",
         {"row 3", "row 6"}},
        {"area,islands,covered\n12.5,1,0\n20,1,1\n31,1,1\n21,3,2\n", {"summary", "row 5"}},
        {"area,covered\n12.5,0\n20,1\n31,1\nStd. Dev.,0.6\n", {"row 5"}},
        {"area,covered,by\n12.5,0,Ann\n20,1,Max\n31,1,Max\n", {"\"by\""}},
        {"area,covered,kind\n12.5,0,mean\n20,1,mean\n31,1,mean\n", {"\"kind\""}},
        {"id,area,covered\na,12.5,0\n# b,50,0\nc,20,1\n%d,60,0\ne,31,1\n",
         {"comment", "row 3", "row 5"}},
        {"area,covered\n#50,0\n12.5,0\n20,1\n31,1\n", {"comment", "row 2"}},
        {"id,area,covered\n#1,12.5,0\n#2,20,1\n#3,31,1\nSum,63.5,2\n", {"row 5"}},
        {"area,covered,,\n12.5,0,,\n20,1,Mean,21.2\n31,1,SD,9.3\n", {"Column"}},
        {"n,area,covered\n1,12.5,0\n2,20,1\n3,31,1\nAverage "
         "area,21.2,1\nSTDEV.S,9.3,0\nN,3,1\nΣ,63.5,1\n",
         {"row 5", "row 6", "row 8"}},
        {"area,covered\n12.5,N\n20,Y\n31,Y\n\n63.5,Y\n21.17,Y\n", {"summary", "row 6", "row 7"}},
        {"Run 7\narea,covered\n12.5,0\narea,covered\n20,1\n31,1\nCounted twice\n",
         {"above the header: row 1", "row 4", "row 7 (Counted twice)"}}};
    check_cases(CASES, COUNT(CASES));
}

TEST(a_stray_quote_swallows_no_rows) {
    static const Case CASES[] = {
        {"area,covered,note\n12.5,0,\"big\" scan\n20,1,\n31,1,\"ok\"\n", {"note"}},
        {"area,covered,note\n12.5,0,\"big\n20,1,\n31,1,5\"\n", {"note"}},
        {"area,covered,note\n12.5,0,new tip\n20,1,\"\n31,1,\"\n", {"note"}},
        {"note,area,covered\n\"big\" scan,12.5,0\n\"a \"b\" c, d\",20,1\n\"e\"\"\",31,\"1\"\n",
         {"note"}},
        {"area,note,covered\n12.5,\"one\n2, three\",0\n20,,1\n31,,1\n",
         {"several lines in row 2"}}};
    check_cases(CASES, COUNT(CASES));
}

TEST(blanks_part_columns_and_a_header_may_be_parted_otherwise) {
    static const Case CASES[] = {
        {"# area covered\n1.25e+01 0.0e+00\n2.0e+01 1.0e+00\n3.1e+01 1.0e+00\n", {NULL}},
        {"% area covered\n   1.2500000e+01   0.0000000e+00\n   2.0e+01   1\n   3.1e+01\t1\n",
         {NULL}},
        {"# area covered\n# area (A^2)  covered\n1250 0\n2000 1\n3100 1\n", {"row 1"}},
        {"# area, covered\n12.5 0\n20 1\n31 1\n", {NULL}},
        {"# area covered\n12.5,0\n20,1\n31,1\n", {NULL}},
        {"No\t\tArea[nm²]\t\tcovered\n\n1\t12.5\t0\n2\t20\t1\n3\t31\t1\n", {"\"No\""}},
        {"area h covered\n12.5 2 0\n50 1\n20 2 1\n31 2 1\n", {"missing: row 3"}},
        {"| area | covered |\n|---|---|\n| 12.5 | no |\n| 20 | yes |\n| 31 | yes |\n", {"row 2"}}};
    check_cases(CASES, COUNT(CASES));
}

TEST(units_and_comments_may_have_rows_of_their_own) {
    static const Case CASES[] = {
        {"Area\tCovered\nÅ\\+(2)\t\nfrom STM\tsecond layer\n1250\t0\n2000\t1\n3100\t1\n",
         {"row 3"}},
        {"Area\tCovered\nfrom STM\t2nd layer\nÅ²\tyes/no\n1250\t0\n2000\t1\n3100\t1\n", {"row 2"}},
        {"Å²\t\nArea\tCovered\n1250\t0\n2000\t1\n3100\t1\n", {NULL}},
        {"A(X)\tB(Y)\nArea\tCovered\n12.5\t0\n20\t1\n31\t1\n", {"row 1"}},
        {"# area covered\n# A2 -\n1250 0\n2000 1\n3100 1\n", {NULL}},
        {"Area (micron^2),covered\n12.5e-6,0\n20e-6,1\n31e-6,1\n", {NULL}},
        {"Area in square micrometres,covered\n12.5e-6,0\n20e-6,1\n31e-6,1\n", {NULL}},
        {"\"Area..Å.2.\";\"covered\"\n1250,0;FALSCH\n2000;WAHR\n3100;WAHR\n", {NULL}},
        {"A_0 [m<sup>2</sup>]\tr_eq\tcovered\n12.5e-18\t1\t0\n20e-18\t1\t1\n31e-18\t1\t1\n",
         {"r_eq"}}};
    check_cases(CASES, COUNT(CASES));
}

TEST(a_missing_value_costs_its_row_and_an_error_costs_nothing) {
    static const Case CASES[] = {
        {"area,covered\n12.5,0\n9,NA\nNaN,1\n20,1\n--,0\n9,\n#N/A,1\n31,1\n",
         {"row 3 (covered), row 4 (area), row 6 (area), row 7 (covered), row 8"}},
        {"id,area,covered\n1,12.5,0\n2,,\n3,20,1\n4,31,1\n", {"missing: row 3"}},
        {"area,islands,covered,dose\n12.5,1,0,\n9,0,0,\n20,1,1,\n31,1,1,\n",
         {"0 islands: row 3", "\"dose\""}},
        {"area,covered\n12.5 ± 0.5,0\n(2000+/-5) A2,1\n31.0(5),1\n", {"error in row 2"}},
        {"area covered\n12.5 +- 3% 0\n20 ±1 1\n31±1 1\n", {"error in row 2"}}};
    check_cases(CASES, COUNT(CASES));
}

TEST(a_single_column_may_have_row_names_or_decimal_commas) {
    static const char *const TEXTS[] = {"area\n125,5\n201\n", "\"area\"\n\"1\" 125.5\n\"2\" 201\n",
                                        "area\n1 125.5\n2 201\n",
                                        "Flux,1\n# Tops\n# Top area (nm2)\n125.5\nnan\n201\n"};
    for (size_t i = 0; i < COUNT(TEXTS); i++) {
        write_file("a.csv", TEXTS[i]);
        const cJSON *result = json_of(PREDICT);
        require(cJSON_GetArraySize(item_at(result, "rows")) == 2);
        assert_close(number_at(result, "rows.0.sites"), 125.5 / 0.25, ROUNDING);
    }
}

TEST(a_bare_sum_below_a_column_is_no_island_but_a_short_series_is_whole) {
    write_file("a.csv", "area\n11\n14\n12\n19\n30\n16\n102\n");
    assert_contains(remarks_of(json_of(PREDICT)), "summary of other rows: row 8");
    write_file("a.csv", "area\n10\n20\n30\n60\n30\n");
    require(cJSON_GetArraySize(item_at(json_of(PREDICT), "rows")) == 5);
}

TEST(a_long_list_of_rows_is_summarised_in_the_text_too) {
    const char *text = output_of(
        "{ echo area,covered; seq 500 | sed s/.*/9,NA/; echo 20,1; } >a.csv; terrace " PREDICT
        "| tr -s ' \\n' ' '");
    assert_contains(text, "row 2 (covered)");
    assert_contains(text, "up to row 501, 500 in all");
}

TEST(nonsense_and_doubt_are_refused_with_their_place) {
    static const char *const CASES[][3] = {
        {"area,covered\n20,1\nabc,1\n", "row 3, column A", "not a number"},
        {"area,covered\n20,1\n30,none\n", "row 3, column B", "yes or no"},
        {"area\n20\nabc\n", "row 3, column A", "not a number"},
        {"area,covered\n20 ± x,1\n", "row 2, column A", "± x"},
        {"area,covered\n9.8e-18,1\n", "nm² was assumed", "area (m2)"},
        {"area,covered\npixel^2,\n20,1\n", "row 2, column A", "not a unit"},
        {"area (nm2),covered\nA2,\n20,1\n", "row 2, column A", "heading"},
        {"area covered h\n20 1 0\narea h covered\n30 0 1\n", "row 3", "differs"},
        {"area\tcovered\tnote\n3\t1\t0\tok\n7\t1\t1\tok\n", "row 2, column D", "names"},
        {"area,covered\n20,NA\nNA,1\n", "row 3", "no row is whole"}};
    for (size_t i = 0; i < COUNT(CASES); i++) {
        check_context("%s", CASES[i][0]);
        write_file("a.csv", CASES[i][0]);
        assert_refused("terrace " PREDICT, 2, CASES[i][1], CASES[i][2]);
    }
}

TEST(a_number_of_any_length_is_read_to_the_last_bit) {
    static const char DIGITS[] = "97.53186420975318642";
    const char *text = "sites,covered\n";
    for (int length = 1; length < (int)sizeof DIGITS; length++)
        text = format_text("%s%.*s,0\n", text, length, DIGITS);
    write_file("a.csv", text);
    const cJSON *result = json_of(PREDICT);
    for (int length = 1; length < (int)sizeof DIGITS; length++)
        require(number_at(result, format_text("rows.%d.sites", length - 1)) ==
                strtod(format_text("%.*s", length, DIGITS), NULL));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_header_one_cell_short_stands_over_the_data_and_not_the_names),
        scratch_test(summaries_and_comments_are_passed_over_and_named),
        scratch_test(a_stray_quote_swallows_no_rows),
        scratch_test(blanks_part_columns_and_a_header_may_be_parted_otherwise),
        scratch_test(units_and_comments_may_have_rows_of_their_own),
        scratch_test(a_missing_value_costs_its_row_and_an_error_costs_nothing),
        scratch_test(a_single_column_may_have_row_names_or_decimal_commas),
        scratch_test(a_bare_sum_below_a_column_is_no_island_but_a_short_series_is_whole),
        scratch_test(a_row_that_may_be_a_formula_is_used_and_named),
        scratch_test(a_long_list_of_rows_is_summarised_in_the_text_too),
        scratch_test(nonsense_and_doubt_are_refused_with_their_place),
        scratch_test(a_number_of_any_length_is_read_to_the_last_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
