/* A deck as PDF, whose text is set here, line by line. */
#include "export/deck.h"

#include <string.h>

#include "base/text.h"
#include "base/word_wrap.h"
#include "export/page_file.h"
#include "picture/draw/painter.h"
#include "picture/draw/text_box.h"

/* A slide is laid out small, and enlarged to the 960 x 540 points of presentation programs. */
#define SLIDE ((Vec2){544, 306})
#define ZOOM (960.0 / 544)
#define MARGIN 14.0
#define PICTURE_CORNER ((Vec2){6, 16})
#define TEXT_BOX ((Box){{316, 20}, {544 - MARGIN, 268}})
#define HEADING_SIZE 16.0
#define LARGEST_TEXT 13.0
#define LARGEST_WIDE_TEXT 15.0
#define EXPONENT_RISE 0.35
#define SMALLEST_TEXT 9.0

/* The text of one page, set from the top of its box. What does not fit goes on further slides. */
typedef struct {
    Device *device;
    Box box;
    double size;
    size_t shown;          /* the slide whose lines are drawn; SIZE_MAX only measures */
    size_t slide;          /* the one being filled, from 0 */
    double height;         /* used on it */
    const Paragraph *part; /* the one being set */
} Flow;

/* Returns the width of this stretch of the paragraph's text. `at` may be NULL. */
static double set_line(const Flow *flow, const char *start, size_t length, const Vec2 *at)
{
    double width = 0;
    const char *end = start + length;
    for (Run run = {0}; paragraph_next_run(flow->part, &run) && run.start < end;) {
        if (run.end <= start)
            continue;
        Text text = {run.start > start ? run.start : start, run.end < end ? run.end : end,
                     TEXT_CAPTION, flow->size * (run.raised ? INDEX_SCALE : 1), run.strong};
        if (at)
            flow->device->text(
                flow->device, text,
                vec2_add(*at, (Vec2){width, run.raised * EXPONENT_RISE * flow->size}),
                (Lettering){.ink = run.ink, .align = ALIGN_LEFT});
        width += flow->device->measure(flow->device, text);
    }
    return width;
}

static double measure(const void *flow, const char *text, size_t length)
{
    return set_line(flow, text, length, NULL);
}

static void flow_paragraph(Flow *flow, const Paragraph *part)
{
    double indent = part->formula ? flow->size : 0, line = flow->size * LINE_SPACING;
    Vec2 room = box_size(flow->box);
    flow->part = part;
    if (flow->height > 0 && !part->attached)
        flow->height += line / 2;
    for (const char *rest = part->text; *(rest += strspn(rest, " \n"));) {
        if (flow->height + line > room.y) {
            flow->slide++;
            flow->height = 0;
        }
        size_t length = word_wrap(rest, strlen(rest), room.x - indent, measure, flow);
        Vec2 at = {flow->box.low.x + indent, flow->box.high.y - flow->height - flow->size};
        if (flow->slide == flow->shown)
            set_line(flow, rest, length, &at);
        flow->height += line;
        rest += length;
    }
}

/* Returns how many slides the text takes. */
static size_t flow_page(Device *device, const DeckPage *page, double size, size_t shown)
{
    Flow flow = {device, TEXT_BOX, size, .shown = shown};
    if (page->only_text)
        flow.box.low.x = MARGIN;
    for (size_t i = 1; i < page->part_count; i++)
        flow_paragraph(&flow, &page->parts[i]);
    return flow.slide + 1;
}

bool deck_pdf_fits(Device *device, const DeckPage *page)
{
    return flow_page(device, page, SMALLEST_TEXT, SIZE_MAX) == 1;
}

