/* The words about a game view that every kind of screen has. Compose its scene first. */
#pragma once

#include "app/page.h"
#include "app/session/autoplay.h"
#include "app/view/game_view.h"
#include "course/lesson/idea.h"
#include "picture/scene/narration.h"

/* The coordinates of a place, as the picture that was last drawn has them. */
Phrase game_text_place(const GameView *view, const Coord *place);

/* The last move and Alice's reasons, or at the end the verdict. */
void game_text_position(const GameView *view, Passage *passage);
/* The heading and the paragraphs of its slide, with the options of a choice that is still open. */
void game_text_slide(const GameView *view, Page *page);
/* What the picture shows, if that needs saying, for a line above it. */
const char *game_text_view_name(const GameView *view);

/* These add to the status: where the aim is and what a move there would do, and the speed. */
void game_text_aim(const GameView *view, Page *page);
/* The same, after whose move it is. */
void game_text_move(const GameView *view, Page *page);
/* Which step of a lesson teaches it, if one does. */
void game_text_idea(const Idea *idea, Page *page);
void game_text_autoplay(const Autoplay *autoplay, Page *page);
