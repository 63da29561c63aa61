#include "tui/screens/play_drawing.h"

#include <string.h>

#include "app/session/play_text.h"
#include "base/text.h"
#include "picture/scene/narration.h"
#include "tui/game/side_panel.h"
#include "tui/game/status_line.h"

enum { PANEL_COLUMNS = 31 };

static void draw_status(PlaySession *play, Frame *frame, Rect line)
{
    const Position *position = play->position;
    if (hints_in_progress(&play->hints) == ADVICE_HINT) {
        frame_text_write(frame, &line, BOLD(TEXT), "Searching for a hint…");
    } else if (play->view->aim.kind == AIM_MOVE) {
        Phrase task = text_phrase("%s p%zu:  ", position->pending ? "Bob, cover" : "Alice, show",
                                  position->point_count + !position->pending);
        frame_text_write(frame, &line, BOLD(TEXT), task.text);
        status_line_aim(frame, &line, play->view);
    } else if (play_session_turn(play) == TURN_OVER) {
        const char *path = play->recorder.path, *slash = strrchr(path, '/');
        frame_text_write(frame, &line, BOLD(TEXT), "Game over.  ");
        if (play->recorder.saved)
            frame_text_write(frame, &line, PEN(QUIET),
                             text_phrase("Saved as %s", slash ? slash + 1 : path).text);
    } else if (play->failed) {
        frame_text_write(frame, &line, BOLD(BAD), "Stopped. The moves so far are kept.");
    } else {
        if (play->watched)
            status_line_autoplay(frame, &line, &play->autoplay);
        frame_text_write(frame, &line, BOLD(TEXT), position->pending ? "Bob " : "Alice ");
        frame_text_write(frame, &line, BOLD(TEXT),
                         worker_is_busy(play->thinker) ? "is thinking…" : "to move");
    }
}

static void add_aiming_keys(KeyLine *keys, const PlaySession *play)
{
    const AliceType *alice = play->view->composer.alice;
    bool bob = play->position->pending;
    key_line_add(keys, "arrows", "aim");
    key_line_add(keys, "Enter", bob ? "place" : "show");
    status_line_aim_keys(keys, &play->view->aim);
    if (!bob && !play->options.challenge)
        key_line_add(keys, "d", "done");
    if (play->options.challenge || (alice && alice->hunt_margin > 0))
        key_line_add(keys, "i", "hint");
    key_line_add(keys, "u", "undo");
    if (play->position->space->dim < 3)
        key_line_add(keys, ":", "type");
}

static void add_keys(KeyLine *keys, const PlaySession *play)
{
    if (play_session_turn(play) == TURN_OVER) {
        if (play_session_hunt_is_lost(play))
            key_line_add(keys, "b", "to the mistake");
        key_line_add(keys, "a", "again");
        key_line_add(keys, "p", "replay");
        key_line_add(keys, "n", play->options.challenge ? "next challenge" : "next Alice");
        key_line_add(keys, "u", "undo");
    } else if (play->failed) {
        key_line_add(keys, "Enter", "try again");
        key_line_add(keys, "u", "undo");
    } else if (play->watched) {
        key_line_add(keys, "Space", play->autoplay.running ? "pause" : "step");
        if (!play->autoplay.running)
            key_line_add(keys, "Enter", "continue");
        key_line_add(keys, "< >", "speed");
        key_line_add(keys, "u", "back");
    } else {
        add_aiming_keys(keys, play);
    }
    status_line_view_keys(keys, play->view);
}

static void draw_title(const PlaySession *play, Frame *frame)
{
    const AliceType *alice = play->view->composer.alice;
    const Challenge *challenge = play->options.challenge;
    const Settings *settings = play->position->settings;
    char right[PLAYER_NAME_SIZE + 32] = "";
    if (!play->bob_is_person)
        text_append(right, sizeof right, "Bob: %s", settings->bob);
    if (alice && !alice->fixed_against)
        text_append(right, sizeof right, "%starget %zu", right[0] ? "   " : "",
                    alice_target(alice, settings->space.dim));
    screen_layout_title(frame, challenge ? challenge->title : narration_title(settings).text,
                        right);
}

void play_drawing_draw(PlaySession *play, GamePane *pane, Frame *frame)
{
    ScreenLayout layout = screen_layout_of(frame, PANEL_COLUMNS);
    Passage passage = {0};
    KeyLine keys = {0};
    game_pane_draw(pane, frame, layout.picture);
    draw_title(play, frame);
    play_text_write(play, layout.panel.rows < SIDE_PANEL_ROOMY_ROWS, &passage);
    side_panel_draw(play->view, &passage, frame, layout.panel);
    draw_status(play, frame, layout.status);
    add_keys(&keys, play);
    screen_layout_keys(frame, &keys, app_leaving_verb(pane->app));
}
