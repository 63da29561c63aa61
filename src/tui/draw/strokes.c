/* The lines of canvas.h. Each takes one dot for every step along its longer direction, which keeps
 * it thin and even, and visits only the steps that are on the canvas, however far it is zoomed. */
#include "tui/draw/canvas.h"

/* How many dots a cell has, across and down. */
static Vec2 resolution(const Canvas *canvas)
{
    return canvas->ascii ? (Vec2){1, 1} : (Vec2){2, 4};
}

static char ascii_stroke(const Canvas *canvas, Vec2 at, Vec2 along)
{
    double slope = along.y * canvas->aspect / along.x;
    if (!(fabs(slope) < 3.5))
        return '|';
    if (fabs(slope) > 0.9)
        return slope > 0 ? '\\' : '/';
    return "'-._"[(int)((at.y - floor(at.y)) * 3) + (at.y - floor(at.y) > 0.85)];
}

static void plot(Canvas *canvas, const Brush *brush, Vec2 at, Vec2 along)
{
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    CanvasCell *cell = canvas_cell(canvas, at.x, at.y);
    if (!cell)
        return;
    cell->dots |= bits[(int)(at.y * 4) % 4][(int)(at.x * 2) % 2];
    cell->busy |= !brush->moving;
    if (brush->rank < cell->line_rank)
        return;
    cell->line_rank = brush->rank;
    cell->line_pen = brush->pen;
    cell->stroke = brush->ascii;
    if (canvas->ascii && !brush->ascii)
        cell->stroke = ascii_stroke(canvas, at, along);
}

void canvas_speck(Canvas *canvas, const Brush *brush, Vec2 at)
{
    plot(canvas, brush, at, (Vec2){1, 0});
}

/* `distance` is in columns along the line. */
static bool pen_is_down(const Canvas *canvas, const Brush *brush, double distance)
{
    if (brush->line == LINE_DASHED)
        return canvas->ascii ? fmod(distance, 3) < 2 : fmod(distance, 4) < 3;
    if (brush->line == LINE_DOTTED)
        return canvas->ascii ? fmod(distance, 2) < 1 : fmod(distance, 1.5) < 0.55;
    return true;
}

static Vec2 swapped_if(bool swap, Vec2 a)
{
    return swap ? (Vec2){a.y, a.x} : a;
}

/* The dots along one axis whose middles lie between two places, and on the canvas. */
typedef struct {
    int first, end;
    double per_cell;
} Span;

static Span span_between(const Canvas *canvas, bool down, double low, double high)
{
    double per_cell = swapped_if(down, resolution(canvas)).x;
    double count = per_cell * (down ? canvas->rows : canvas->columns);
    return (Span){(int)fmin(count, fmax(0, ceil(low * per_cell - 0.5))),
                  (int)fmin(count, fmax(0, ceil(high * per_cell - 0.5))), per_cell};
}

void canvas_line(Canvas *canvas, const Brush *brush, Vec2 from, Vec2 to, double *travelled)
{
    Vec2 along = vec2_sub(to, from), dots = resolution(canvas);
    bool steep = fabs(along.y) * dots.y > fabs(along.x) * dots.x;
    double length = hypot(along.x, along.y * canvas->aspect);
    double start = swapped_if(steep, from).x, end = swapped_if(steep, to).x;
    Span span = span_between(canvas, steep, fmin(start, end), fmax(start, end));
    for (int i = span.first; i < span.end; i++) {
        double share = ((i + 0.5) / span.per_cell - start) / (end - start);
        Vec2 at = vec2_mix(from, to, share);
        if (pen_is_down(canvas, brush, *travelled + share * length))
            plot(canvas, brush, at, along);
        if (brush->line == LINE_THICK && !canvas->ascii)
            plot(canvas, brush, vec2_add(at, steep ? (Vec2){0.5, 0} : (Vec2){0, 0.25}), along);
    }
    *travelled += length;
}

typedef struct {
    Vec2 centre, radii; /* in cells */
    double start, sweep;
} Oval;

/* `unit` points from the centre to the dot, y downward. */
static void plot_on_oval(Canvas *canvas, const Brush *brush, const Oval *oval, Vec2 unit)
{
    if (oval->sweep < 2 * M_PI || brush->line >= LINE_DASHED) {
        double angle = fmod(atan2(-unit.y, unit.x) - oval->start + 4 * M_PI, 2 * M_PI);
        if (angle > oval->sweep || !pen_is_down(canvas, brush, angle * oval->radii.x))
            return;
    }
    plot(canvas, brush,
         vec2_add(oval->centre, (Vec2){unit.x * oval->radii.x, unit.y * oval->radii.y}),
         (Vec2){-unit.y * oval->radii.x, unit.x * oval->radii.y});
}

/* The top and bottom of an oval, or with `sides` its left and right. */
static void trace_oval(Canvas *canvas, const Brush *brush, const Oval *oval, bool sides)
{
    Vec2 dots = resolution(canvas), centre = swapped_if(sides, oval->centre);
    Vec2 size = swapped_if(sides, (Vec2){oval->radii.x * dots.x, oval->radii.y * dots.y});
    double radius = swapped_if(sides, oval->radii).x;
    double reach = radius * fmin(1, size.x / vec2_length(size) + 0.4 / size.x);
    Span span = span_between(canvas, sides, centre.x - reach, centre.x + reach);
    for (int i = span.first; i < span.end; i++) {
        double a = ((i + 0.5) / span.per_cell - centre.x) / radius, b = sqrt(fmax(0, 1 - a * a));
        plot_on_oval(canvas, brush, oval, swapped_if(sides, (Vec2){a, b}));
        plot_on_oval(canvas, brush, oval, swapped_if(sides, (Vec2){a, -b}));
    }
}

void canvas_arc(Canvas *canvas, const Brush *brush, Vec2 centre, double radius, double start,
                double sweep)
{
    if (radius < 0.5) {
        canvas_speck(canvas, brush, centre);
        return;
    }
    int passes = brush->line == LINE_THICK && !canvas->ascii && radius > 7 ? 2 : 1;
    for (int pass = 0; pass < passes; pass++) {
        double inset = radius - 0.4 * pass;
        Oval oval = {centre, {inset, inset / canvas->aspect}, start, sweep};
        trace_oval(canvas, brush, &oval, false);
        trace_oval(canvas, brush, &oval, true);
    }
}
