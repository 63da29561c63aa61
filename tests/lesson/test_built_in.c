/* Every claim of every lesson holds, and fits the screen, wherever the class puts its disks. */
#include <stdio.h>
#include <string.h>

#include "lesson/stage.h"
#include "support/assets.h"
#include "support/awkward.h"
#include "support/desk.h"
#include "support/test.h"
#include "tui/screens/lesson.h"

static Lesson *open_lesson(const char *name)
{
    Error error;
    Lesson *lesson = lesson_built_in(name, &error);
    if (!lesson || !stage_rehearse(lesson, &error))
        fail_msg("%s: %s", name, error.message);
    return lesson;
}

static Stage *set_stage(const Lesson *lesson, size_t step, const Choice *choices)
{
    Error error;
    Stage *stage = stage_new(lesson, step, choices, &error);
    if (!stage)
        fail_msg("%s: %s", lesson->title, error.message);
    return stage;
}

static void choose(const Stage *stage, Awkward style, Random *random, Choice *choice)
{
    const Position *position = match_position(stage->match);
    choice->made = stage->slide.ghost_kind != GHOST_NONE;
    if (stage->slide.ghost_kind == GHOST_TURN)
        awkward_centre(style, position, random, choice->centre);
    for (int i = 0; i < 2 && stage->slide.ghost_kind == GHOST_PROBE; i++)
        choice->centre[i] = ((Coord)random_below(random, 61) - 30) * COORD_ONE / 20;
}

/* Returns how many paragraphs were read. */
static size_t check_claims(const Lesson *lesson, const Choice *choices, size_t step)
{
    Stage *stage = set_stage(lesson, step, choices);
    size_t count = stage->slide.paragraph_count;
    for (size_t i = 0; i < count; i++)
        if (stage->slide.paragraphs[i].refuted)
            fail_msg("%s, step %zu: %s", lesson->title, step + 1, stage->slide.paragraphs[i].text);
    stage_free(stage);
    return count;
}

static void choose_all(const Lesson *lesson, uint64_t seed, Choice *choices)
{
    Random random = random_stream(seed, 0);
    memset(choices, 0, LESSON_MOST_STEPS * sizeof *choices);
    for (size_t step = 0; seed > 0 && step < lesson->step_count; step++) {
        Stage *stage = set_stage(lesson, step, choices);
        choose(stage, (Awkward)(seed % AWKWARD_COUNT), &random, &choices[step]);
        stage_free(stage);
    }
}

TEST(every_claim_holds_against_any_class)
{
    static Choice choices[LESSON_MOST_STEPS];
    for (const char *const *name = lesson_names; *name; name++) {
        Lesson *lesson = open_lesson(*name);
        for (uint64_t seed = 0; seed < 6 * AWKWARD_COUNT; seed++) {
            choose_all(lesson, seed, choices);
            for (size_t step = 0; step < lesson->step_count; step++)
                assert_true(check_claims(lesson, choices, step) > 0);
        }
        lesson_free(lesson);
    }
}

static void type_centre(Desk *desk, const Lesson *lesson, size_t step, const Choice *choices)
{
    Stage *stage = set_stage(lesson, step, choices);
    desk_type(desk, ":");
    for (int i = 0; i < match_position(stage->match)->space->dim; i++) {
        desk_type(desk, coord_text(choices[step].centre[i]).text);
        desk_type(desk, " ");
    }
    desk_press(desk, PRESS_ESCAPE);
    stage_free(stage);
}

static void walk_through(const char *name, bool ascii, uint64_t seed)
{
    static Choice choices[LESSON_MOST_STEPS];
    Lesson *lesson = open_lesson(name);
    Desk desk = desk_open(80, 24);
    desk.frame.ascii = ascii;
    choose_all(lesson, seed, choices);
    app_open(desk.app, lesson_screen(desk.app, open_lesson(name), NULL));
    for (size_t step = 0; step < lesson->step_count; step++) {
        char counter[32];
        snprintf(counter, sizeof counter, "step %zu of", step + 1);
        if (choices[step].made)
            type_centre(&desk, lesson, step, choices);
        assert_contains(desk_look(&desk), counter);
        if (strstr(desk.text, "for more")) {
            fprintf(stderr, "%s", desk.text);
            fail_msg("%s: step %zu does not fit", name, step + 1);
        }
        desk_press(&desk, PRESS_PAGE_DOWN);
    }
    desk_close(&desk);
    lesson_free(lesson);
}

TEST(every_step_fits_the_smallest_usual_window)
{
    for (const char *const *name = lesson_names; *name; name++)
        for (uint64_t seed = 0; seed < 6; seed++)
            walk_through(*name, seed % 2, seed / 2 * AWKWARD_MIXED);
}

TEST(every_character_has_a_spelling_in_ascii)
{
    size_t count = 0;
    for (const char *const *name = lesson_names; *name; name++, count++) {
        for (const char *text = asset_find("lessons", *name)->text; *text;) {
            uint32_t cells[MOST_CELLS_A_CHARACTER];
            bool plain = (unsigned char)*text < 0x80;
            paint_spell(&text, true, cells);
            assert_true(plain || cells[0] != '?');
        }
    }
    for (const Asset *asset = assets; asset->name; asset++)
        count -= strcmp(asset->folder, "lessons") == 0;
    assert_int_equal(count, 0); /* so none is missing from the list either */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_claim_holds_against_any_class),
        cmocka_unit_test(every_step_fits_the_smallest_usual_window),
        cmocka_unit_test(every_character_has_a_spelling_in_ascii),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
