#include "tui/screens/lesson_text.h"

#include <string.h>

#include "tui/game/panel.h"

static void write_paragraph(TextBlock *page, const Paragraph *paragraph)
{
    TextStyle pen = paragraph->refuted ? PEN(BAD) : paragraph->formula ? BOLD(GOOD) : PEN(TEXT);
    if (paragraph->formula)
        text_block_tab(page, 1);
    for (const char *text = paragraph->text; *text;) {
        size_t length = strcspn(text, (char[]){SLIDE_EMPHASIS, '\0'});
        text_block_write_text(page, pen, text, length);
        text += length + (text[length] != '\0');
        pen.style ^= STYLE_BOLD;
    }
    text_block_end(page);
}

static TextBlock compose(const LessonText *text)
{
    const Slide *slide = text->slide;
    TextBlock page = text_block_new(&(Frame){.ascii = text->ascii}, text->rect.columns);
    text_block_say(&page, BOLD(ACCENT), text->heading);
    for (size_t i = 0; i < slide->paragraph_count; i++) {
        if (i == 0 || !slide->paragraphs[i].formula || !slide->paragraphs[i - 1].formula)
            text_block_gap(&page);
        write_paragraph(&page, &slide->paragraphs[i]);
    }
    text_block_gap(&page);
    panel_cases(&page, text->board);
    if (slide->shows & SHOW_TABLE)
        panel_invariants(&page, text->board);
    text_block_trim(&page);
    return page;
}

/* It is measured afresh, as a clicker can be quicker than the frames. */
bool lesson_text_has_more(const LessonText *text)
{
    if (text->rect.columns <= 0)
        return false;
    TextBlock page = compose(text);
    bool more = page.rows - text->first_row > text->rect.rows;
    text_block_free(&page);
    return more;
}

bool lesson_text_turn(LessonText *text, int direction)
{
    if (direction > 0 ? !lesson_text_has_more(text) : text->first_row == 0)
        return false;
    text->first_row = direction > 0 ? text->first_row + text->rect.rows - 1 : 0;
    return true;
}

static bool speaks_of_distance(const Slide *slide)
{
    for (size_t i = 0; i < slide->paragraph_count; i++)
        if (slide->paragraphs[i].formula && strchr(slide->paragraphs[i].text, '|'))
            return true;
    return false;
}

void lesson_text_draw(LessonText *text, Frame *frame, Rect rect)
{
    text->rect = rect;
    text->ascii = frame->ascii;
    TextBlock page = compose(text);
    if (text->first_row >= page.rows)
        text->first_row = 0;
    int rows = page.rows - text->first_row;
    bool more = rows > rect.rows;
    text_block_draw(&page, frame, (Rect){rect.column, rect.row, rect.columns, rect.rows - more},
                    text->first_row);
    if (more)
        frame_text_text(frame, &(Rect){rect.column, rect.row + rect.rows - 1, rect.columns, 1},
                        BOLD(ACCENT), "PgDn for more of this step");
    panel_foot(text->board, frame, rect, rows + 1,
               speaks_of_distance(text->slide) ? "|a b| is the distance from a to b." : "");
    text_block_free(&page);
}
