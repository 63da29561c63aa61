/* The words about a game view that every kind of session has. Compose its scene first. */
#pragma once

#include "app/session/game_view.h"
#include "picture/draw/passage.h"
#include "picture/scene/narration.h"

/* The last move and Alice's reasons, or at the end the verdict. If `brief`, her next options are
 * left to the case tree, where that is shown. */
void game_text_position(const GameView *view, bool brief, Passage *passage);
/* The heading and the paragraphs of its slide, with the options of a choice that is still open. */
void game_text_slide(const GameView *view, Passage *passage);
/* What the picture shows, if that needs saying, for a line above it. */
const char *game_text_view_name(const GameView *view);
/* What the picture leaves out. */
void game_text_hidden(const GameView *view, Passage *passage);

/* Where the aim is: "centre (0.5, 0)". */
Phrase game_text_aim(const GameView *view);
/* What a move there would do. */
Tone game_text_judge_aim(const GameView *view, Phrase *verdict);
