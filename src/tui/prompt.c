#include "tui/prompt.h"

#include <string.h>

#include "base/text.h"

#define CONTROL_U 21

void prompt_open(Prompt *prompt, const PromptRequest *request, const char *suggestion)
{
    prompt->open = prompt->untouched = true;
    prompt->request = *request;
    text_copy(prompt->text, sizeof prompt->text, suggestion);
}

static void erase_last(char *text)
{
    size_t length = strlen(text);
    while (length > 0 && (text[--length] & 0xC0) == 0x80)
        continue;
    text[length] = '\0';
}

static void edit(Prompt *prompt, uint32_t key)
{
    if (key == PRESS_BACKSPACE) {
        erase_last(prompt->text);
    } else if (key == CONTROL_U || key == PRESS_ESCAPE) {
        prompt->text[0] = '\0';
    } else if (key < PRESS_UP && text_is_printable(key)) {
        char typed[5] = "";
        text_encode(key, typed);
        if (prompt->untouched)
            prompt->text[0] = '\0';
        text_append(prompt->text, sizeof prompt->text, "%s", typed);
    }
    prompt->untouched = false;
    if (prompt->request.preview)
        prompt->request.preview(prompt->request.context, prompt->text);
}

bool prompt_handle(Prompt *prompt, const Event *event, Error *error)
{
    if (event->kind != EVENT_KEY)
        return true;
    if (event->key == PRESS_ENTER) {
        prompt->open = !prompt->request.accept(prompt->request.context, prompt->text, error);
        return !prompt->open;
    }
    edit(prompt, event->key);
    prompt->open = event->key != PRESS_ESCAPE;
    return true;
}

/* The end of the text, as much as fits. */
static const char *tail(const Frame *frame, const char *text, int columns)
{
    for (int width = frame_text_width(frame, text); width > columns && *text;) {
        uint32_t cells[MOST_CELLS_A_CHARACTER];
        width -= frame_text_spell(&text, frame->ascii, cells);
    }
    return text;
}

void prompt_draw(const Prompt *prompt, Frame *frame)
{
    Rect line = {1, frame->rows - 1, frame->columns - 2, 1};
    const char *keys = "  Enter accepts, Esc cancels";
    frame_text_fill(frame, (Rect){0, line.row, frame->columns, 1}, PEN(TEXT), " ");
    frame_text_write(frame, &line, BOLD(ACCENT), prompt->request.label);
    frame_text_write(frame, &line, PEN(TEXT), " ");
    frame_text_write(frame, &line,
                     (TextStyle){INK_TEXT, TINT_NONE, prompt->untouched ? STYLE_UNDERLINE : 0},
                     tail(frame, prompt->text, line.columns - 1));
    frame_text_write(frame, &line, (TextStyle){INK_TEXT, TINT_NONE, STYLE_REVERSE}, " ");
    if (frame_text_width(frame, keys) <= line.columns)
        frame_text_write(frame, &line, PEN(QUIET), keys);
}
