/* The words beside a board. Draw the board first: some of them are about its picture. */
#pragma once

#include "tui/game/board.h"
#include "tui/text_block.h"

/* Bob's count, OPT and their ratio. */
void panel_score(TextBlock *page, Board *board);
/* The last move, and Alice's reasons, for a panel of this many rows. */
void panel_reasons(TextBlock *page, const Board *board, int rows);
void panel_verdict(TextBlock *page, const Board *board);

/* Each of these adds nothing unless it has something to show. */
void panel_cases(TextBlock *page, Board *board);
void panel_invariants(TextBlock *page, const Board *board);

/* The legend and then a note of one row, at the bottom of the panel, as far as that leaves
 * `rows_taken` alone. Returns its height. */
int panel_foot(const Board *board, Frame *frame, Rect rect, int rows_taken, const char *note);

/* Adds as much of the above, and of the list of moves, as fits. Then draws the page and frees it.
 */
void panel_finish(TextBlock *page, Board *board, Frame *frame, Rect rect);
