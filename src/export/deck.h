/* A lesson or a game as a series of pages, each a picture with its text. PDF slides and HTML pages
 * show the same deck. */
#pragma once

#include <stdio.h>

#include "course/lesson/lesson.h"
#include "engine/record/reader.h"
#include "picture/draw/device.h"
#include "picture/draw/passage.h"
#include "picture/draw/viewport.h"
#include "picture/scene/projection.h"

/* The size of every picture, in points. Both formats enlarge it, and so enlarge its labels. */
#define DECK_PICTURE ((Vec2){300, 256})

typedef struct {
    size_t step;   /* of the lesson, or the move; from 1 */
    bool answered; /* it is the second page of a question */
    size_t claim;  /* the one that it helps to prove, from 1; or 0 */
    bool only_text;
    char number[48]; /* "Step 3 of 20"; empty in a game, whose headings say that */
    Scene scene;
    ProjectionKind projection;
    Viewport view;    /* its box is DECK_PICTURE, at the origin */
    Paragraph *parts; /* the first is the heading */
    size_t part_count;
} DeckPage;

typedef struct {
    size_t step; /* where its proof starts */
    Phrase words;
} DeckClaim;

typedef struct {
    char title[160];
    char summary[2 * PLAYER_NAME_SIZE + 40];
    Phrase goal; /* with the claims, the map of a lesson's proof; it may be empty */
    DeckClaim *claims;
    size_t claim_count;
    DeckPage *pages;
    size_t count, capacity;
} Deck;

/* One file to be written. */
typedef struct DeckJob {
    const char *path;
    bool replace;
    size_t first, last;  /* the steps or moves of each deck, from 1; `last` may be past the end */
    size_t opening_page; /* of HTML, from 0 */
    Deck *decks;
    size_t deck_count, deck_capacity;
    /* Called after each page of a stage, such as "drawing". False stops the job. */
    bool (*goes_on)(struct DeckJob *job, const char *stage, size_t done, size_t count,
                    Error *error);
} DeckJob;

/* A question takes two pages: it is asked, and then answered. Takes over the lesson. */
bool deck_add_lesson(DeckJob *job, Lesson *lesson, Error *error);
/* A page a move, and one for the ending. Takes over a valid record, and leaves it cleared. */
bool deck_add_game(DeckJob *job, Record *record, Error *error);
void deck_free_all(DeckJob *job);

/* The paper that a deck credits. */
extern const char deck_credit[];

/* One file that needs no other. */
bool deck_html_write(DeckJob *job, Error *error);
/* Escaped, and with its variables and indices set as such. */
void deck_html_put_text(FILE *out, Text text);

/* 16:9 slides: for each deck a title slide, and then each page with its text beside its picture. */
bool deck_pdf_write(DeckJob *job, Error *error);
/* Whether the text goes on one such slide, as the device measures it. */
bool deck_pdf_fits(Device *device, const DeckPage *page);
