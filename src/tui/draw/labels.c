#include "tui/draw/labels.h"

#include "base/array.h"
#include "tui/draw/look.h"

enum { RIM_PLACES = 24, LETTER_RANK = ROLE_COUNT + 1 };

/* What a place costs, for each cell. Distance from the thing labelled costs about 1 a column. */
#define OVER_LINE 5.0
#define OVER_GRID 1.5
#define BESIDE_LABEL 3.0
#define IN_ANOTHER_BALL 1.2
#define MISLEADING 6.0
#define IMPOSSIBLE 1000.0

typedef struct {
    const Canvas *canvas;
    const Shape *shape;
    uint32_t cells[LABEL_SIZE * MOST_CELLS_A_CHARACTER];
    int width;
    Vec2 best; /* the first cell */
    double least_cost;
} Search;

static double cell_cost(const Search *search, const CanvasCell *cell)
{
    if (!cell || (cell->glyph && cell->busy))
        return IMPOSSIBLE;
    double cost = cell->busy ? OVER_LINE : cell->glyph_rank == ROLE_GRID + 1 ? OVER_GRID : 0;
    /* A name means its own ball most clearly where no other lies. */
    if (search->shape->role == ROLE_BALL && cell->layers > 0)
        cost += IN_ANOTHER_BALL * (cell->layers - 1 + (cell->tint == TINT_WITNESS));
    if (search->shape->role == ROLE_OPEN && (cell->layers > 0 || cell->tint == TINT_GHOST))
        cost += MISLEADING;
    return cost;
}

static void try_place(Search *search, double column, double row, double cost)
{
    for (int i = -1; i <= search->width; i++) {
        const CanvasCell *cell = canvas_cell(search->canvas, column + i, row);
        if (i >= 0 && i < search->width)
            cost += cell_cost(search, cell);
        else if (cell && cell->glyph && cell->busy)
            cost += search->shape->kind == SHAPE_DOT && cell->glyph_rank < LETTER_RANK
                        ? 0
                        : BESIDE_LABEL;
    }
    if (cost < search->least_cost) {
        search->least_cost = cost;
        search->best = (Vec2){column, row};
    }
}

static void try_centred(Search *search, Vec2 at, double cost)
{
    try_place(search, floor(at.x - (search->width - 1) / 2.0), floor(at.y), cost);
}

static void try_around(Search *search, Vec2 at)
{
    if (!canvas_cell(search->canvas, at.x, at.y))
        return;
    double x = floor(at.x), y = floor(at.y);
    for (int down = -2; down <= 2; down++) {
        for (int right = -search->width - 3; right <= 4; right++) {
            /* A gap of one cell reads best beside a marker, and none above or below it. */
            double gap = right > 0 ? right - 1 : fmax(0, -right - search->width);
            double cost = down == 0 ? fabs(gap - 1) * 1.5 : 3 * fabs((double)down) - 1.4 + gap;
            try_place(search, x + right, y + down, cost + (right < 0 ? 0.2 : 0) + 0.05 * down);
        }
    }
}

/* The middle of Bob's balls. */
static Vec2 crowd_of(const Scene *scene)
{
    Box box = box_empty();
    for (size_t i = 0; i < scene->shape_count; i++)
        if (scene->shapes[i].role == ROLE_BALL)
            box = box_union(box, box_around(scene->shapes[i].at, 0));
    return vec2_mix(box.low, box.high, 0.5);
}

/* A ball is best named on its side away from the others; anything else at its upper left. */
static double best_heading(const Shape *shape, Vec2 crowd)
{
    Vec2 away = vec2_sub(shape->at, crowd);
    bool ball = shape->role == ROLE_BALL || shape->role == ROLE_GHOST;
    return ball && vec2_length(away) > shape->radius / 8 ? atan2(away.y, away.x) : M_PI * 0.75;
}

static void try_along_rim(Search *search, const Viewport *view, double heading)
{
    const Shape *shape = search->shape;
    bool arc = shape->kind == SHAPE_ARC, inside = shape->kind == SHAPE_DISK;
    for (int i = 0; i < RIM_PLACES; i++) {
        double angle = arc ? shape->start + shape->sweep * (0.8 - 0.7 * i / RIM_PLACES)
                           : heading + M_PI * (i % 2 ? i + 1 : -i) / RIM_PLACES;
        double clear =
            fabs(cos(angle)) * (search->width / 2.0 + 1.2) + fabs(sin(angle)) * view->aspect * 1.05;
        for (int side = -1; side <= 1; side += 2) {
            Vec2 offset = vec2_polar(shape->radius + side * clear / view->scale, angle);
            try_centred(search, viewport_to_cells(view, vec2_add(shape->at, offset)),
                        0.1 * i + ((side < 0) == inside ? 0 : 6));
        }
    }
}

static void place_label(Canvas *canvas, const Viewport *view, const Shape *shape, Vec2 crowd)
{
    Search search = {.canvas = canvas, .shape = shape, .least_cost = IMPOSSIBLE};
    for (const char *text = shape->label; *text;)
        search.width += frame_text_spell(&text, canvas->ascii, search.cells + search.width);
    Vec2 at = viewport_to_cells(view, shape->at);
    if (shape->radius * view->scale > 2) {
        try_along_rim(&search, view, best_heading(shape, crowd));
    } else {
        if (shape->kind == SHAPE_AREA || shape->kind == SHAPE_TEXT)
            try_centred(&search, at, 0);
        if (shape->kind == SHAPE_DOT && shape->role == ROLE_GRID)
            try_centred(&search, (Vec2){at.x, at.y + 1}, -OVER_LINE);
        else
            try_around(&search, at);
    }
    Brush letters = {.rank = LETTER_RANK, .pen = look_label_pen(shape)};
    for (int i = 0; i < search.width && search.least_cost < IMPOSSIBLE; i++)
        canvas_glyph(canvas, &letters, (Vec2){search.best.x + i, search.best.y},
                     search.cells[i] == CELL_CONTINUED ? ' ' : search.cells[i]);
}

/* What stays put is labelled first, and of that the most important. */
static size_t turn_of(const Shape *shape)
{
    bool moves =
        shape->role == ROLE_GHOST || shape->role == ROLE_ILLEGAL || shape->role == ROLE_ANSWER;
    return moves ? ROLE_COUNT : ROLE_COUNT - 1 - shape->role;
}

void labels_draw(Canvas *canvas, const Viewport *view, const Scene *scene)
{
    const Shape *labelled[256];
    size_t count = 0;
    for (size_t i = 0; i < scene->shape_count && count < COUNT_OF(labelled); i++)
        if (scene->shapes[i].label[0])
            labelled[count++] = &scene->shapes[i];
    Vec2 crowd = crowd_of(scene);
    for (size_t turn = 0; turn <= ROLE_COUNT; turn++)
        for (size_t i = 0; i < count; i++)
            if (turn_of(labelled[i]) == turn)
                place_label(canvas, view, labelled[i], crowd);
}
