#include "tui/screens/menu_detail.h"

#include <string.h>

#include "app/session/challenge.h"
#include "base/assets.h"
#include "base/text.h"
#include "course/lesson/lesson.h"
#include "course/quiz/quiz.h"
#include "engine/match/match.h"
#include "picture/scene/narration.h"

enum { MOST_PREVIEW_DIM = 16, MOST_PREVIEW_POINTS = 200 };

static void describe_bob(const char *name, TextBlock *block)
{
    text_block_write(block, BOLD(TEXT), "Bob %s ", name);
    text_block_write(block, PEN(TEXT), "%s.", bob_find(name)->summary);
    text_block_end(block);
}

static void describe_game(const MenuItem *item, TextBlock *block)
{
    Settings settings;
    if (!menu_item_settings(item, &settings))
        return;
    const AliceType *alice = alice_find(item->name);
    if (!alice->move) {
        text_block_write(block, PEN(TEXT), "You show the points, and see the ratio as it grows.");
    } else {
        text_block_write(block, BOLD(TEXT), "Alice %s ", alice->name);
        text_block_write(block, PEN(TEXT), "%s (%s).", alice->summary, alice->credit);
    }
    text_block_end(block);
    if (item->bob_is_free)
        describe_bob(item->bob, block);
    if (menu_item_has_dimensions(item))
        text_block_write(block, BOLD(TEXT), "d = %d, target %zu", settings.space.dim,
                         alice_target(alice, settings.space.dim));
}

static void describe_challenge(const Challenge *challenge, TextBlock *block)
{
    text_block_write(block, PEN(TEXT),
                     "You show the points. Each should cost Bob, yet all must fit in one unit %s.",
                     space_ball_noun(&(Space){.dim = challenge->dim}));
    text_block_gap(block);
    describe_bob(challenge->bob, block);
}

static void describe_lesson(const MenuItem *item, TextBlock *block)
{
    Lesson *lesson = lesson_built_in(item->name, NULL);
    if (!lesson)
        return;
    if (item->finished) {
        text_block_write(block, BOLD(GOOD), "✓ Finished.");
        if (item->score.questions > 0)
            text_block_write(block, PEN(GOOD), " Best score: %zu of %zu.", item->score.right,
                             item->score.questions);
        text_block_gap(block);
    }
    text_block_say(block, PEN(TEXT), lesson->summary);
    text_block_gap(block);
    for (size_t i = 0; i < lesson->step_count; i++) {
        text_block_write(block, PEN(QUIET), "%2zu", i + 1);
        text_block_tab(block, 3);
        text_block_say(block, PEN(QUIET), lesson->steps[i].heading);
    }
    lesson_free(lesson);
}

static void describe_saved(const MenuItem *item, TextBlock *block)
{
    RecordSummary summary;
    Error error;
    if (!record_peek(item->name, &summary, &error)) {
        text_block_say(block, PEN(BAD), error.message);
        return;
    }
    text_block_write(
        block, PEN(TEXT), "%s. Bob, %s, used %s%zu %s%s.", narration_title(&summary.settings).text,
        summary.settings.bob[0] ? summary.settings.bob : "unnamed", summary.partial ? "over " : "",
        summary.balls, space_ball_noun(&summary.settings.space), text_plural(summary.balls));
    if (!summary.finished && !summary.partial)
        text_block_write(block, BOLD(TEXT), " Unfinished: open it, and t continues it.");
}

void menu_item_describe(const MenuItem *item, TextBlock *block)
{
    switch (item->kind) {
    case ITEM_GAME: describe_game(item, block); break;
    case ITEM_LESSON: describe_lesson(item, block); break;
    case ITEM_PRACTICE:
        text_block_write(block, PEN(TEXT),
                         "Practice on %s, with new positions every time. You have hints and "
                         "further tries. Nothing is saved, and you stop when you like.",
                         item->name ? "this lesson" : "all the proofs");
        break;
    case ITEM_MARKED_QUIZ:
        text_block_write(block, PEN(TEXT),
                         "%d questions that follow from your ID. There are no hints, and only your "
                         "first answer counts. Each answer is saved in a file in the current "
                         "folder. The same ID resumes the quiz.",
                         QUIZ_USUAL_QUESTIONS);
        text_block_gap(block);
        text_block_write(block, PEN(QUIET),
                         "If your teacher gave you a command, use that instead.");
        break;
    case ITEM_SAVED: describe_saved(item, block); break;
    case ITEM_SAMPLE:
        text_block_say(block, PEN(TEXT),
                       "A recorded game. Step through it, or continue it as Bob.");
        break;
    case ITEM_CHALLENGE: describe_challenge(&challenges[item->challenge], block);
    }
    text_block_end(block);
}

static Game *recorded_game(const MenuItem *item)
{
    Record record = {0};
    Game *game = NULL;
    if (menu_item_read_record(item, &record, NULL)) {
        game = record.game;
        record.game = NULL;
    }
    record_clear(&record);
    return game;
}

/* An Alice who is too slow to play a preview shows her first sample game. */
static Game *preview_sample(const char *alice)
{
    for (const Asset *asset = assets; asset->name; asset++)
        if (strcmp(asset->folder, "games") == 0 && strncmp(asset->name, alice, strlen(alice)) == 0)
            return recorded_game(&(MenuItem){.kind = ITEM_SAMPLE, .name = asset->name});
    return NULL;
}

static Game *preview_game(const MenuItem *item)
{
    Settings settings;
    if (!menu_item_settings(item, &settings) || settings.space.dim > MOST_PREVIEW_DIM ||
        !alice_find(item->name)->move)
        return NULL;
    if (alice_find(item->name)->slow)
        return item->bob_is_free ? NULL : preview_sample(item->name);
    if (!bob_find(item->bob)->place || bob_find(item->bob)->slow)
        text_copy(settings.bob, sizeof settings.bob, "centered");
    Match *match = match_new(game_new(&settings, NULL), NULL, NULL);
    Game *game = match && match_play_out(match, NULL)
                     ? game_branch(&settings, match_position(match), NULL)
                     : NULL;
    match_free(match);
    return game;
}

Game *menu_item_preview(const MenuItem *item)
{
    RecordSummary summary;
    bool small = item->kind == ITEM_SAVED && record_peek(item->name, &summary, NULL) &&
                 !summary.partial && summary.points <= MOST_PREVIEW_POINTS &&
                 summary.settings.space.dim <= MOST_PREVIEW_DIM;
    return small || item->kind == ITEM_SAMPLE ? recorded_game(item) : preview_game(item);
}
