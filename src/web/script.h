/* What the module asks of the script around it; worker/imports.js has the other side. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define FROM_SCRIPT(name) __attribute__((import_module("env"), import_name(#name))) script_##name

double FROM_SCRIPT(now)(void);
void FROM_SCRIPT(date)(char *text, size_t size);
double FROM_SCRIPT(random)(void);

/* Copies as much of a stored file as there is room for. Returns its size, or -1. */
int FROM_SCRIPT(read)(const char *path, char *text, size_t room);
void FROM_SCRIPT(write)(const char *path, const char *text);
/* The path of the stored file with this number. False past the last. */
bool FROM_SCRIPT(path)(size_t number, char *path, size_t size);

/* Adds a named part to the message that the page is about to get. */
void FROM_SCRIPT(send)(const char *name, const char *text);
