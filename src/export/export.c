#include "export/export.h"

#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/output_file.h"
#include "export/crop.h"
#include "export/labels.h"
#include "export/paint.h"

static const Format *format_of(const char *path, Error *error)
{
    static const Format *const formats[] = {&svg_format, &tikz_format};
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending && i < COUNT_OF(formats); i++)
        if (strcasecmp(ending, formats[i]->ending) == 0)
            return formats[i];
    error_set(error, "the name of a figure must end in .svg or .tex, and '%.200s' does not", path);
    return NULL;
}

bool export_accepts_path(const char *path, Error *error)
{
    return format_of(path, error) != NULL;
}

static Text title_of(const Scene *scene)
{
    return typeset_text(scene->title, TEXT_TITLE, TITLE_SIZE);
}

static Text caption_of(const Scene *scene)
{
    return typeset_text(scene->caption, TEXT_CAPTION, CAPTION_SIZE);
}

static void make_room(size_t *lines, Text text)
{
    size_t needed = typeset_count_lines(text, TEXT_WIDTH);
    if (needed > *lines)
        *lines = needed;
}

void export_layout_include(ExportLayout *layout, const Scene *scene)
{
    layout->view = box_union(layout->view, crop_view(scene, scene->focus));
    make_room(&layout->title_lines, title_of(scene));
    make_room(&layout->caption_lines, caption_of(scene));
}

static void write_paragraph(const Format *format, const Document *document, Text text, double top)
{
    Vec2 at = {PAGE_WIDTH / 2, top - 2};
    double width = typeset_even_width(text, TEXT_WIDTH);
    for (Text line; typeset_take_line(&text, width, &line);) {
        at.y -= text.size * LINE_SPACING;
        format->text(document, line, at, COLOUR_BLACK);
    }
}

static void write_document(const Format *format, Document *document, const Scene *scene,
                           const Labels *labels)
{
    const Page *page = document->page;
    format->begin(document, scene);
    write_paragraph(format, document, title_of(scene), page->height);
    write_paragraph(format, document, caption_of(scene), page->picture.low.y);
    format->clip(document);
    paint_scene(scene, page, &format->device, document);
    for (size_t i = 0; i < labels->count; i++) {
        const Label *label = &labels->items[i];
        if (label->has_leader)
            paint_segment(label->leader[0], label->leader[1], &leader_pen, &format->device,
                          document);
        format->text(document, label->text, label->at, label->colour);
    }
    format->end(document);
}

bool export_slide(const Scene *scene, const ExportLayout *layout, const char *path, bool replace,
                  Error *error)
{
    const Format *format = format_of(path, error);
    if (!format)
        return false;

    Page page = page_lay_out(layout);
    Labels labels;
    Ink ink = ink_new(&page);
    paint_scene(scene, &page, &ink_device, &ink);
    labels_place(scene, &page, &ink, &labels);
    size_t pieces = ink.pieces;
    ink_free(&ink);
    if (pieces > format->most_pieces)
        return FAIL(error,
                    "this figure is too crowded for the memory of TeX (about %zu circles); "
                    "write it as .svg, or draw less of the game",
                    format->most_pieces / 4);

    OutputFile file;
    if (!output_file_open(&file, path, replace, error))
        return false;
    write_document(format, &(Document){file.stream, &page}, scene, &labels);
    return output_file_commit(&file, error);
}

bool export_scene(const Scene *scene, Box view, const char *path, bool replace, Error *error)
{
    ExportLayout layout = {0};
    export_layout_include(&layout, scene);
    layout.view = crop_view(scene, view);
    return export_slide(scene, &layout, path, replace, error);
}
