/* What all sessions of one run of the program share. All zero is valid. */
#pragma once

#include "picture/scene/proof_cases.h"

typedef struct {
    double timeout; /* of bots; 0 for the default */
    double speed;   /* of games that play by themselves, in moves a second; 0 for the default */
    bool clicker;   /* in lessons, Left and Right only step */
    /* Called from any thread when slow work has ended. If NULL, such work is done at once. */
    void (*wake)(void *listener);
    void *listener;
    CaseSet cases_seen[32]; /* for each row of the table of Alices */
} SessionContext;
