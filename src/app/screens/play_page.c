#include "app/screens/play_page.h"

#include <string.h>

#include "app/view/game_text.h"

static void write_goal_for_alice(const PlaySession *play, Passage *passage)
{
    const char *noun = space_ball_noun(play->position->space);
    const Composer *game = &play->view->composer;
    const Optimum *optimum = game_view_optimum(play->view);
    const BobType *bob = match_bob(play->match);
    passage_add(passage, TONE_PLAIN,
                STRONG("You are Alice.") " Make Bob use many %ss where few are enough.", noun);
    if (play->position->point_count < 2 && bob->place && !bob_is_bot(bob))
        passage_add(passage, TONE_PLAIN, "Bob %s %s.", bob->name, bob->summary);
    if (game->shows_open && game->any_open)
        passage_add(passage, TONE_PLAIN, "An open point costs him one more, and keeps OPT at 1.");
    else if (game->shows_open && optimum && optimum->upper == 1)
        passage_add(passage, TONE_PLAIN,
                    "Nothing is left open: any point that costs him more raises OPT.");
}

static void write_goal(const PlaySession *play, Passage *passage)
{
    const AliceType *alice = play->view->composer.alice;
    const Overlays *overlays = &play->view->overlays;
    size_t balls = play->position->ball_count;
    if (play->alice_is_person && play_session_turn(play) != TURN_PERSON_BOB)
        write_goal_for_alice(play, passage);
    else if (balls == 0 && !overlays->cases && !overlays->map)
        passage_add(
            passage, TONE_PLAIN,
            STRONG("You are Bob.") " Alice shows points. Cover each at once with a %s, which then "
                                   "never moves. " STRONG("Use as few as you can.") "%s",
            space_unit_ball(play->position->space).text,
            alice ? " All her points will fit in one." : "");
    if (play->view->remarks.count > 0)
        passage_add(passage, TONE_PLAIN,
                    "The disk that " STRONG(
                        "lost") " is drawn with her winning reply. The aim "
                                "starts on one that holds, with her reply if she has one.");
    else if (alice && alice->hunt_margin > 0 && balls < alice_target(alice, 2))
        passage_add(
            passage, TONE_PLAIN,
            "She can only play in the shaded " STRONG("open") " region. Leave none of it "
                                                              "after %zu disks, and you win.",
            alice_target(alice, 2));
}

static void write_review(PlaySession *play, Passage *passage)
{
    const Review *review = &play->hints.review;
    passage_add(passage, TONE_BAD, STRONG("Over the target."));
    if (hints_in_progress(&play->hints) == ADVICE_REVIEW)
        passage_add(passage, TONE_QUIET, "Looking for the mistake…");
    else if (hints_ready(&play->hints) == ADVICE_REVIEW && review->found)
        passage_add(
            passage, TONE_PLAIN,
            "After D%zu the search finds no defence. It would centre that disk at %s. " STRONG(
                "Press %s to go back there."),
            review->ball + 1, narration_place(play->position->space, review->better).text,
            action_mention(ACTION_MISTAKE).text);
}

static void write_ending(PlaySession *play, Passage *passage)
{
    const AliceType *alice = play->view->composer.alice;
    if (play_session_hunt_is_lost(play))
        write_review(play, passage);
    else if (alice && alice->hunt_margin > 0)
        passage_add(passage, TONE_GOOD, STRONG("Nothing is left open, at the target: Bob wins!"));
    else if (alice && alice->forces_target)
        passage_add(passage, TONE_PLAIN, "No Bob can do better against her (%s).", alice->credit);
    else if (alice && alice->fixed_against)
        passage_add(passage, TONE_PLAIN, "These points cost %s %zu (%s).", alice->fixed_against,
                    play->position->point_count, alice->credit);
}

