#include "tui/game/side_panel.h"

#include <string.h>

#include "app/session/game_text.h"
#include "base/text.h"
#include "tui/picture_pane.h"

/* A space at which no row is broken. */
#define TIE "\u00A0"

static void write_score(TextBlock *block, GameView *view)
{
    const Optimum *optimum = game_view_optimum(view);
    size_t balls = view->composer.position.ball_count;
    text_block_write(block, PEN(TEXT), "Bob" TIE);
    text_block_write(block, BOLD(BALL), "%zu", balls);
    text_block_write(block, PEN(TEXT), "   OPT" TIE);
    text_block_write(block, BOLD(WITNESS), "%s", optimum ? optimum_phrase(optimum).text : "…");
    if (optimum && balls > 0 && balls >= optimum->lower) {
        text_block_write(block, PEN(TEXT), "   ratio" TIE);
        text_block_write(block, BOLD(TEXT), "%s", optimum_ratio_phrase(optimum, balls).text);
    }
    text_block_gap(block);
}

TextStyle side_panel_style(Tone tone)
{
    return (TextStyle){(uint8_t)paragraph_ink(&(Paragraph){.tone = tone}), TINT_NONE,
                       tone == TONE_HEADING ? STYLE_BOLD : 0};
}

void side_panel_part(TextBlock *block, const Paragraph *part)
{
    TextStyle style = side_panel_style(part->tone);
    const char *text = part->text;
    if (!part->attached)
        text_block_gap(block);
    if (part->formula) {
        text_block_tab(block, 1);
        style.ink = (uint8_t)paragraph_ink(part);
        style.style = part->refuted ? 0 : STYLE_BOLD;
    }
    if (part->option) { /* its mark and number stand to the left of all its rows */
        text = strstr(text + 2, "  ") + 2;
        text_block_write(block, style, "%.*s", (int)(text - part->text), part->text);
        text_block_tab(block, block->column);
    }
    for (; *text; style.style ^= STYLE_BOLD) {
        size_t length = strcspn(text, (char[]){RUN_STRONG, '\0'});
        text_block_write_text(block, style, text, length);
        text += length + (text[length] != '\0');
    }
    text_block_end(block);
}

void side_panel_passage(TextBlock *block, const Passage *passage)
{
    for (size_t i = 0; i < passage->count; i++)
        side_panel_part(block, &passage->paragraphs[i]);
    text_block_gap(block);
}

static void write_case(TextBlock *block, GameView *view, size_t row)
{
    const AliceType *alice = view->composer.alice;
    bool on_path = case_set_has(game_view_path(view), row),
         mapped = case_set_has(view->composer.mapped, row);
    bool seen = case_set_has(*game_view_cases_seen(view), row);
    bool aimed = view->reply && view->reply->proof_case == (int)row;
    size_t rank = proof_cases_rank(alice, row);
    bool last = row + 1 == alice->case_count || proof_cases_rank(alice, row + 1) == 0;
    text_block_write(block, BOLD(TEXT), "%s", rank == 0 ? alice->cases[row].step : "");
    text_block_tab(block, (int)strlen(alice->cases[row].step) + 1);
    text_block_write(block, PEN(FAINT), "%s", last ? "└" : "├");
    text_block_write(
        block,
        (TextStyle){INK_TEXT, (uint8_t)(mapped ? TINT_CASE + rank % CASE_TINTS : TINT_NONE), 0},
        "%s", proof_cases_label(alice, row).text);
    text_block_write(block, aimed ? BOLD(PREVIEW) : PEN(GOOD), "%s",
                     aimed  ? "▶"
                     : seen ? "✓"
                            : " ");
    TextStyle style = aimed ? BOLD(PREVIEW) : mapped ? PEN(TEXT) : PEN(QUIET);
    text_block_tab(block, block->column + 1);
    text_block_say(block, on_path ? (TextStyle){INK_TEXT, TINT_NONE, STYLE_REVERSE} : style,
                   alice->cases[row].label);
}

void side_panel_cases(TextBlock *block, GameView *view)
{
    if (!view->composer.alice || !view->composer.alice->case_count ||
        (!view->overlays.cases && !view->overlays.map))
        return;
    text_block_heading(block,
                       block->ascii ? "Cases (+ seen, > aimed at)" : "Cases (✓ seen, ▶ aimed at)");
    for (size_t row = 0; row < view->composer.alice->case_count; row++)
        write_case(block, view, row);
    text_block_gap(block);
}

static void write_row(TextBlock *block, const char *name, const char *value)
{
    text_block_write(block, PEN(QUIET), "%s ", name);
    text_block_tab(block, 21);
    text_block_say(block, PEN(TEXT), value);
}

