/* The actions and the pointer that move a screen's aim, and choose it. */
#pragma once

#include "app/screen.h"

/* Lists what moves it, under `label` or NULL. `choose` lists placing it, with that label. */
void aim_input_offer(const Screen *screen, Offers *offers, const char *label, const char *choose);
/* Lists what aiming needs here besides that, and allows the rest. */
void aim_input_offer_more(const Screen *screen, Offers *offers);
/* Until the person aims on purpose, the aim follows the pointer, and goes back when that leaves. */
void aim_input_hover(Screen *screen, const Pointer *pointer);
/* Call it before an action that is not about the view. One that moves the aim ends the following;
 * after any other, which may bring another aim, it can start again. */
void aim_input_pin(Screen *screen, Action action);

/* Each is false if the input is not for the aim. */
bool aim_input_act(Screen *screen, Action action, size_t number);
bool aim_input_point(Screen *screen, const Pointer *pointer);
