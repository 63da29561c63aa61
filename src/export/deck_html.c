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

static void put_element(FILE *out, const char *name, const char *string)
{
    fprintf(out, "<%s>", name);
    deck_html_put_text(out, typeset_text(string, TEXT_TITLE, 0));
    fprintf(out, "</%s>\n", name);
}

/* An exponent keeps its caret, unseen, for those who copy or search the text. */
static void put_runs(FILE *out, const Paragraph *part)
{
    for (Run run = {0}; paragraph_next_run(part, &run);) {
        bool inked = run.ink != paragraph_ink(part),
             strong = run.strong && part->tone != TONE_HEADING;
        if (inked)
            fprintf(out, "<span style=\"color:#%06X\">", ink_rgb(THEME_LIGHT, run.ink));
        /* Hidden, so that the page's text still reads t^(1/d). */
        bool bracketed = run.raised && strcspn(run.start, "+-*/ ") < (size_t)(run.end - run.start);
        fputs(strong ? "<strong>" : "", out);
        if (run.raised)
            fprintf(out, "<sup><span hidden>^%s</span>", bracketed ? "(" : "");
        deck_html_put_text(out, (Text){run.start, run.end, .kind = TEXT_CAPTION});
        fprintf(out, "%s%s%s%s", bracketed ? "<span hidden>)</span>" : "",
                run.raised ? "</sup>" : "", strong ? "</strong>" : "", inked ? "</span>" : "");
    }
}

static void put_paragraph(FILE *out, const Paragraph *part)
{
    fprintf(out, "<p class=\"%s %s\" style=\"color:#%06X%s\">", part->formula ? "formula" : "",
            part->attached ? "attached" : "", ink_rgb(THEME_LIGHT, paragraph_ink(part)),
            part->tone == TONE_HEADING ? ";font-weight:bold" : "");
    put_runs(out, part);
    fputs("</p>\n", out);
}

static void put_page(FILE *out, SvgDevice *svg, const DeckPage *page)
{
    fprintf(out, "<section%s>\n<hgroup data-claim=\"%zu\"><small>%s</small><h2>",
            page->only_text ? " class=\"wide\"" : "", page->claim, page->number);
    put_runs(out, &page->parts[0]);
    fputs("</h2></hgroup>\n", out);
    if (!page->only_text) {
        fputs("<figure>\n", out);
        svg_device_begin(svg, out, DECK_PICTURE, &page->scene);
        painter_draw(&svg->device, &page->scene, &page->view);
        svg_device_end(svg);
        fputs("</figure>\n", out);
    }
    fputs("<div>\n", out);
    for (size_t i = 1; i < page->part_count; i++)
        put_paragraph(out, &page->parts[i]);
    fputs("</div>\n</section>\n", out);
}

static bool put_deck(FILE *out, SvgDevice *svg, const Deck *deck, DeckJob *job, Error *error)
{
    fputs("<article>\n<header>\n", out);
    put_element(out, "h1", deck->title);
    put_element(out, "p", deck->summary);
    if (deck->claim_count > 0) {
        put_element(out, "strong", deck->goal.text);
        fputs("<ol>\n", out);
        for (size_t i = 0; i < deck->claim_count; i++)
            put_element(out, "li", deck->claims[i].words.text);
        fputs("</ol>\n", out);
    }
    fputs("</header>\n", out);
    for (size_t i = 0; i < deck->count; i++) {
        put_page(out, svg, &deck->pages[i]);
        if (!job->goes_on(job, "writing", i + 1, deck->count, error))
            return false;
    }
    fputs("</article>\n", out);
    return true;
}

/* No text of a user's goes into the script, the style or an attribute. */
static bool put_document(FILE *out, DeckJob *job, Error *error)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
          out);
    put_element(out, "title", job->decks[0].title);
    fprintf(out, "<style>\n%s</style>\n</head>\n<body>\n<main aria-live=\"polite\">\n",
            asset_find("html", "style")->text);
    /* One device draws all the pictures, so that no two of their gradients have the same id. */
    SvgDevice svg = svg_device_new(THEME_LIGHT);
    size_t pages = 0;
    for (size_t i = 0; i < job->deck_count; pages += job->decks[i++].count)
        if (!put_deck(out, &svg, &job->decks[i], job, error))
            return false;
    fprintf(out,
            "</main>\n<nav>\n<button id=\"back\">Back</button>\n"
            "<input type=\"range\" aria-label=\"Page\" min=\"1\" max=\"%zu\" value=\"%zu\">\n"
            "<output></output>\n<button id=\"next\">Next</button>\n</nav>\n",
            pages, job->opening_page + 1);
    put_element(out, "footer", deck_credit);
    fprintf(out, "<script>\n%s</script>\n</body>\n</html>\n", asset_find("html", "script")->text);
    return true;
}

bool deck_html_write(DeckJob *job, Error *error)
{
    OutputFile file;
    if (!output_file_open(&file, job->path, job->replace, error))
        return false;
    if (put_document(file.stream, job, error))
        return output_file_commit(&file, error);
    output_file_discard(&file);
    return false;
}
