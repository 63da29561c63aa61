#include "export/export.h"

/* 288 pixels an inch, which fills a projector's height. */
#define PNG_ZOOM 4

PageFile *export_file_new(FileFormat format)
{
    return page_file_new(format, format == FORMAT_PNG ? PNG_ZOOM : 1);
}

bool export_scene(const Scene *scene, Box view, const char *path, bool replace, Error *error)
{
    FileFormat format;
    if (!file_format_of(path, &format, error))
        return false;
    if (format == FORMAT_HTML)
        return FAIL(error, "one picture can be .svg, .tex, .png or .pdf; the command 'unitcover "
                           "export' writes a game or a lesson as .html");
    PageFile *file = export_file_new(format);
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
