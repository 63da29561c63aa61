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
#define SMALLEST_TEXT 9.0

/* The text of one page, set from the top of TEXT_BOX. What does not fit goes on further slides. */
typedef struct {
    Device *device;
    double size;
    size_t shown;  /* the slide whose lines are drawn; SIZE_MAX only measures */
    size_t slide;  /* the one being filled, from 0 */
    double height; /* used on it */
    bool bold;
    Ink ink;
} Flow;

/* Returns the width of a line, in which RUN_STRONG turns bold on and off. `at` may be NULL. */
static double set_line(Flow *flow, const char *text, size_t length, const Vec2 *at)
{
    double width = 0;
    for (const char *end = text + length;; flow->bold = !flow->bold) {
        const char *turn = memchr(text, RUN_STRONG, end - text);
        Text run = {text, turn ? turn : end, TEXT_CAPTION, flow->size, flow->bold};
        if (at)
            flow->device->text(flow->device, run, (Vec2){at->x + width, at->y},
                               (Lettering){.ink = flow->ink, .align = ALIGN_LEFT});
        width += flow->device->measure(flow->device, run);
        if (!turn)
            return width;
        text = turn + 1;
    }
}

static double measure(const void *flow, const char *text, size_t length)
{
    Flow trial = *(const Flow *)flow;
    return set_line(&trial, text, length, NULL);
}

static void flow_paragraph(Flow *flow, const Paragraph *part)
{
    double indent = part->formula ? flow->size : 0, line = flow->size * LINE_SPACING;
    flow->bold = part->tone == TONE_HEADING;
    flow->ink = paragraph_ink(part);
    if (flow->height > 0 && !part->attached)
        flow->height += line / 2;
    for (const char *rest = part->text; *(rest += strspn(rest, " \n"));) {
        if (flow->height + line > box_size(TEXT_BOX).y) {
            flow->slide++;
            flow->height = 0;
        }
        size_t length = word_wrap(rest, strlen(rest), box_size(TEXT_BOX).x - indent, measure, flow);
        Vec2 at = {TEXT_BOX.low.x + indent, TEXT_BOX.high.y - flow->height - flow->size};
        set_line(flow, rest, length, flow->slide == flow->shown ? &at : NULL);
        flow->height += line;
        rest += length;
    }
}

/* Returns how many slides the text takes. */
static size_t flow_page(Device *device, const DeckPage *page, double size, size_t shown)
{
    Flow flow = {.device = device, .size = size, .shown = shown};
    for (size_t i = 1; i < page->part_count; i++)
        flow_paragraph(&flow, &page->parts[i]);
    return flow.slide + 1;
}

/* One line, made smaller if it is too long for the slide. */
static void draw_line(Device *device, Text text, Vec2 at, Lettering lettering)
{
    text.size *= fmin(1, (SLIDE.x - 2 * MARGIN) / fmax(1, device->measure(device, text)));
    device->text(device, text, at, lettering);
}

static void draw_frame(Device *device, const Deck *deck, size_t i)
{
    Text heading = typeset_text(deck->pages[i].parts[0].text, TEXT_CAPTION, HEADING_SIZE);
    heading.bold = true;
    draw_line(device, heading, (Vec2){MARGIN, SLIDE.y - 8 - HEADING_SIZE},
              (Lettering){.ink = INK_ACCENT, .align = ALIGN_LEFT});
    char foot[sizeof deck->title + 50] = "";
    text_append(foot, sizeof foot, "%s    %zu / %zu", deck->title, i + 1, deck->count);
    draw_line(device, typeset_text(foot, TEXT_CAPTION, 7), (Vec2){SLIDE.x - MARGIN, 7},
              (Lettering){.ink = INK_QUIET, .align = ALIGN_RIGHT});
}

static void draw_page(PageFile *file, const Deck *deck, size_t i)
{
    Device *device = page_file_device(file);
    const DeckPage *page = &deck->pages[i];
    double size = LARGEST_TEXT;
    size_t slides;
    while ((slides = flow_page(device, page, size, SIZE_MAX)) > 1 && size > SMALLEST_TEXT)
        size -= 1;
    Viewport view = page->view;
    view.box = (Box){PICTURE_CORNER, vec2_add(PICTURE_CORNER, DECK_PICTURE)};
    for (size_t slide = 0; slide < slides; slide++) {
        page_file_start_page(file, &page->scene);
        draw_frame(device, deck, i);
        flow_page(device, page, size, slide);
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
    box.high.y = (SLIDE.y + height) / 2 + MARGIN;
    page_file_start_page(file, &deck->pages[0].scene);
    box.high.y -= MARGIN + text_box_draw(device, title, box,
                                         (Lettering){.ink = INK_ACCENT, .align = ALIGN_CENTRE});
    text_box_draw(device, summary, box, (Lettering){.ink = INK_TEXT, .align = ALIGN_CENTRE});
    box.high.y = 2 * MARGIN;
    text_box_draw(device, typeset_text(deck_credit, TEXT_CAPTION, 7), box,
                  (Lettering){.ink = INK_QUIET, .align = ALIGN_CENTRE});
}

bool deck_pdf_write(const Deck *deck, const char *path, bool replace, Error *error)
{
    PageFile *file = page_file_new(FORMAT_PDF, ZOOM);
    bool written = page_file_open(file, path, replace, SLIDE, error);
    if (written) {
        draw_title(file, deck);
        for (size_t i = 0; i < deck->count; i++)
            draw_page(file, deck, i);
        written = page_file_commit(file, error);
    }
    page_file_free(file);
    return written;
}
