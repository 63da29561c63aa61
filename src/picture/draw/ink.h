/* Every colour of the program, on screen and on paper, named by what it means. */
#pragma once

#define BALL_INKS 5
#define CASE_INKS 5

typedef enum { THEME_AUTO, THEME_DARK, THEME_LIGHT } Theme;

typedef enum {
    INK_TEXT,
    INK_PAPER,  /* the background */
    INK_FAINT,  /* rules, lattices, whatever is far away */
    INK_ACCENT, /* headings and keys */
    INK_BAD,
    INK_POINT, /* Alice's covered points */
    INK_PREVIEW,
    /* Those from here on also tint areas. The first CASE_INKS of them tell cases apart. */
    INK_WITNESS,
    INK_CASE = INK_WITNESS,
    INK_CONSTRUCTION, /* her candidates and constructions */
    INK_GOOD,
    INK_QUIET,   /* secondary text, still easy to read */
    INK_PENDING, /* her uncovered point */
    INK_GLOBE,
    INK_BALL, /* the first of BALL_INKS cool colours */
    INK_COUNT = INK_BALL + BALL_INKS,
} Ink;

/* 0xRRGGBB. Any theme but the light one is dark. */
int ink_rgb(Theme theme, Ink ink);
/* The same, laid thinly on the paper. */
int ink_tint_rgb(Theme theme, Ink ink, double opacity);
/* One word, for files that people edit. */
const char *ink_name(Ink ink);
