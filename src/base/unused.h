/* Marks a parameter that a function has only because a table of functions asks for it. */
#pragma once

#define UNUSED __attribute__((unused))
