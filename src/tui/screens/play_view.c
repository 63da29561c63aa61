#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "scene/narration.h"
#include "tui/game/footer.h"
#include "tui/game/panel.h"
#include "tui/screen_layout.h"
#include "tui/screens/play_state.h"

enum { PANEL_COLUMNS = 31 };

static void write_goal_for_bob(TextBlock *page, const Board *board)
{
    const char *noun = space_ball_noun(board->composer.position.space);
    text_block_write(page, BOLD(TEXT), "You are Bob. ");
    text_block_write(
        page, PEN(TEXT),
        "Alice shows points. Cover each at once with a unit %s, which then never moves. ", noun);
    text_block_write(page, BOLD(TEXT), "Use as few as you can.");
    if (board->composer.alice)
        text_block_write(page, PEN(TEXT), " All her points will fit in one.");
    text_block_gap(page);
}

static void write_hunt(TextBlock *page, const Board *board)
{
    text_block_write(page, PEN(TEXT), "She can only play in the shaded ");
    text_block_write(page, BOLD(PENDING), "open");
    text_block_write(page, PEN(TEXT), " region. Leave none of it after %zu disks, and you win.",
                     alice_target(board->composer.alice, 2));
    text_block_gap(page);
}

static void write_goal_for_alice(TextBlock *page, const Play *play)
{
    Board *board = play->session->board;
    const char *noun = space_ball_noun(board->composer.position.space);
    const Optimum *optimum = board_optimum(board);
    text_block_write(page, BOLD(TEXT), "You are Alice. ");
    if (play->challenge)
        text_block_write(page, PEN(TEXT), "Make Bob use %zu %ss on points that fit in one.",
                         play->challenge->balls, noun);
    else
        text_block_write(page, PEN(TEXT), "Make Bob use many %ss on points that few would cover.",
                         noun);
    text_block_gap(page);
    const BobType *bob = match_bob(play->session->match);
    if (board->composer.position.point_count < 2 && bob->place && !bob_is_bot(bob)) {
        text_block_write(page, PEN(TEXT), "Bob %s %s.", bob->name, bob->summary);
        text_block_gap(page);
    }
    if (optimum && optimum->lower > 1 && play->challenge)
        text_block_say(page, BOLD(BAD), "Your points no longer fit in one. Undo with u.");
    else if (board->composer.shows_open && board->composer.any_open)
        text_block_say(page, PEN(TEXT), "An open point costs him one more, and keeps OPT at 1.");
    else if (board->composer.shows_open && optimum && optimum->upper == 1)
        text_block_say(page, PEN(TEXT),
                       "Nothing is left open: any point that costs him more raises OPT.");
    text_block_gap(page);
}

static void write_review(TextBlock *page, Play *play)
{
    const Review *review = &play->hints.review;
    if (hints_working_on(&play->hints) == ADVICE_REVIEW)
        text_block_say(page, PEN(QUIET), "Looking for where it went wrong…");
    if (hints_ready(&play->hints) != ADVICE_REVIEW || !review->found)
        return;
    text_block_write(page, PEN(TEXT),
                     "After D%zu the search finds no defence. It would have centred that disk at",
                     review->ball + 1);
    text_block_end(page);
    text_block_say(page, PEN(TEXT),
                   narration_place(session_position(play->session)->space, review->better).text);
    text_block_write(page, BOLD(TEXT), "Press b to go back there.");
}

static void write_moral(TextBlock *page, Play *play)
{
    const Board *board = play->session->board;
    const AliceType *alice = board->composer.alice;
    if (play->challenge) {
        bool won = play_challenge_is_won(play);
        text_block_say(page, won ? BOLD(GOOD) : BOLD(BAD),
                       won ? "Challenge won!" : "Challenge not met.");
    } else if (play_hunt_is_lost(play)) {
        text_block_write(page, BOLD(BAD), "Over par. ");
        write_review(page, play);
    } else if (alice && alice->hunt_margin > 0) {
        text_block_say(page, BOLD(GOOD), "Nothing is left open, at par: Bob wins!");
    } else if (alice && alice->forces_target) {
        text_block_write(page, PEN(TEXT), "No Bob can do better against her (%s).", alice->credit);
    } else if (alice && alice->fixed_against) {
        text_block_write(page, PEN(TEXT), "These points cost %s %zu (%s).", alice->fixed_against,
                         alice_target(alice, board->composer.position.space->dim), alice->credit);
    }
    text_block_gap(page);
}

static void write_trouble(TextBlock *page, const Session *session)
{
    if (!session->recorder.saved) {
        text_block_write(page, BOLD(BAD), "Not saved. F picks another place. ");
        text_block_say(page, PEN(BAD), session->recorder.trouble.message);
        text_block_gap(page);
    }
    if (session->failed) {
        text_block_say(page, BOLD(BAD), session->failure.message);
        text_block_gap(page);
    }
}

