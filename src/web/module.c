/* What the script may ask of the module. Each input goes to the application; frame() sends back all
 * that the page shows. Text comes in through the one buffer of reserve(). */
#include <stdlib.h>
#include <string.h>

#include "app/link.h"
#include "base/must_allocate.h"
#include "base/unused.h"
#include "export/svg_device.h"
#include "picture/draw/painter.h"
#include "web/buttons.h"
#include "web/host.h"
#include "web/html.h"
#include "web/script.h"

#define FOR_SCRIPT(type, name, ...)                                                                \
    __attribute__((export_name(#name))) type module_##name(__VA_ARGS__);                           \
    type module_##name(__VA_ARGS__)

/* A point grows with the picture, so that the back row can read the labels. */
#define POINTS_A_PICTURE 380.0
#define LEAST_PIXELS_A_POINT 1.15
/* A diagram is laid out for this many points, or more. */
#define DIAGRAM_POINTS ((Vec2){300, 256})
#define MARGIN 14.0
#define CELL ((Vec2){6, 12})
#define MOUSE_PRECISION 0.2
#define FIGURE_POINTS ((Vec2){400, 340})

static Host host;
static App *app;
static Theme theme;
static Vec2 pixels; /* the size of the picture's place */
static double pixels_a_point = 1;
static char *input;

static void send_picture(Picture picture, Theme colours, const char *name)
{
    SvgDevice svg = svg_device_new(colours);
    svg_device_begin(&svg, html_begin(), box_size(picture.view->box), picture.scene);
    painter_draw(&svg.device, picture.scene, picture.view);
    svg_device_end(&svg);
    html_send(name);
}

static bool export_figure(const Scene *scene, Box box, const char *path, UNUSED Error *error)
{
    Viewport view = viewport_fit((Box){{0, 0}, FIGURE_POINTS}, box, MARGIN);
    send_picture((Picture){scene, &view}, THEME_LIGHT, "download");
    script_send("download-name", path);
    return true;
}

static void switch_theme(void)
{
    theme = theme == THEME_LIGHT ? THEME_DARK : THEME_LIGHT;
}

FOR_SCRIPT(void, start, void)
{
    host = host_of_browser();
    host.export_figure = export_figure;
    host.switch_theme = switch_theme;
    app = app_new(&host);
}

FOR_SCRIPT(char *, reserve, size_t size)
{
    free(input);
    return input = must_allocate(size + 1, 1);
}

FOR_SCRIPT(bool, link, void)
{
    return link_open(app, input);
}

/* The buffer holds the name, a zero byte, and the file. */
FOR_SCRIPT(bool, file, size_t size)
{
    size_t start = strlen(input) + 1;
    return link_open_file(app, input, input + start, size - start);
}

FOR_SCRIPT(void, look, double width, double height, bool dark, bool clicker)
{
    pixels = (Vec2){width, height};
    host.clicker = clicker;
    static bool was_dark;
    if (theme == THEME_AUTO || dark != was_dark) /* otherwise the person's own choice stays */
        theme = dark ? THEME_DARK : THEME_LIGHT;
    was_dark = dark;
}

/* If the text can still be scrolled the way that this key pages, says which way and does no more.
 */
FOR_SCRIPT(int, key, bool more_above, bool more_below)
{
    size_t way = 0;
    TextTurn turn = action_table[app_action_of(app, input, &way)].turns_text;
    bool forward = turn == TURNS_BY_WAY ? way == 1 : turn == TURNS_FORWARD;
    if (turn != TURNS_NOT && (forward ? more_below : more_above))
        return forward ? 1 : -1;
    app_key(app, input);
    return 0;
}

FOR_SCRIPT(void, act, Action action, size_t number)
{
    app_act(app, action, number);
}

FOR_SCRIPT(void, step, size_t number)
{
    app_act(app, ACTION_PICK_STEP, number);
}

FOR_SCRIPT(void, type, void)
{
    app_type(app, input);
}

/* In pixels, from the top left corner. */
FOR_SCRIPT(void, point, PointerKind kind, bool is_finger, double x, double y, double steps,
           double right, double down)
{
    app_pointer(app, (Pointer){kind, vec2_scale((Vec2){x, pixels.y - y}, 1 / pixels_a_point),
                               is_finger ? 1 : MOUSE_PRECISION, steps,
                               vec2_scale((Vec2){right, -down}, 1 / pixels_a_point), is_finger});
}

FOR_SCRIPT(void, print, void)
{
    Error error;
    Phrase name = app_page(app)->file;
    bool printed = app_print_file(app, html_begin(), &error);
    html_send("file");
    script_send(printed ? "file-name" : "trouble", printed ? name.text : error.message);
}

/* Returns the seconds until it next needs to be called. */
FOR_SCRIPT(double, tick, bool works)
{
    if (works)
        host_do_job();
    return app_tick(app);
}

FOR_SCRIPT(bool, has_job, void)
{
    return host_has_job();
}

static void draw(const Page *page)
{
    if (!page->has_picture || pixels.x < 1 || pixels.y < 1) {
        script_send("drawing", "");
        return;
    }
    pixels_a_point = fmax(LEAST_PIXELS_A_POINT, fmin(pixels.x, pixels.y) / POINTS_A_PICTURE);
    if (page->picture_is_diagram)
        pixels_a_point =
            fmin(pixels_a_point, fmin(pixels.x / DIAGRAM_POINTS.x, pixels.y / DIAGRAM_POINTS.y));
    Surface surface = {vec2_scale(pixels, 1 / pixels_a_point), MARGIN, CELL, false};
    send_picture(app_picture(app, &surface), theme, "drawing");
}

/* Returns whether the picture is moving. */
FOR_SCRIPT(bool, frame, void)
{
    static const char *const kinds[] = {"menu", "game", "slide", "text", "help"};
    const Page *page = app_page(app);
    html_send_words(page, theme);
    buttons_send(page);
    draw(page);
    script_send("kind", kinds[page->kind]);
    script_send("has-picture", page->has_picture ? "yes" : "");
    script_send("theme", theme == THEME_LIGHT ? "light" : "dark");
    script_send("serial", text_phrase("%zu", page->serial).text);
    script_send("timeline", text_phrase("%zu %zu", page->timeline_at, page->timeline_of).text);
    script_send("link", page->link);
    script_send("has-file", page->file.text);
    script_send("prompt", page->prompt ? page->prompt->label : "");
    script_send("typed", page->prompt ? page->prompt->text : "");
    return app_is_moving(app);
}

FOR_SCRIPT(bool, is_open, void)
{
    return app_is_running(app);
}
