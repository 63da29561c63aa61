/* Keeps count of what the terminal has been asked and has not yet answered.
 *
 * Not every terminal knows every question, but all tell who they are (DA1), and they answer in
 * order. So that question ends every batch, and its answer shows that the terminal has dealt with
 * all that was sent before it. After an image, this tells when the connection is free again. */
#pragma once

#include <stdbool.h>

/* Starts as all zero. Times are those of clock_seconds(). */
typedef struct {
    int open;      /* batches */
    bool answered; /* the terminal has answered, and has not been late since */
    double asked_at, late_at;
} Handshake;

/* Sends a batch, which may be empty. Its answer is late after `seconds`. */
void handshake_ask(Handshake *handshake, const char *sequences, double seconds);
/* The answer to DA1 has come. */
void handshake_close_batch(Handshake *handshake);

/* Whether what the terminal sends next may well be an answer. */
bool handshake_is_open(const Handshake *handshake);
/* Whether a terminal that is known to answer is still working through what it was sent. Once it is
 * late it counts as one that does not answer, until it does. */
bool handshake_shows_backlog(Handshake *handshake);
