/* Every claim of every lesson holds, and fits the screen, wherever the class puts its disks. */
#include <stdio.h>
#include <string.h>

#include "app/screens/lesson_screen.h"
#include "base/assets.h"
#include "course/lesson/lesson_state.h"
#include "support/awkward.h"
#include "support/headless_app.h"
#include "support/test.h"

static Lesson *open_lesson(const char *name)
{
    Error error;
    Lesson *lesson = lesson_built_in(name, &error);
    if (!lesson || !lesson_state_rehearse(lesson, &error))
        fail_msg("%s: %s", name, error.message);
    return lesson;
}

static LessonState *set_stage(const Lesson *lesson, size_t step, const StepInput *choices)
{
    Error error;
    LessonState *played = lesson_state_new(lesson, step, choices, &error);
    if (!played)
        fail_msg("%s: %s", lesson->title, error.message);
    return played;
}

static void choose(const LessonState *played, Awkward style, Random *random, StepInput *choice)
{
    const Position *position = match_position(played->match);
    choice->made = played->slide.preview_kind != PREVIEW_NONE;
    if (played->slide.preview_kind == PREVIEW_TURN)
        awkward_centre(style, position, random, choice->centre);
    for (int i = 0; i < 2 && played->slide.preview_kind == PREVIEW_PROBE; i++)
        choice->centre[i] = ((Coord)random_below(random, 61) - 30) * COORD_ONE / 20;
}

/* Tries answers near the solution, with a hint for each, and keeps the first that is right. */
static void answer(const Lesson *lesson, size_t step, Random *random, StepInput *choices)
{
    LessonState *asked = set_stage(lesson, step, choices);
    bool right = !asked->attempt;
    for (int tries = 0; !right && tries < 4; tries++) {
        const Question *question = &asked->attempt->question;
        const Space *space = &question->game.settings.space;
        bool whole = space_is_lattice(space) && question->form == QUESTION_POINTS;
        StepInput *input = &choices[step];
        *input = (StepInput){.answer = question->solution, .wants_hint = true};
        input->answer.number += ((Coord)random_below(random, 3) - 1) * COORD_ONE;
        for (int i = 0; i < space->dim; i++)
            input->answer.moves[input->answer.count - 1][i] +=
                ((Coord)random_below(random, 3) - 1) * (whole ? COORD_ONE : COORD_ONE / 10);
        LessonState *judged = set_stage(lesson, step, choices);
        right = judged->attempt->outcome == ATTEMPT_RIGHT;
        if (!right)
            *input = (StepInput){.made = false};
        lesson_state_free(judged);
    }
    lesson_state_free(asked);
}

/* Returns how many paragraphs were read. */
static size_t check_claims(const Lesson *lesson, const StepInput *choices, size_t step)
{
    LessonState *played = set_stage(lesson, step, choices);
    size_t count = played->slide.text.count;
    if (lesson->steps[step].asks && !played->attempt)
        fail_msg("%s, step %zu: the disks leave no answer", lesson->title, step + 1);
    for (size_t i = 0; i < count; i++)
        if (played->slide.text.paragraphs[i].refuted)
            fail_msg("%s, step %zu: %s", lesson->title, step + 1,
                     played->slide.text.paragraphs[i].text);
    lesson_state_free(played);
    return count;
}

static void check_sweep(const Lesson *lesson, StepInput *choices, size_t step)
{
    StepInput kept = choices[step];
    for (int i = 0; lesson->steps[step].sweeps && i <= 6; i++) {
        choices[step] = (StepInput){.revealed = true, .from_start = true, .swept = i / 6.0};
        check_claims(lesson, choices, step);
    }
    choices[step] = kept;
}

static void choose_all(const Lesson *lesson, uint64_t seed, StepInput *choices)
{
    Random random = random_stream(seed, 0);
    memset(choices, 0, LESSON_MOST_STEPS * sizeof *choices);
    for (size_t step = 0; seed > 0 && step < lesson->step_count; step++) {
        LessonState *played = set_stage(lesson, step, choices);
        choose(played, (Awkward)(seed % AWKWARD_COUNT), &random, &choices[step]);
        lesson_state_free(played);
    }
}

TEST(every_claim_holds_against_any_class)
{
    static StepInput choices[LESSON_MOST_STEPS];
    for (const char *const *name = lesson_names; *name; name++) {
        Lesson *lesson = open_lesson(*name);
        for (uint64_t seed = 0; seed < 6 * AWKWARD_COUNT; seed++) {
            choose_all(lesson, seed, choices);
            Random random = random_stream(seed, 1);
            for (size_t step = 0; step < lesson->step_count; step++) {
                assert_true(check_claims(lesson, choices, step) > 0);
                check_sweep(lesson, choices, step);
                if (!lesson->steps[step].asks)
                    continue;
                if (seed % 2)
                    answer(lesson, step, &random, choices);
                choices[step].revealed = true;
                check_claims(lesson, choices, step);
            }
        }
        lesson_free(lesson);
    }
}

static void type_centre(HeadlessApp *headless, const Lesson *lesson, size_t step,
                        const StepInput *choices)
{
    LessonState *played = set_stage(lesson, step, choices);
    headless_app_type(headless, ":");
    for (int i = 0; i < match_position(played->match)->space->dim; i++) {
        headless_app_type(headless, coord_text(choices[step].centre[i]).text);
        headless_app_type(headless, " ");
    }
    headless_app_press(headless, PRESS_ESCAPE);
    lesson_state_free(played);
}

static void walk_through(const char *name, bool ascii, uint64_t seed)
{
    static StepInput choices[LESSON_MOST_STEPS];
    Lesson *lesson = open_lesson(name);
    HeadlessApp headless = headless_app_open(80, 24);
    headless.frame.ascii = ascii;
    choose_all(lesson, seed, choices);
    app_open(headless.app, lesson_screen_new(headless.app, open_lesson(name), NULL));
    for (size_t step = 0; step < lesson->step_count; step++) {
        char counter[32];
        snprintf(counter, sizeof counter, "step %zu of", step + 1);
        if (choices[step].made)
            type_centre(&headless, lesson, step, choices);
        /* A question is seen twice: asked, and revealed. */
        for (int page = 0; page <= lesson->steps[step].asks; page++) {
            assert_contains(headless_app_look(&headless), counter);
            if (strstr(headless.text, "for more")) {
                fprintf(stderr, "%s", headless.text);
                fail_msg("%s: step %zu does not fit", name, step + 1);
            }
            headless_app_press(&headless, PRESS_PAGE_DOWN);
        }
    }
    headless_app_close(&headless);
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
            frame_text_spell(&text, true, cells);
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