static void draw_panel(Play *play, Frame *frame, Rect rect)
{
    Session *session = play->session;
    Board *board = session->board;
    TextBlock page = text_block_new(frame, rect.columns);
    bool hunted = board->composer.alice && board->composer.alice->hunt_margin > 0;
    bool overlaid = board->overlays.cases || board->overlays.map;
    panel_score(&page, board);
    write_trouble(&page, session);
    if (board->composer.result) {
        panel_verdict(&page, board);
        write_moral(&page, play);
    } else if (!session->failed) {
        if (session_alice_is_person(session) && session_turn(session) != TURN_PERSON_BOB)
            write_goal_for_alice(&page, play);
        else if (!session_is_watched(session) && board->composer.position.ball_count == 0 &&
                 !overlaid)
            write_goal_for_bob(&page, board);
        if (hunted && !session_is_watched(session) && board->composer.position.ball_count < 4)
            write_hunt(&page, board);
        if (board->composer.position.point_count > 0)
            panel_reasons(&page, board, rect.rows);
    }
    panel_finish(&page, board, frame, rect);
}

static void draw_status(Play *play, Frame *frame, Rect line)
{
    Session *session = play->session;
    const Position *position = session_position(session);
    Turn turn = session_turn(session);
    char text[PATH_MAX + 32];
    if (hints_working_on(&play->hints) == ADVICE_HINT) {
        frame_text_text(frame, &line, BOLD(TEXT), "The sealer is thinking…");
    } else if (session_awaits_person(session)) {
        snprintf(text, sizeof text,
                 position->pending ? "Bob, cover p%zu:  " : "Alice, show p%zu:  ",
                 position->point_count + !position->pending);
        frame_text_text(frame, &line, BOLD(TEXT), text);
        footer_aim(frame, &line, &play->aim);
    } else if (turn == TURN_OVER) {
        frame_text_text(frame, &line, BOLD(TEXT), "Game over.  ");
        snprintf(text, sizeof text, "Saved as %s", basename(session->recorder.path));
        frame_text_text(frame, &line, PEN(QUIET), session->recorder.saved ? text : "");
    } else if (session->failed) {
        frame_text_text(frame, &line, BOLD(BAD), "Stopped. The moves so far are kept.");
    } else {
        if (session_is_watched(session))
            autoplay_draw(&play->autoplay, frame, &line);
        snprintf(text, sizeof text, "%s %s", position->pending ? "Bob" : "Alice",
                 session_is_thinking(session) ? "is thinking…" : "to move");
        frame_text_text(frame, &line, BOLD(TEXT), text);
    }
}

static void add_ending_keys(KeyLine *keys, const Play *play)
{
    if (play_hunt_is_lost(play))
        key_line_add(keys, "b", "to the mistake");
    key_line_add(keys, "a", "rematch");
    key_line_add(keys, "p", "replay");
    key_line_add(keys, "n", play->challenge ? "next challenge" : "next adversary");
    key_line_add(keys, "u", "undo");
}

static void add_aiming_keys(KeyLine *keys, const Play *play)
{
    const Board *board = play->session->board;
    bool bob = board->composer.position.pending;
    key_line_add(keys, "arrows", "aim");
    key_line_add(keys, "Enter", bob ? "place" : "show");
    if (!bob && !play->challenge)
        key_line_add(keys, "d", "done");
    if (play->challenge || (board->composer.alice && board->composer.alice->hunt_margin > 0))
        key_line_add(keys, "i", "hint");
    if (bob && space_is_lattice(board->composer.position.space))
        key_line_add(keys, "s", "snap");
    key_line_add(keys, "u", "undo");
    if (board->composer.position.space->dim < 3)
        key_line_add(keys, ":", "type");
}

static void draw_keys(const Play *play, Frame *frame)
{
    KeyLine keys = {0};
    Turn turn = session_turn(play->session);
    if (turn == TURN_OVER) {
        add_ending_keys(&keys, play);
    } else if (play->session->failed) {
        key_line_add(&keys, "Enter", "try again");
        key_line_add(&keys, "u", "undo");
    } else if (session_is_watched(play->session)) {
        key_line_add(&keys, "Space", play->autoplay.running ? "pause" : "step");
        if (!play->autoplay.running)
            key_line_add(&keys, "Enter", "play on");
        key_line_add(&keys, "< >", "speed");
        key_line_add(&keys, "u", "back");
    } else {
        add_aiming_keys(&keys, play);
    }
    footer_view_keys(&keys, play->session->board);
    screen_layout_keys(frame, &keys, app_leaving_verb(play->app));
}

static void draw_title(const Play *play, Frame *frame)
{
    const Board *board = play->session->board;
    const Settings *settings = board->composer.position.settings;
    char right[PLAYER_NAME_SIZE + 32] = "";
    if (match_bob(play->session->match)->place)
        text_append(right, sizeof right, "Bob: %s", settings->bob);
    if (board->composer.alice && !board->composer.alice->fixed_against)
        text_append(right, sizeof right, "%spar %zu", right[0] ? "   " : "",
                    alice_target(board->composer.alice, settings->space.dim));
    screen_layout_title(
        frame, play->challenge ? play->challenge->title : narration_title(settings).text, right);
}

void play_draw(Screen *screen, Frame *frame)
{
    Play *play = (Play *)screen;
    ScreenLayout layout = screen_layout_of(frame, PANEL_COLUMNS);
    bool aiming = session_awaits_person(play->session);
    board_draw(play->session->board, aiming ? play->aim.at : NULL, frame, layout.picture);
    draw_title(play, frame);
    draw_panel(play, frame, layout.panel);
    draw_status(play, frame, layout.status);
    draw_keys(play, frame);
}
