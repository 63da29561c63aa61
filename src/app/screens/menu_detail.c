#include "app/screens/menu_detail.h"

#include <string.h>

#include "base/assets.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "course/lesson/puzzle.h"
#include "course/quiz/quiz.h"
#include "engine/match/match.h"
#include "picture/scene/narration.h"

enum { MOST_PREVIEW_DIM = 16, MOST_PREVIEW_POINTS = 200 };

static Paragraph *describe_bob(const char *name, Passage *text)
{
    return passage_add(text, TONE_PLAIN, STRONG("Bob %s") " %s.", name, bob_find(name)->summary);
}

static void describe_game(const MenuItem *item, Passage *text)
{
    Settings settings;
    if (!menu_item_settings(item, &settings))
        return;
    const AliceType *alice = alice_find(item->name);
    if (!alice->move)
        passage_add(text, TONE_PLAIN, "You show the points, and see the ratio as it grows.");
    else
        passage_add(text, TONE_PLAIN, STRONG("Alice %s") " %s (%s).", alice->name, alice->summary,
                    alice->credit);
    if (item->bob_is_free)
        describe_bob(item->bob, text)->attached = true;
    if (!menu_item_has_dimensions(item))
        return;
    Phrase target = text_phrase(", target %zu", alice_target(alice, settings.space.dim));
    passage_add(text, TONE_PLAIN, STRONG("d = %d%s"), settings.space.dim,
                alice->fixed_against ? "" : target.text)
        ->attached = true;
}

static void describe_puzzle(const MenuItem *item, Passage *text)
{
    Lesson *lesson = puzzle_built_in(item->name, NULL);
    if (item->finished)
        passage_add(text, TONE_GOOD, STRONG("✓ Solved."));
    passage_add(text, TONE_PLAIN, STRONG("%s."), lesson->steps[0].heading);
    Puzzle *puzzle = must_have(puzzle_new(lesson, 0, NULL, NULL));
    passage_add(text, TONE_PLAIN, "%s", puzzle->state->slide.text.paragraphs[0].text);
    passage_add(text, TONE_QUIET, "Its name is %s.", item->name);
    puzzle_free(puzzle);
    lesson_free(lesson);
}

static void describe_lesson(const MenuItem *item, Page *page)
{
    Lesson *lesson = lesson_built_in(item->name, NULL);
    if (!lesson)
        return;
    Phrase best = text_phrase(" Best score: %zu of %zu.", item->score.right, item->score.questions);
    if (item->finished)
        passage_add(&page->text, TONE_GOOD, STRONG("✓ Finished.") "%s",
                    item->score.questions > 0 ? best.text : "");
    passage_add(&page->text, TONE_PLAIN, "%s", lesson->summary);
    for (size_t i = 0; i < lesson->step_count; i++)
        page_add_row(page, LIST_OUTLINE, text_phrase("%zu", i + 1).text, lesson->steps[i].heading);
    lesson_free(lesson);
}

static void describe_saved(const MenuItem *item, const Host *host, Passage *text)
{
    RecordSummary summary;
    Error error;
    passage_add(text, TONE_QUIET, "%s", strrchr(item->name, '/') + 1);
    if (!saved_games_peek(host, item->name, &summary, &error)) {
        passage_add(text, TONE_BAD, "%s", error.message);
        return;
    }
    const Settings *settings = &summary.settings;
    Paragraph *about = passage_add(
        text, TONE_PLAIN, "%s. Bob, %s, used %s%zu %s%s.", narration_title(settings).text,
        settings->bob[0] ? text_phrase("%s", settings->bob).text : "unnamed",
        summary.partial ? "over " : "", summary.balls, space_ball_noun(&settings->space),
        text_plural(summary.balls));
    if (!summary.finished && !summary.partial)
        paragraph_append(about, INK_TEXT, STRONG(" Unfinished: open it, and %s continues it."),
                         action_mention(ACTION_TAKE_OVER).text);
}

void menu_item_describe(const MenuItem *item, const Host *host, Page *page)
{
    Passage *text = &page->text;
    switch (item->kind) {
    case ITEM_GAME: describe_game(item, text); break;
    case ITEM_LESSON: describe_lesson(item, page); break;
    case ITEM_PRACTICE:
        passage_add(text, TONE_PLAIN,
                    "Practice on %s, with new positions every time. You have hints and further "
                    "tries. Nothing is saved, and you stop when you like.",
                    item->name ? "this lesson" : "all the proofs");
        break;
    case ITEM_MARKED_QUIZ:
        passage_add(
            text, TONE_PLAIN,
            "%d questions that follow from your ID. There are no hints, and only your "
            "first answer counts. Each answer is saved in %s. The same ID resumes the quiz.",
            QUIZ_USUAL_QUESTIONS,
            host->typed_path ? "a file in the current folder" : "this browser");
        passage_add(text, TONE_QUIET, "If your teacher gave you a %s, use that instead.",
                    host->typed_path ? "command" : "link");
        break;
    case ITEM_SAVED: describe_saved(item, host, text); break;
    case ITEM_SAMPLE:
        passage_add(text, TONE_PLAIN, "A recorded game. Step through it, or continue it as Bob.");
        break;
    case ITEM_PUZZLE: describe_puzzle(item, text);
    }
}

static Game *recorded_game(const MenuItem *item, const Host *host)
{
    Record record = {0};
    Game *game = NULL;
    if (menu_item_read_record(item, host, &record, NULL)) {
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
            return recorded_game(&(MenuItem){.kind = ITEM_SAMPLE, .name = asset->name}, NULL);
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

Game *menu_item_preview(const MenuItem *item, const Host *host)
{
    RecordSummary summary;
    bool small = item->kind == ITEM_SAVED && saved_games_peek(host, item->name, &summary, NULL) &&
                 !summary.partial && summary.points <= MOST_PREVIEW_POINTS &&
                 summary.settings.space.dim <= MOST_PREVIEW_DIM;
    return small || item->kind == ITEM_SAMPLE ? recorded_game(item, host) : preview_game(item);
}
