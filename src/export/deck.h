/* A lesson or a game as a series of pages, each a picture with its text. PDF slides and HTML pages
 * show the same deck. */
#pragma once

#include <stdio.h>

#include "course/lesson/lesson.h"
#include "engine/record/reader.h"
#include "picture/draw/passage.h"
#include "picture/draw/typeset.h"
#include "picture/draw/viewport.h"
#include "picture/scene/projection.h"

/* The size of every picture, in points. Both formats enlarge it, and so enlarge its labels. */
#define DECK_PICTURE ((Vec2){300, 256})

typedef struct {
    Scene scene;
    ProjectionKind projection;
    Viewport view;    /* its box is DECK_PICTURE, at the origin */
    Paragraph *parts; /* the first is the heading */
    size_t part_count;
} DeckPage;

typedef struct {
    char title[160];
    char summary[2 * PLAYER_NAME_SIZE + 40];
    DeckPage *pages;
    size_t count, capacity;
} Deck;

/* A question takes two pages: it is asked, and then answered. Takes over the lesson. The deck needs
 * deck_free() even after a failure. */
bool deck_of_lesson(Deck *deck, Lesson *lesson, Error *error);
/* A page a move, and one for the ending. Takes over a valid record, and leaves it cleared. */
void deck_of_game(Deck *deck, Record *record);
void deck_free(Deck *deck);

/* The paper that a deck credits. */
extern const char deck_credit[];

/* One file that needs no other, and opens at page `first`, counted from 0. */
bool deck_html_write(const Deck *deck, size_t first, const char *path, bool replace, Error *error);
/* Escaped, and with its variables and indices set as such. */
void deck_html_put_text(FILE *out, Text text);
/* 16:9 slides: a title slide, and then each page with its text beside its picture. */
bool deck_pdf_write(const Deck *deck, const char *path, bool replace, Error *error);
