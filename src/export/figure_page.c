#include "export/figure_page.h"

#include "picture/draw/painter.h"
#include "picture/draw/text_box.h"

#define PAGE_WIDTH 396.0
#define TITLE_SIZE 12.0
#define CAPTION_SIZE 10.0
#define MOST_VIEW_HEIGHT 300.0
#define LEAST_VIEW_HEIGHT 48.0
#define LABEL_ROOM 18.0
#define PADDING 8.0
#define PNG_ZOOM 4 /* 288 pixels an inch, which fills a projector's height */

Box figure_page_crop(const Scene *scene, Box view)
{
    Box drawn = box_empty();
    for (size_t i = 0; i < scene->shape_count; i++)
        drawn = box_union(drawn, box_around(scene->shapes[i].at, scene->shapes[i].radius));
    for (size_t i = 0; i < scene->vertex_count; i++)
        drawn = box_union(drawn, box_around(scene->vertices[i].at, 0));
    Box both = {{fmax(view.low.x, drawn.low.x), fmax(view.low.y, drawn.low.y)},
                {fmin(view.high.x, drawn.high.x), fmin(view.high.y, drawn.high.y)}};
    return both.low.x <= both.high.x && both.low.y <= both.high.y ? both : view;
}

static Text title_of(const Scene *scene)
{
    return typeset_text(scene->title, TEXT_TITLE, TITLE_SIZE);
}

static Text caption_of(const Scene *scene)
{
    return typeset_text(scene->caption, TEXT_CAPTION, CAPTION_SIZE);
}

static void make_room(size_t *lines, Device *device, Text text)
{
    size_t needed = text_box_count_lines(device, text, PAGE_WIDTH - 2 * PADDING);
    if (needed > *lines)
        *lines = needed;
}

void figure_page_include(FigureLayout *layout, Device *device, const Scene *scene, Box view)
{
    layout->view = box_union(layout->view, figure_page_crop(scene, view));
    make_room(&layout->title_lines, device, title_of(scene));
    make_room(&layout->caption_lines, device, caption_of(scene));
}

static double text_height(size_t lines, double size)
{
    return lines ? ceil((double)lines * size * LINE_SPACING) + PADDING : 0;
}

/* The picture is only as high as it needs to be. */
static Viewport picture_of(const FigureLayout *layout)
{
    Box tallest = {{0, 0}, {PAGE_WIDTH, MOST_VIEW_HEIGHT + 2 * LABEL_ROOM}};
    Viewport view = viewport_fit(tallest, layout->view, LABEL_ROOM);
    double height = fmin(fabs(box_size(layout->view).y) * view.scale, MOST_VIEW_HEIGHT);
    view.box.low.y = text_height(layout->caption_lines, CAPTION_SIZE);
    view.box.high.y = view.box.low.y + round(fmax(height, LEAST_VIEW_HEIGHT)) + 2 * LABEL_ROOM;
    return view;
}

Vec2 figure_page_size(const FigureLayout *layout)
{
    return (Vec2){PAGE_WIDTH,
                  picture_of(layout).box.high.y + text_height(layout->title_lines, TITLE_SIZE)};
}

void figure_page_draw(Device *device, const Scene *scene, const FigureLayout *layout)
{
    Viewport view = picture_of(layout);
    Lettering centred = {.ink = INK_TEXT, .align = ALIGN_CENTRE};
    Box text = {{PADDING, 0}, vec2_sub(figure_page_size(layout), (Vec2){PADDING, PADDING})};
    text_box_draw(device, title_of(scene), text, centred);
    text.high.y = view.box.low.y;
    text_box_draw(device, caption_of(scene), text, centred);
    painter_draw(device, scene, &view);
}

PageFile *figure_page_new_file(FileFormat format)
{
    return page_file_new(format, format == FORMAT_PNG ? PNG_ZOOM : 1);
}

bool figure_page_write(const Scene *scene, Box view, const char *path, bool replace, Error *error)
{
    FileFormat format;
    if (!file_format_of(path, &format, error))
        return false;
    if (format == FORMAT_HTML)
        return FAIL(error, "one picture can be .svg, .tex, .png or .pdf; the command 'unitcover "
                           "export' writes a game or a lesson as .html");
    PageFile *file = figure_page_new_file(format);
    FigureLayout layout = {.view = box_empty()};
    figure_page_include(&layout, page_file_device(file), scene, view);
    bool written = page_file_open(file, path, replace, figure_page_size(&layout), error);
    if (written) {
        page_file_start_page(file, scene);
        figure_page_draw(page_file_device(file), scene, &layout);
        written = page_file_commit(file, error);
    }
    page_file_free(file);
    return written;
}
