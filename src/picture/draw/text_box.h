/* Text of several lines on a device: titles, captions and the prose of slides. */
#pragma once

#include "picture/draw/device.h"

/* From one baseline to the next, in sizes of the text. */
#define LINE_SPACING 1.3

size_t text_box_count_lines(Device *device, Text text, double width);
/* Fills the box from its top, and runs on below it if it must. Centred lines are made about equally
 * long. Returns the height taken. */
double text_box_draw(Device *device, Text text, Box box, Lettering lettering);