void side_panel_invariants(TextBlock *block, const GameView *view)
{
    const Position *position = &view->composer.position;
    if (position->space->dim < 3 || view->composer.explanation.invariant_count == 0)
        return;
    text_block_heading(block, "Invariants");
    for (size_t i = 0; i < view->composer.explanation.invariant_count; i++)
        write_row(block, view->composer.explanation.invariants[i].name,
                  view->composer.explanation.invariants[i].value.text);
    Position before = position_before_point(position, position->point_count - 1);
    if (before.ball_count > 0)
        write_row(block, "outside the balls by",
                  length_phrase(position_clearance(&before, position->last_point, NULL)).text);
    text_block_gap(block);
}

static void write_legend(TextBlock *block, const GameView *view)
{
    static const char *const meanings[ROLE_COUNT] = {
        [ROLE_PENDING] = "uncovered",
        [ROLE_POINT] = "covered",
        [ROLE_REPLY] = "next",
        [ROLE_CANDIDATE] = "candidate",
        [ROLE_RULED_OUT] = "ruled\u00A0out",
        [ROLE_OPEN] = "open",
    };
    bool present[ROLE_COUNT] = {false};
    for (size_t i = 0; i < view->scene.shape_count; i++)
        present[view->scene.shapes[i].role] |= view->scene.shapes[i].kind == SHAPE_DOT;
    for (int role = ROLE_COUNT - 1; role >= 0; role--) {
        if (!present[role] || !meanings[role] || (role == ROLE_REPLY && view->attempt))
            continue;
        char marker[5] = "";
        TextStyle style;
        text_encode(picture_pane_marker((Role)role, block->ascii, &style), marker);
        text_block_write(block, style, "%s%s" TIE, block->column ? "  " : "", marker);
        text_block_write(block, PEN(QUIET), "%s", meanings[role]);
    }
    text_block_end(block);
}

static void write_move(TextBlock *block, const Position *after)
{
    const Space *space = after->space;
    bool ball = position_ends_with_ball(after);
    int rows = block->rows;
    if (ball)
        text_block_write(
            block,
            (TextStyle){(uint8_t)(INK_BALL + (after->ball_count - 1) % BALL_INKS), 0, STYLE_BOLD},
            "%c%zu ", space_ball_letter(space), after->ball_count);
    else
        text_block_write(block, BOLD(POINT), "p%zu ", after->point_count);
    text_block_tab(block, 4);
    text_block_write(block, PEN(TEXT), "%s",
                     narration_place(space, ball ? after->last_ball : after->last_point).text);
    if (!ball && !after->pending && block->column + (int)strlen(" covered") <= block->width)
        text_block_write(block, PEN(QUIET), " covered");
    if (block->rows > rows + 1)
        text_block_cut_short(block, rows + 1);
    text_block_end(block);
}

static void write_moves(TextBlock *block, const Position *position, int room)
{
    size_t total = position_moves(position);
    if (room < 2 || total == 0)
        return;
    text_block_heading(block, "Moves");
    size_t shown = total < (size_t)room - 1 ? total : (size_t)room - 1;
    for (size_t moves = total - shown + 1; moves <= total; moves++) {
        Position after = position_rewind(position, moves);
        write_move(block, &after);
    }
}

int side_panel_legend(const GameView *view, Frame *frame, Rect rect, int rows_taken,
                      const char *note)
{
    TextBlock legend = text_block_new(frame, rect.columns);
    Passage hidden = {0};
    game_text_hidden(view, &hidden);
    side_panel_passage(&legend, &hidden);
    text_block_trim(&legend);
    write_legend(&legend, view);
    if (rows_taken + legend.rows < rect.rows)
        text_block_say(&legend, PEN(QUIET), note);
    if (rows_taken + legend.rows > rect.rows)
        text_block_cut(&legend, 0);
    text_block_draw(
        &legend, frame,
        (Rect){rect.column, rect.row + rect.rows - legend.rows, rect.columns, legend.rows}, 0);
    text_block_free(&legend);
    return legend.rows;
}

void side_panel_draw(GameView *view, const Passage *passage, Frame *frame, Rect rect)
{
    TextBlock block = text_block_new(frame, rect.columns);
    write_score(&block, view);
    side_panel_passage(&block, passage);
    side_panel_cases(&block, view);
    int rows = block.rows;
    if (!view->composer.result)
        side_panel_invariants(&block, view);
    if (block.rows > rect.rows + 1)
        text_block_cut(&block, rows);
    int legend_rows = side_panel_legend(view, frame, rect, block.rows, "");
    write_moves(&block, &view->composer.position, rect.rows - block.rows - legend_rows - 1);
    text_block_draw(&block, frame, rect, 0);
    text_block_free(&block);
}
