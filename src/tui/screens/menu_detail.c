#include "tui/screens/menu_detail.h"

#include "base/text.h"
#include "lesson/lesson.h"
#include "match/match.h"
#include "scene/narration.h"
#include "tui/game/challenge.h"

enum { MOST_PREVIEW_DIM = 16, MOST_PREVIEW_POINTS = 200 };

static void describe_bob(const char *name, TextBlock *page)
{
    text_block_write(page, BOLD(TEXT), "Bob %s ", name);
    text_block_write(page, PEN(TEXT), "%s.", bob_find(name)->summary);
    text_block_end(page);
}

static void describe_game(const Item *item, TextBlock *page)
{
    Settings settings;
    if (!item_settings(item, &settings))
        return;
    const AliceType *alice = alice_find(item->name);
    if (!alice->move) {
        text_block_write(page, PEN(TEXT), "You show the points, and see the ratio as it grows.");
    } else {
        text_block_write(page, BOLD(TEXT), "Alice %s ", alice->name);
        text_block_write(page, PEN(TEXT), "%s (%s).", alice->summary, alice->credit);
    }
    text_block_end(page);
    if (item->bob_is_free)
        describe_bob(item->bob, page);
    if (item_has_dimensions(item))
        text_block_write(page, BOLD(TEXT), "d = %d, par %zu", settings.space.dim,
                         alice_target(alice, settings.space.dim));
}

static void describe_challenge(const Challenge *challenge, TextBlock *page)
{
    text_block_write(page, PEN(TEXT),
                     "You show the points. Each should cost Bob, yet all must fit in one unit %s.",
                     challenge->dim == 1 ? "interval" : "disk");
    text_block_gap(page);
    describe_bob(challenge->bob, page);
}

static void describe_lesson(const Item *item, TextBlock *page)
{
    Lesson *lesson = lesson_built_in(item->name, NULL);
    if (!lesson)
        return;
    text_block_say(page, PEN(TEXT), lesson->summary);
    text_block_gap(page);
    for (size_t i = 0; i < lesson->step_count; i++) {
        text_block_write(page, PEN(QUIET), "%2zu", i + 1);
        text_block_tab(page, 3);
        text_block_say(page, PEN(QUIET), lesson->steps[i].heading);
    }
    lesson_free(lesson);
}

static void describe_saved(const Item *item, TextBlock *page)
{
    RecordSummary summary;
    Error error;
    if (!record_peek(item->name, &summary, &error)) {
        text_block_say(page, PEN(BAD), error.message);
        return;
    }
    text_block_write(
        page, PEN(TEXT), "%s. Bob, %s, used %s%zu %s%s.", narration_title(&summary.settings).text,
        summary.settings.bob[0] ? summary.settings.bob : "unnamed", summary.partial ? "over " : "",
        summary.balls, space_ball_noun(&summary.settings.space), text_plural(summary.balls));
    if (!summary.finished && !summary.partial)
        text_block_write(page, BOLD(TEXT), " Unfinished: open it, and t plays on.");
}

void item_describe(const Item *item, TextBlock *page)
{
    switch (item->kind) {
    case ITEM_GAME: describe_game(item, page); break;
    case ITEM_LESSON: describe_lesson(item, page); break;
    case ITEM_SAVED: describe_saved(item, page); break;
    case ITEM_SAMPLE:
        text_block_say(page, PEN(TEXT), "A recorded game. Step through it, or take over as Bob.");
        break;
    case ITEM_CHALLENGE: describe_challenge(&challenges[item->challenge], page);
    }
    text_block_end(page);
}

static Game *preview_game(const Item *item)
{
    Settings settings;
    if (!item_settings(item, &settings) || settings.space.dim > MOST_PREVIEW_DIM ||
        !alice_find(item->name)->move || alice_find(item->name)->slow)
        return NULL;
    if (!bob_find(item->bob)->place || bob_find(item->bob)->slow)
        text_copy(settings.bob, sizeof settings.bob, "centered");
    Match *match = match_new(game_new(&settings, NULL), NULL, NULL);
    Game *game = match && match_play_out(match, NULL)
                     ? game_branch(&settings, match_position(match), NULL)
                     : NULL;
    match_free(match);
    return game;
}

Game *item_preview(const Item *item)
{
    RecordSummary summary;
    Record record = {0};
    Game *game = NULL;
    bool small = item->kind == ITEM_SAVED && record_peek(item->name, &summary, NULL) &&
                 !summary.partial && summary.points <= MOST_PREVIEW_POINTS &&
                 summary.settings.space.dim <= MOST_PREVIEW_DIM;
    if ((small || item->kind == ITEM_SAMPLE) && item_read_record(item, &record, NULL)) {
        game = record.game;
        record.game = NULL;
    }
    record_clear(&record);
    return game ? game : preview_game(item);
}
