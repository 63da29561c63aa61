/* Any bytes are refused with a reason, or give a lesson that plays and can be drawn. */
#include "app/screens/lesson_screen.h"
#include "cli/native_host.h"
#include "course/lesson/lesson_state.h"
#include "fuzz.h"
#include "tui/tui.h"

enum { COLUMNS = 80, ROWS = 24 };

static void check_slide(const Slide *slide)
{
    for (size_t i = 0; i < slide->text.count; i++)
        for (const char *text = slide->text.paragraphs[i].text; *text;) {
            uint32_t character = text_decode(&text);
            REQUIRE(character == RUN_STRONG || character == RUN_RAISED ||
                    text_is_printable(character));
        }
    for (size_t i = 0; i < slide->picture.drawings.count; i++)
        require_printable(annotations_get(&slide->picture.drawings, i).label);
}

/* The class answers without moving the cursor, and asks for a hint. */
static void answer_at_once(const Lesson *lesson, size_t step, StepInput *choices,
                           const Attempt *attempt)
{
    Error error = {""};
    choices[step] = (StepInput){.answer = question_choice(1), .wants_hint = true};
    memcpy(choices[step].answer.moves[0], attempt->cursor, sizeof attempt->cursor);
    LessonState *state = lesson_state_new(lesson, step, choices, &error);
    if (state)
        check_slide(&state->slide);
    else
        require_message(&error);
    lesson_state_free(state);
}

/* A class that centres every disk leads the lesson down other branches than its own. */
static void play_centred(const Lesson *lesson)
{
    StepInput choices[LESSON_MOST_STEPS] = {0};
    for (size_t step = 0; step < lesson->step_count && step < 12; step++) {
        Error error = {""};
        LessonState *state = lesson_state_new(lesson, step, choices, &error);
        if (!state) {
            require_message(&error);
            return;
        }
        check_slide(&state->slide);
        const Position *position = match_position(state->match);
        choices[step].made = state->slide.preview_kind == PREVIEW_TURN;
        if (choices[step].made)
            space_copy_point(position->space, position->last_point, choices[step].centre);
        if (state->attempt)
            answer_at_once(lesson, step, choices, state->attempt);
        lesson_state_free(state);
    }
}

/* Takes over the lesson. Drawing is slow, and any step can be mutated into the last. */
static void draw_last_step(Lesson *lesson)
{
    Cell cells[COLUMNS * ROWS] = {0};
    Frame frame = {.columns = COLUMNS, .rows = ROWS, .cells = cells, .aspect = 2};
    Host host = native_host(NULL);
    host.start_job = NULL;
    Tui tui = {.app = app_new(&host)};
    REQUIRE(app_open(tui.app, lesson_screen_new(tui.app, lesson, NULL)));
    app_act(tui.app, ACTION_LAST_STEP, 0);
    tui_draw(&tui, &frame);
    for (int i = 0; i < COLUMNS * ROWS; i++)
        REQUIRE(cells[i].character == CELL_CONTINUED || text_is_printable(cells[i].character));
    app_free(tui.app, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Error error = {""};
    Lesson *lesson = lesson_parse((const char *)data, size, &error);
    if (!lesson || !lesson_state_rehearse(lesson, &error)) {
        require_message(&error);
        lesson_free(lesson);
        return 0;
    }
    require_printable(lesson->title);
    require_printable(lesson->summary);
    play_centred(lesson);
    draw_last_step(lesson);
    return 0;
}
