#include "export/page_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/must_allocate.h"
#include "base/output_file.h"
#include "config.h"
#include "export/svg_device.h"
#include "export/tikz_device.h"

#if HAVE_PIXELS
#include <cairo-pdf.h>

#include "picture/draw/pixel_device.h"
#endif

struct PageFile {
    FileFormat format;
    double zoom;
    Vec2 size;
    OutputFile output;
    Device *device;
    SvgDevice svg;
    TikzDevice tikz;
#if HAVE_PIXELS
    PixelDevice *pixels;
    cairo_t *context; /* from the first page on */
#endif
};

bool file_format_of(const char *path, FileFormat *format, Error *error)
{
    static const char *const endings[] = {".svg", ".tex", ".png", ".pdf", ".html"};
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(endings); i++) {
        if (strcasecmp(dot, endings[i]) != 0)
            continue;
        *format = (FileFormat)i;
        if (HAVE_PIXELS || (*format != FORMAT_PNG && *format != FORMAT_PDF))
            return true;
        return FAIL(error,
                    "this unitcover was built without cairo, which %s needs; it writes .svg, "
                    ".tex and .html",
                    endings[i]);
    }
    return FAIL(
        error, "the name must end in .svg, .tex, .png, .pdf or .html, and '%.200s' does not", path);
}

#if HAVE_PIXELS
/* A failed write stays in the stream, for output_file_commit() to report with its cause. */
static cairo_status_t write_bytes(void *stream, const unsigned char *bytes, unsigned count)
{
    fwrite(bytes, 1, count, stream);
    return CAIRO_STATUS_SUCCESS;
}

static void start_cairo_page(PageFile *file)
{
    if (file->context) {
        cairo_show_page(file->context);
    } else {
        Vec2 size = vec2_scale(file->size, file->zoom);
        cairo_surface_t *surface =
            file->format == FORMAT_PDF
                ? cairo_pdf_surface_create_for_stream(write_bytes, file->output.stream, size.x,
                                                      size.y)
                : cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)size.x, (int)size.y);
        file->context = cairo_create(surface);
        cairo_surface_destroy(surface);
        cairo_scale(file->context, file->zoom, file->zoom);
    }
    pixel_device_begin(file->pixels, file->context, file->size.y);
}

static bool end_cairo(PageFile *file, Error *error)
{
    cairo_surface_t *surface = cairo_get_target(file->context);
    cairo_status_t status = cairo_status(file->context);
    if (!status && file->format == FORMAT_PNG)
        status = cairo_surface_write_to_png_stream(surface, write_bytes, file->output.stream);
    cairo_surface_finish(surface);
    if (!status)
        status = cairo_surface_status(surface);
    cairo_destroy(file->context);
    file->context = NULL;
    return !status || FAIL(error, "cannot draw the page: %s", cairo_status_to_string(status));
}
#endif

PageFile *page_file_new(FileFormat format, double zoom)
{
    PageFile *file = must_allocate(1, sizeof *file);
    *file = (PageFile){format, zoom, .svg = svg_device_new(THEME_LIGHT), .tikz = tikz_device_new()};
    file->device = format == FORMAT_TIKZ ? &file->tikz.device : &file->svg.device;
#if HAVE_PIXELS
    if (format == FORMAT_PNG || format == FORMAT_PDF) {
        file->pixels = pixel_device_new(THEME_LIGHT);
        file->device = pixel_device_base(file->pixels);
    }
#endif
    return file;
}

void page_file_free(PageFile *file)
{
#if HAVE_PIXELS
    if (file->context)
        end_cairo(file, NULL);
    pixel_device_free(file->pixels);
#endif
    output_file_discard(&file->output);
    free(file);
}

Device *page_file_device(PageFile *file)
{
    return file->device;
}

bool page_file_open(PageFile *file, const char *path, bool replace, Vec2 size, Error *error)
{
    file->size = size;
    return output_file_open(&file->output, path, replace, error);
}

void page_file_start_page(PageFile *file, const Scene *scene)
{
    if (file->format == FORMAT_SVG) {
        fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", file->output.stream);
        svg_device_begin(&file->svg, file->output.stream, file->size, scene);
    } else if (file->format == FORMAT_TIKZ) {
        tikz_device_begin(&file->tikz, file->output.stream, file->size);
    }
#if HAVE_PIXELS
    if (file->pixels)
        start_cairo_page(file);
#endif
}

bool page_file_commit(PageFile *file, Error *error)
{
    if (file->format == FORMAT_SVG)
        svg_device_end(&file->svg);
    bool drawn = file->format != FORMAT_TIKZ || tikz_device_end(&file->tikz, error);
#if HAVE_PIXELS
    if (file->pixels)
        drawn = end_cairo(file, error);
#endif
    if (drawn)
        return output_file_commit(&file->output, error);
    output_file_discard(&file->output);
    return false;
}
