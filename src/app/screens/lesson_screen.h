/* The screen on which a lesson is taught. */
#pragma once

#include "app/screen.h"
#include "course/lesson/lesson.h"

/* Takes over the lesson, even on failure. NULL passes on the failure to read one. */
Screen *lesson_screen_new(App *app, Lesson *lesson, Error *error);

typedef struct {
    size_t step; /* as people count them; 0 is the first too */
    bool short_route;
    const char *tries; /* optional: the first tries so far, as its page's link gives them */
} LessonStart;

Screen *lesson_screen_start(App *app, Lesson *lesson, LessonStart start, Error *error);
