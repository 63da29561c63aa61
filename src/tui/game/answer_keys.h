/* The keys and the mouse that answer a question, and the rows under its picture that name them. */
#pragma once

#include "app/session/answer_view.h"
#include "tui/game/game_pane.h"
#include "tui/game/paged_text.h"
#include "tui/screen_layout.h"

/* Gives the session the whole answer so far. */
typedef bool AnswerTaker(void *context, const QuestionAnswer *answer, Error *error);

typedef struct {
    GamePane *pane; /* its `aimed` is to call answer_keys_aimed() while the view has a question */
    const PagedText *text;
    AnswerTaker *take;
    void *context;
} AnswerKeys;

/* For a question that takes an answer. False if the event is no part of one. */
bool answer_keys_handle(AnswerKeys *keys, const Event *event);
void answer_keys_aimed(AnswerKeys *keys, bool chosen);

void answer_keys_draw_status(const GameView *view, Frame *frame, Rect line);
/* `aiming` names the keys that move the aim. */
void answer_keys_list(KeyLine *keys, const GameView *view, const char *aiming);
