/* A deck as HTML. Without scripts, and in print, it shows all pages. */
#include "export/deck.h"

#include <string.h>

#include "base/assets.h"
#include "base/output_file.h"
#include "export/svg_device.h"
#include "picture/draw/painter.h"

void deck_html_put_text(FILE *out, Text text)
{
    Glyph glyph;
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);) {
        if (glyph.variable)
            fprintf(out, "<i>%c</i>", (int)glyph.character);
        else
            svg_device_put_character(out, glyph.character);
        if (glyph.index_length)
            fprintf(out, "<sub>%.*s</sub>", glyph.index_length, glyph.index);
    }
}

static void put_element(FILE *out, const char *name, TextKind kind, const char *string)
{
    fprintf(out, "<%s>", name);
    deck_html_put_text(out, typeset_text(string, kind, 0));
    fprintf(out, "</%s>\n", name);
}

static void put_paragraph(FILE *out, const Paragraph *part)
{
    fprintf(out, "<p class=\"%s %s\" style=\"color:#%06X\">", part->formula ? "formula" : "",
            part->attached ? "attached" : "", ink_rgb(THEME_LIGHT, paragraph_ink(part)));
    bool strong = part->tone == TONE_HEADING;
    for (const char *rest = part->text; *rest; strong = !strong) {
        Text run = typeset_text(rest, TEXT_CAPTION, 0);
        run.end = rest + strcspn(rest, (char[]){RUN_STRONG, '\0'});
        fputs(strong ? "<strong>" : "", out);
        deck_html_put_text(out, run);
        fputs(strong ? "</strong>" : "", out);
        rest = run.end + (*run.end != '\0');
    }
    fputs("</p>\n", out);
}

static void put_page(FILE *out, SvgDevice *svg, const DeckPage *page)
{
    fputs("<section>\n", out);
    put_element(out, "h2", TEXT_CAPTION, page->parts[0].text);
    fputs("<figure>\n", out);
    svg_device_begin(svg, out, DECK_PICTURE, &page->scene);
    painter_draw(&svg->device, &page->scene, &page->view);
    svg_device_end(svg);
    fputs("</figure>\n<div>\n", out);
    for (size_t i = 1; i < page->part_count; i++)
        put_paragraph(out, &page->parts[i]);
    fputs("</div>\n</section>\n", out);
}

/* No text of a user's goes into the script, the style or an attribute. */
static void put_document(FILE *out, const Deck *deck, size_t first)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
          out);
    put_element(out, "title", TEXT_TITLE, deck->title);
    fprintf(out, "<style>\n%s</style>\n</head>\n<body>\n<header>\n",
            asset_find("html", "style")->text);
    put_element(out, "h1", TEXT_TITLE, deck->title);
    put_element(out, "p", TEXT_TITLE, deck->summary);
    fputs("</header>\n<main aria-live=\"polite\">\n", out);
    /* One device draws all the pictures, so that no two of their gradients have the same id. */
    SvgDevice svg = svg_device_new(THEME_LIGHT);
    for (size_t i = 0; i < deck->count; i++)
        put_page(out, &svg, &deck->pages[i]);
    fprintf(out,
            "</main>\n<nav>\n<button id=\"back\">Back</button>\n"
            "<input type=\"range\" aria-label=\"Page\" min=\"1\" max=\"%zu\" value=\"%zu\">\n"
            "<output></output>\n<button id=\"next\">Next</button>\n</nav>\n",
            deck->count, first + 1);
    put_element(out, "footer", TEXT_TITLE, deck_credit);
    fprintf(out, "<script>\n%s</script>\n</body>\n</html>\n", asset_find("html", "script")->text);
}

bool deck_html_write(const Deck *deck, size_t first, const char *path, bool replace, Error *error)
{
    OutputFile file;
    if (!output_file_open(&file, path, replace, error))
        return false;
    put_document(file.stream, deck, first);
    return output_file_commit(&file, error);
}
