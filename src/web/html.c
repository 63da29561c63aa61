#include "web/html.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "export/svg_device.h"
#include "web/script.h"

static FILE *piece;
static char *piece_text;
static size_t piece_size;

FILE *html_begin(void)
{
    return piece = must_have(open_memstream(&piece_text, &piece_size));
}

void html_send(const char *name)
{
    fclose(piece);
    script_send(name, piece_text);
    free(piece_text);
}

static void put_typeset(FILE *out, Text text)
{
    Glyph glyph;
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);) {
        if (glyph.variable)
            fprintf(out, "<var>%c</var>", (int)glyph.character);
        else
            svg_device_put_character(out, glyph.character);
        if (glyph.index_length)
            fprintf(out, "<sub>%.*s</sub>", glyph.index_length, glyph.index);
    }
}

void html_text(FILE *out, const char *text)
{
    put_typeset(out, typeset_text(text, TEXT_TITLE, 0));
}

typedef struct {
    FILE *out;
    const Page *page;
    Theme theme;
} Writer;

/* The page's policy allows no style in an attribute, so the script sets the colour. */
static void open_inked(const Writer *writer, const char *tag, Ink ink)
{
    fprintf(writer->out, "<%s data-ink=\"#%06X\">", tag, ink_rgb(writer->theme, ink));
}

/* By the label of its button. */
static void put_mention(const Writer *writer, Action action)
{
    const Offer *offer = offers_find(&writer->page->offers, action);
    const char *label = offer ? offer->label : action_table[action].label;
    fputs("<span class=\"mention\">", writer->out);
    html_text(writer->out, label ? label : action_keys(action, 0).text);
    fputs("</span>", writer->out);
}

static void put_paragraph(const Writer *writer, const Paragraph *paragraph, const char *tag)
{
    FILE *out = writer->out;
    if (!paragraph->text[0])
        return;
    fprintf(out, "<%s class=\"%s%s%s%s\">", tag, paragraph->formula ? "formula " : "",
            paragraph->dispensable ? "dispensable " : "", paragraph->attached ? "attached " : "",
            paragraph->tone == TONE_BAD ? "bad" : "");
    for (Run run = {0}; paragraph_next_run(paragraph, &run);) {
        const char *inner = run.raised ? "sup" : run.strong ? "b" : "span";
        open_inked(writer, inner, run.ink);
        if (run.action > 0 && run.action < ACTION_COUNT)
            put_mention(writer, run.action);
        put_typeset(out, (Text){run.start, run.end, .kind = TEXT_CAPTION});
        fprintf(out, "</%s>", inner);
    }
    fprintf(out, "</%s>\n", tag);
}

static void put_row(const Writer *writer, const List *list, size_t number)
{
    FILE *out = writer->out;
    const Row *row = &list->rows[number];
    char symbol[5] = "";
    text_encode(row->symbol.unicode, symbol);
    fprintf(out, "<li class=\"%s%s%s%s\">", row->chosen ? "chosen " : "",
            row->wrong ? "wrong " : "", row->aimed ? "aimed " : "", row->tinted ? "tinted" : "");
    if (list->pick)
        fprintf(out, "<button data-action=\"%d\" data-way=\"%zu\" aria-current=\"%s\">", list->pick,
                number, row->chosen ? "true" : "false");
    if (row->name[0] || symbol[0]) {
        open_inked(writer, "b", row->ink);
        html_text(out, symbol[0] ? symbol : row->name);
        fputs("</b> ", out);
    }
    fputs("<span>", out);
    put_typeset(out, typeset_text(row->text,
                                  list->pick == ACTION_PICK_ITEM ? TEXT_TITLE : TEXT_CAPTION, 0));
    fputs("</span> <small>", out);
    html_text(out, row->ticked ? "✓" : row->wrong ? "✗" : row->remark ? row->remark : "");
    fprintf(out, "</small>%s</li>", list->pick ? "</button>" : "");
}

static void put_heading(FILE *out, const char *tag, const char *text)
{
    if (!text)
        return;
    fprintf(out, "<%s>", tag);
    html_text(out, text);
    fprintf(out, "</%s>", tag);
}

static void put_list(const Writer *writer, ListKind kind)
{
    static const char *const names[LIST_COUNT] = {
        [LIST_TABS] = "tabs",       [LIST_ITEMS] = "items",   [LIST_OUTLINE] = "outline",
        [LIST_OPTIONS] = "options", [LIST_CASES] = "cases",   [LIST_INVARIANTS] = "invariants",
        [LIST_MOVES] = "moves",     [LIST_LEGEND] = "legend", [LIST_KEYS] = "keys"};
    const List *list = &writer->page->lists[kind];
    for (size_t i = 0; i < list->count; i++) {
        if (i == 0 || list->rows[i].group) {
            fprintf(writer->out, "<div class=\"list %s\">", names[kind] ? names[kind] : "");
            put_heading(writer->out, "h3", i == 0 ? list->heading : NULL);
            put_heading(writer->out, "h4", list->rows[i].group);
            fputs("<ul>", writer->out);
        }
        put_row(writer, list, i);
        if (i + 1 == list->count || list->rows[i + 1].group)
            fputs("</ul></div>\n", writer->out);
    }
}

static void put_passage(const Writer *writer, const Passage *passage, const char *tag)
{
    const Page *page = writer->page;
    for (size_t i = 0; i < passage->count; i++) {
        const Paragraph *paragraph = &passage->paragraphs[i];
        bool is_text = passage == &page->text;
        put_paragraph(writer, paragraph,
                      is_text && i == 0 && paragraph->tone == TONE_HEADING ? "h2" : tag);
        if (is_text && i + 1 == page->options_at)
            put_list(writer, LIST_OPTIONS);
        if (is_text && i > 0 && i + 1 == page->options_at && i + 1 < passage->count)
            fputs("<span id=\"verdict\"></span>", writer->out);
    }
}

static void put_beside(const Writer *writer)
{
    for (ListKind kind = LIST_OUTLINE; kind < LIST_COUNT; kind++)
        if (kind != LIST_OPTIONS && kind != LIST_LEGEND)
            put_list(writer, kind);
}

static void put_legend(const Writer *writer)
{
    put_list(writer, LIST_LEGEND);
    put_passage(writer, &writer->page->notes, "p");
    put_heading(writer->out, "p", writer->page->footnote[0] ? writer->page->footnote : NULL);
}

void html_send_words(const Page *page, Theme theme)
{
#define FRESH (&(Writer){html_begin(), page, theme})
    html_text(html_begin(), page->title);
    html_send("title");
    html_text(html_begin(), page->progress);
    html_send("progress");
    html_text(html_begin(), page->view_name);
    html_send("view-name");
    put_paragraph(FRESH, &page->lead, "p");
    html_send("lead");
    put_list(FRESH, LIST_TABS);
    html_send("tabs");
    put_list(FRESH, LIST_ITEMS);
    html_send("items");
    put_passage(FRESH, &page->text, "p");
    html_send("text");
    put_beside(FRESH);
    html_send("lists");
    put_legend(FRESH);
    html_send("legend");
    put_passage(FRESH, &page->status, "span");
    html_send("status");
    put_paragraph(FRESH, &page->notice, "p");
    html_send("notice");
}