static void write_lines(const PlaySession *play, Page *page)
{
    const Lines *lines = &play->lines;
    if (lines->count < 2)
        return;
    size_t other = lines_nearest(lines, play->position);
    Phrase parting = lines_parting_move(lines_moves(lines, lines->present, play->position),
                                        lines_moves(lines, other, play->position));
    passage_add(&page->text, TONE_PLAIN,
                STRONG("Line %zu of %zu") " parts from line %zu at %s. %s shows the next, %s both.",
                lines->present + 1, lines->count, other + 1, parting.text,
                action_mention(ACTION_OTHER_LINE).text, action_mention(ACTION_COMPARE).text);
}

static void write_text(PlaySession *play, Passage *passage)
{
    bool over = play_session_turn(play) == TURN_OVER;
    if (!play_session_recorder(play)->saved)
        passage_add(passage, TONE_BAD, STRONG("Not saved. %s picks another place.") " %s",
                    action_mention(ACTION_SAVE_AS).text,
                    play_session_recorder(play)->trouble.message);
    if (play->failed)
        passage_add(passage, TONE_BAD, STRONG("%s"), play->failure.message);
    else if (!over && !play->watched)
        write_goal(play, passage);
    if (over || (!play->failed && play->position->point_count > 0))
        game_text_position(play->view, passage);
    if (over)
        write_ending(play, passage);
}

static void write_status(PlaySession *play, Page *page)
{
    const Position *position = play->position;
    Passage *status = &page->status;
    if (hints_in_progress(&play->hints) == ADVICE_HINT) {
        passage_add(status, TONE_PLAIN, STRONG("Searching for a hint…"));
    } else if (play->view->aim.kind == AIM_MOVE) {
        game_text_move(play->view, page);
    } else if (play_session_turn(play) == TURN_OVER) {
        passage_add(status, TONE_PLAIN, STRONG("Game over."));
        if (play_session_recorder(play)->saved && play->lines.host->typed_path)
            passage_add(status, TONE_QUIET, "Saved as %s", page->file.text);
    } else if (play->failed) {
        passage_add(status, TONE_BAD, STRONG("Stopped. The moves so far are kept."));
    } else {
        if (play->watched)
            game_text_autoplay(&play->autoplay, page);
        passage_add(status, TONE_PLAIN, STRONG("%s %s"), position->pending ? "Bob" : "Alice",
                    play->thinker.busy ? "is thinking…" : "to move");
    }
}

static void write_link(const PlaySession *play, Page *page)
{
    const Settings *settings = play->position->settings;
    const char *path = play_session_recorder(play)->path, *slash = strrchr(path, '/');
    page->file = text_phrase("%s", slash ? slash + 1 : path);
    text_copy(page->link, sizeof page->link, "play");
    if (match_alice(play->match)) {
        page_link(page, "alice", "%s", settings->alice);
        if (!play->bob_is_person)
            page_link(page, "bob", "%s", settings->bob);
        if (play->alice_is_person)
            page_link(page, "space", "%s", space_kind_name(settings->space.kind));
        if (match_alice(play->match)->least_dim < match_alice(play->match)->most_dim)
            page_link(page, "dim", "%d", settings->space.dim);
        if (settings->seed != DEFAULT_SEED)
            page_link(page, "seed", "%llu", (unsigned long long)settings->seed);
    }
    page_link(page, "_saved", "%s", path);
}

void play_page_write(PlaySession *play, Page *page)
{
    const AliceType *alice = play->view->composer.alice;
    const Settings *settings = play->position->settings;
    text_copy(page->title, sizeof page->title, narration_title(settings).text);
    if (!play->bob_is_person)
        text_append(page->progress, sizeof page->progress, "Bob: %s", settings->bob);
    if (alice && !alice->fixed_against)
        text_append(page->progress, sizeof page->progress, "%starget %zu",
                    page->progress[0] ? "   " : "", alice_target(alice, settings->space.dim));
    write_link(play, page);
    write_lines(play, page);
    write_text(play, &page->text);
    write_status(play, page);
}
