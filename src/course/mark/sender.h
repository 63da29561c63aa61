/* Who handed a file in, as a course system writes it into the file's path:
 *
 *   Moodle      Ada Lovelace_123_assignsubmission_file/game.jsonl, or with "_" in place of "/"
 *   Canvas      lovelaceada_LATE_123_45678_game.jsonl, or LATE_anon_k3Xw9_45678_game.jsonl
 *   Blackboard  Homework 1_ada7_attempt_2026-03-02-10-15-00_game.jsonl */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define SENDER_TEXT_SIZE 128

typedef enum {
    SENDER_UNKNOWN,
    SENDER_MOODLE,
    SENDER_CANVAS,
    SENDER_CANVAS_ANONYMOUS,
    SENDER_BLACKBOARD,
    SENDER_SYSTEM_COUNT,
} SenderSystem;

typedef struct {
    SenderSystem system;
    char id[SENDER_TEXT_SIZE], name[SENDER_TEXT_SIZE]; /* either may be empty */
    bool late;
    bool is_note; /* the system wrote the file: a receipt, or the text of a form */
} Sender;

/* The outermost name counts, since the student chose the names inside it. */
Sender sender_of(const char *path);
/* Blackboard's path has no name, and does not show where the ID starts. Its receipt does both. */
void sender_read_receipt(Sender *sender, const char *text);
