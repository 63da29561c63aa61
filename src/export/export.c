#include "export/export.h"

#include <string.h>
#include <strings.h>

#include "base/output_file.h"
#include "export/svg_device.h"
#include "export/tikz_device.h"

static bool ends_in(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ending) == 0;
}

bool export_accepts_path(const char *path, Error *error)
{
    return ends_in(path, ".svg") || ends_in(path, ".tex") ||
           FAIL(error, "the name of a figure must end in .svg or .tex, and '%.200s' does not",
                path);
}

/* Both formats guess the same widths for text. */
static void include(ExportLayout *layout, const Scene *scene, Box view)
{
    SvgDevice svg = svg_device_new(THEME_LIGHT);
    figure_page_include(layout, &svg.device, scene, view);
}

void export_layout_include(ExportLayout *layout, const Scene *scene)
{
    include(layout, scene, scene->focus);
}

static bool write_svg(FILE *out, const Scene *scene, const ExportLayout *layout)
{
    SvgDevice svg = svg_device_new(THEME_LIGHT);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", out);
    svg_device_begin(&svg, out, figure_page_size(layout), scene);
    figure_page_draw(&svg.device, scene, layout);
    svg_device_end(&svg);
    return true;
}

static bool write_tikz(FILE *out, const Scene *scene, const ExportLayout *layout, Error *error)
{
    TikzDevice tikz = tikz_device_new();
    tikz_device_begin(&tikz, out, figure_page_size(layout));
    figure_page_draw(&tikz.device, scene, layout);
    return tikz_device_end(&tikz, error);
}

bool export_slide(const Scene *scene, const ExportLayout *layout, const char *path, bool replace,
                  Error *error)
{
    OutputFile file;
    if (!export_accepts_path(path, error) || !output_file_open(&file, path, replace, error))
        return false;
    if (ends_in(path, ".svg") ? write_svg(file.stream, scene, layout)
                              : write_tikz(file.stream, scene, layout, error))
        return output_file_commit(&file, error);
    output_file_discard(&file);
    return false;
}

bool export_scene(const Scene *scene, Box view, const char *path, bool replace, Error *error)
{
    ExportLayout layout = {.view = box_empty()};
    include(&layout, scene, view);
    return export_slide(scene, &layout, path, replace, error);
}