static void draw_frame(Device *device, const Deck *deck, const DeckPage *page)
{
    Flow flow = {device, .size = HEADING_SIZE, .part = &page->parts[0]};
    const char *heading = flow.part->text;
    flow.size *=
        fmin(1, (SLIDE.x - 2 * MARGIN) / fmax(1, measure(&flow, heading, strlen(heading))));
    set_line(&flow, heading, strlen(heading), &(Vec2){MARGIN, SLIDE.y - 8 - HEADING_SIZE});
    device->text(
        device,
        typeset_text(text_phrase("%s    %s", page->claim ? "" : deck->title, page->number).text,
                     TEXT_CAPTION, 7),
        (Vec2){SLIDE.x - MARGIN, 7}, (Lettering){.ink = INK_QUIET, .align = ALIGN_RIGHT});
    if (page->claim)
        device->text(
            device,
            typeset_text(text_phrase("Claim %zu of %zu: %s", page->claim, deck->claim_count,
                                     deck->claims[page->claim - 1].words.text)
                             .text,
                         TEXT_CAPTION, 9),
            (Vec2){MARGIN, 7}, (Lettering){.ink = INK_ACCENT, .align = ALIGN_LEFT});
}

static void draw_page(PageFile *file, const Deck *deck, const DeckPage *page)
{
    Device *device = page_file_device(file);
    double size = page->only_text ? LARGEST_WIDE_TEXT : LARGEST_TEXT;
    size_t slides;
    while ((slides = flow_page(device, page, size, SIZE_MAX)) > 1 && size > SMALLEST_TEXT)
        size -= 1;
    Viewport view = page->view;
    view.box = (Box){PICTURE_CORNER, vec2_add(PICTURE_CORNER, DECK_PICTURE)};
    for (size_t slide = 0; slide < slides; slide++) {
        page_file_start_page(file, &page->scene);
        draw_frame(device, deck, page);
        flow_page(device, page, size, slide);
        if (!page->only_text)
            painter_draw(device, &page->scene, &view);
    }
}

static void draw_title(PageFile *file, const Deck *deck)
{
    Device *device = page_file_device(file);
    Text title = typeset_text(deck->title, TEXT_TITLE, 22);
    Text summary = typeset_text(deck->summary, TEXT_CAPTION, 12);
    Box box = {{3 * MARGIN, 0}, {SLIDE.x - 3 * MARGIN, 0}};
    double height = LINE_SPACING *
                    (title.size * (double)text_box_count_lines(device, title, box_size(box).x) +
                     summary.size * (double)text_box_count_lines(device, summary, box_size(box).x));
    double map_size = fmin(11, 88 / (double)(deck->claim_count + 1));
    height +=
        deck->claim_count ? MARGIN + (double)(deck->claim_count + 1) * map_size * LINE_SPACING : 0;
    box.high.y = (SLIDE.y + height) / 2 + MARGIN;
    page_file_start_page(file, &deck->pages[0].scene);
    box.high.y -= MARGIN + text_box_draw(device, title, box,
                                         (Lettering){.ink = INK_ACCENT, .align = ALIGN_CENTRE});
    box.high.y -= MARGIN + text_box_draw(device, summary, box,
                                         (Lettering){.ink = INK_TEXT, .align = ALIGN_CENTRE});
    for (size_t i = 0; deck->claim_count && i <= deck->claim_count; i++) {
        Phrase line = i ? text_phrase("%zu. %s", i, deck->claims[i - 1].words.text) : deck->goal;
        Text text = typeset_text(line.text, TEXT_CAPTION, map_size);
        text.bold = i == 0;
        box.high.y -=
            text_box_draw(device, text, box, (Lettering){.ink = INK_ACCENT, .align = ALIGN_CENTRE});
    }
    box.high.y = 2 * MARGIN;
    Text credit = typeset_text(deck_credit, TEXT_TITLE, 7); /* an initial is no variable */
    credit.bold = false;
    text_box_draw(device, credit, box, (Lettering){.ink = INK_QUIET, .align = ALIGN_CENTRE});
}

bool deck_pdf_write(DeckJob *job, Error *error)
{
    PageFile *file = page_file_new(FORMAT_PDF, ZOOM);
    bool going = page_file_open(file, job->path, job->replace, SLIDE, error);
    for (const Deck *deck = job->decks; going && deck < job->decks + job->deck_count; deck++) {
        draw_title(file, deck);
        for (size_t i = 0; going && i < deck->count; i++) {
            draw_page(file, deck, &deck->pages[i]);
            going = job->goes_on(job, "writing", i + 1, deck->count, error);
        }
    }
    bool written = going && page_file_commit(file, error);
    page_file_free(file);
    return written;
}
