#include "app/view/game_lists.h"

#include "app/view/game_text.h"
#include "picture/draw/role_style.h"
#include "picture/scene/narration.h"

/* More than the highest window has rows for. */
enum { MOST_LISTED_MOVES = 64 };
/* As many as the table has: each takes a product with every axis. */
enum { MOST_MOVES_IN_FRAME = 12 };

static void write_score(GameView *view, Paragraph *score)
{
    const Optimum *optimum = game_view_optimum(view);
    size_t balls = view->composer.position.ball_count;
    paragraph_append(score, INK_TEXT, "Bob\u00A0");
    paragraph_append(score, INK_BALL, STRONG("%zu"), balls);
    paragraph_append(score, INK_TEXT, "   OPT\u00A0");
    paragraph_append(score, INK_WITNESS, STRONG("%s"),
                     optimum ? optimum_phrase(optimum).text : "…");
    if (optimum && balls > 0 && balls >= optimum->lower)
        paragraph_append(score, INK_TEXT, "   ratio\u00A0" STRONG("%s"),
                         optimum_ratio_phrase(optimum, balls).text);
}

static void write_cases(GameView *view, Page *page)
{
    const AliceType *alice = view->composer.alice;
    if (!alice || (!view->overlays.cases && !view->overlays.map))
        return;
    page->lists[LIST_CASES].heading = "Cases";
    for (size_t i = 0; i < alice->case_count; i++) {
        size_t rank = proof_cases_rank(alice, i);
        Row *row =
            page_add_row(page, LIST_CASES, proof_cases_label(alice, i).text, alice->cases[i].label);
        row->group = rank == 0 ? alice->cases[i].step : NULL;
        row->ink = INK_CASE + rank % CASE_INKS;
        row->tinted = case_set_has(view->composer.mapped, i);
        row->chosen = case_set_has(game_view_path(view), i);
        row->has_tick = true;
        row->ticked = case_set_has(*game_view_cases_seen(view), i);
        row->aimed = view->reply && view->reply->proof_case == (int)i;
    }
}

static void write_invariants(const GameView *view, Page *page)
{
    const Position *position = &view->composer.position;
    const Explanation *explanation = &view->composer.explanation;
    if (position->space->dim < 3 || explanation->invariant_count == 0)
        return;
    page->lists[LIST_INVARIANTS].heading = "Invariants";
    for (size_t i = 0; i < explanation->invariant_count; i++)
        page_add_row(page, LIST_INVARIANTS, explanation->invariants[i].name,
                     explanation->invariants[i].value.text);
    Position before = position_before_point(position, position->point_count - 1);
    if (before.ball_count > 0)
        page_add_row(page, LIST_INVARIANTS,
                     text_phrase("outside the %ss by", space_ball_noun(position->space)).text,
                     length_phrase(position_clearance(&before, position->last_point, NULL)).text);
}

static void write_moves(const GameView *view, Page *page)
{
    const Position *position = &view->composer.position;
    bool in_frame = view->choice.projection.kind == PROJECTION_STAIRCASE;
    size_t most = in_frame ? MOST_MOVES_IN_FRAME : MOST_LISTED_MOVES;
    const Space *space = position->space;
    size_t total = position_moves(position);
    page->lists[LIST_MOVES].heading = in_frame ? "Moves, in her frame" : "Moves";
    for (size_t i = total > most ? total - most : 0; i < total; i++) {
        Position after = position_rewind(position, i + 1);
        bool ball = position_ends_with_ball(&after);
        Phrase name = ball ? text_numbered(space_ball_letter(space), after.ball_count - 1, "")
                           : text_numbered('p', after.point_count - 1, "");
        Row *row =
            page_add_row(page, LIST_MOVES, name.text,
                         game_text_place(view, ball ? after.last_ball : after.last_point).text);
        row->ink = ball ? INK_BALL + (after.ball_count - 1) % BALL_INKS : INK_POINT;
        row->remark = !ball && !after.pending ? "covered" : NULL;
    }
}

/* A step that leaves out Bob's balls speaks only of the points, and not of what covers them. */
static bool is_bare(const GameView *view)
{
    return view->slide && view->slide->shows & SHOW_BARE;
}

static void write_legend(const GameView *view, Page *page)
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
        if (!present[role] || !meanings[role] || (role == ROLE_REPLY && view->attempt) ||
            (role == ROLE_POINT && is_bare(view)))
            continue;
        RoleStyle look = role_style_of(&(Shape){.role = role});
        Row *row = page_add_row(page, LIST_LEGEND, "", meanings[role]);
        row->symbol = look.symbol;
        row->ink = look.marker_pen.ink;
    }
}

/* What the picture leaves out. */
static void write_hidden(const GameView *view, Passage *passage)
{
    const Position *position = &view->composer.position;
    const Projection *projection = &view->choice.projection;
    size_t points = position->point_count;
    if (position->ball_count > 0 && !is_bare(view) &&
        composer_hides_balls(&view->composer, &view->overlays, projection))
        passage_add(passage, TONE_QUIET, "What Bob placed is not drawn.");
    if (projection->kind != PROJECTION_SECTION || view->scene.is_diagram)
        return;
    for (size_t i = 0; i < view->scene.shape_count; i++)
        points -= view->scene.shapes[i].role >= ROLE_POINT && !view->scene.shapes[i].far;
    if (points > 0)
        passage_add(passage, TONE_QUIET, "%zu point%s off this section.", points,
                    points == 1 ? " is" : "s are")
            ->attached = true;
}

void game_lists_write(GameView *view, Page *page)
{
    write_cases(view, page);
    if (view->slide ? view->slide->shows & SHOW_TABLE : !view->composer.result)
        write_invariants(view, page);
    if (!view->slide) {
        write_score(view, &page->lead);
        write_moves(view, page);
    }
    write_hidden(view, &page->notes);
    write_legend(view, page);
}
