/* A line of typed text. */
#pragma once

#include "base/error.h"
#include "tui/frame_text.h"
#include "tui/terminal/event.h"

typedef struct {
    const char *label;
    /* On Enter. After a false the prompt stays open, with the error above it. */
    bool (*accept)(void *context, const char *text, Error *error);
    /* Optional: after each change. Escape empties the text, which takes a preview back. */
    void (*preview)(void *context, const char *text);
    void *context;
} PromptRequest;

typedef struct {
    bool open;
    PromptRequest request;
    char text[16384]; /* room for a pasted centre of 512 coordinates */
    bool untouched;   /* the text is only a suggestion, which typing replaces */
} Prompt;

void prompt_open(Prompt *prompt, const PromptRequest *request, const char *suggestion);
/* False if the answer was refused. */
bool prompt_handle(Prompt *prompt, const Event *event, Error *error);
/* Takes the bottom line. */
void prompt_draw(const Prompt *prompt, Frame *frame);
