/* The actions and the pointer that change how a game is seen, and never the game. */
#pragma once

#include "app/screen.h"

/* Lists those that are of use in this game, and allows the rest. */
void view_input_offer(const Screen *screen, Offers *offers);
void view_input_act(Screen *screen, Action action, size_t number);
void view_input_point(Screen *screen, const Pointer *pointer);

bool view_input_is_inside(const Screen *screen, const Pointer *pointer);
/* Whether the pointer is still where its button went down, away from the aim. A click is still a
 * click if the hand slips by a pixel or two. */
bool view_input_may_be_click(const Screen *screen, const Pointer *pointer);
