/* The words beside a game's picture. Draw that first: some of them are about it. */
#pragma once

#include "app/session/game_view.h"
#include "picture/draw/passage.h"
#include "tui/text_block.h"

/* A lower panel asks for brief text. */
enum { SIDE_PANEL_ROOMY_ROWS = 25 };

TextStyle side_panel_style(Tone tone);
void side_panel_part(TextBlock *block, const Paragraph *part);
void side_panel_passage(TextBlock *block, const Passage *passage);

/* Each of these adds nothing unless it has something to show. */
void side_panel_cases(TextBlock *block, GameView *view);
void side_panel_invariants(TextBlock *block, const GameView *view);

/* The legend and then a note of one row, at the bottom of the panel, as far as that leaves
 * `rows_taken` alone. Returns its height. */
int side_panel_legend(const GameView *view, Frame *frame, Rect rect, int rows_taken,
                      const char *note);

/* The score, the passage, and as much of the above and of the list of moves as fits. */
void side_panel_draw(GameView *view, const Passage *passage, Frame *frame, Rect rect);
