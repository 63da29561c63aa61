/* A position as a person sees it: the overlays, the section, the aim, and the scene that they give.
 * Playing, replaying, lessons and quizzes each have one. */
#pragma once

#include "app/view/aim.h"
#include "app/view/reply_preview.h"
#include "app/view/view_choice.h"
#include "course/lesson/slide.h"
#include "course/question/attempt.h"
#include "picture/scene/composer.h"

/* What all sessions of one run of the program share. */
typedef struct {
    const Host *host;
    bool on_paper; /* its pictures are for slides, which have neither a cursor nor a score */
    CaseSet cases_seen[32]; /* for each row of the table of Alices */
} SessionContext;

typedef struct {
    SessionContext *context;
    Composer composer; /* which holds the position */
    Overlays overlays;
    ViewChoice choice;
    Aim aim;
    const Coord *next_ball;   /* optional: Bob's in a record, which is previewed with her answer */
    const Slide *slide;       /* optional: a lesson's drawings */
    const Annotations *trail; /* with a slide, optional: the traces of its sweep */
    const char *title;        /* with a slide: its heading */
    const Attempt *attempt;   /* with a slide, optional: its question */
    Annotations remarks;      /* drawn until another position is shown */
    size_t option; /* of that question, which the person has picked; past the last for none */
    bool overlays_locked; /* since they could show the answer to a question */
    Worker solver;        /* computes `optimum` */
    Optimum optimum;
    bool solved;
    ReplyPreview reply_preview;
    const Plan *reply; /* hers to the ball being aimed, as last drawn; may be NULL */
    CaseSet path;
    bool path_is_current;
    Box aim_area; /* where the aim has left the window */
    Scene scene;
    size_t foreground_count; /* the scene's first shapes; the rest depend on the window */
} GameView;

GameView *game_view_new(SessionContext *context);
void game_view_free(GameView *view);

/* Chooses the overlays and the view that a game against this Alice starts with. She may be NULL. */
void game_view_suit(GameView *view, const AliceType *alice);
/* Takes a slide, which is not copied, with the overlays and the view that it asks for. */
void game_view_set_slide(GameView *view, const Slide *slide, const Space *space);
/* Other threads read the game, so call this before changing or freeing that. */
void game_view_release(GameView *view);
/* As composer_set_position(). `next` is Alice's next point if that is known, or NULL. */
void game_view_show(GameView *view, const Position *position, const AliceType *alice,
                    const Optimum *result, const Coord *next);
/* A question, which is not copied, with its aim. The view must have been released before it
 * changed. `alice` holds only until the answer adds a point. */
void game_view_show_attempt(GameView *view, const Attempt *attempt, const AliceType *alice);
/* The same for the next frame of a moving game: the projection stays as it is. */
void game_view_move(GameView *view, const Position *position, const AliceType *alice,
                    const Optimum *result);
/* A finished game of a built-in Alice, with its offline cover. Its cases do not count as seen. */
void game_view_show_sample(GameView *view, const Position *position);

/* OPT of the points so far; NULL while it is being computed. */
const Optimum *game_view_optimum(GameView *view);
/* The cases that this game has gone through, and those of every game since the program started. */
CaseSet game_view_path(GameView *view);
CaseSet *game_view_cases_seen(const GameView *view);

/* Whether it shows a slide that has no picture. Its scene is then empty. */
bool game_view_is_only_text(const GameView *view);
/* Draws the scene. Its focus grows to hold the aim, if that has left `window`, which may be empty.
 */
const Scene *game_view_compose(GameView *view, Box window);
/* Completes that scene, or completes it anew, with the lattice, tiles or axes within `window`. */
const Scene *game_view_add_background(GameView *view, Box window);
