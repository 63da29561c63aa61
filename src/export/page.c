#include "export/page.h"

#define MOST_VIEW_HEIGHT 300.0
#define LEAST_VIEW_HEIGHT 48.0
#define LABEL_ROOM 18.0
#define TEXT_PADDING 10.0

static double text_height(size_t lines, double size)
{
    return lines ? ceil((double)lines * size * LINE_SPACING) + TEXT_PADDING : 0;
}

static Box usable_view(Box view)
{
    double span = vec2_distance(view.low, view.high);
    if (box_is_empty(view) || !isfinite(span))
        return box_around((Vec2){0, 0}, 1);
    return span > 0 ? view : box_around(view.low, 1);
}

Page page_lay_out(const ExportLayout *layout)
{
    Box view = usable_view(layout->view);
    Vec2 size = vec2_sub(view.high, view.low);
    double scale = 1 / fmax(size.x / (PAGE_WIDTH - 2 * LABEL_ROOM), size.y / MOST_VIEW_HEIGHT);
    double bottom = text_height(layout->caption_lines, CAPTION_SIZE);
    double top = bottom + round(fmax(size.y * scale, LEAST_VIEW_HEIGHT)) + 2 * LABEL_ROOM;
    return (Page){
        .height = top + text_height(layout->title_lines, TITLE_SIZE),
        .picture = {{0, bottom}, {PAGE_WIDTH, top}},
        .view_centre = vec2_mix(view.low, view.high, 0.5),
        .scale = scale,
    };
}

Vec2 page_centre(const Page *page)
{
    return vec2_mix(page->picture.low, page->picture.high, 0.5);
}

Vec2 page_place(const Page *page, Vec2 at)
{
    return vec2_add(page_centre(page), vec2_scale(vec2_sub(at, page->view_centre), page->scale));
}

bool page_shows(const Page *page, Vec2 at, double reach)
{
    return at.x >= page->picture.low.x - reach && at.x <= page->picture.high.x + reach &&
           at.y >= page->picture.low.y - reach && at.y <= page->picture.high.y + reach;
}
