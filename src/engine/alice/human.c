/* A person as Alice. The row lets menus, help and pairings treat her like any other. */
#include "engine/alice/alice.h"

const AliceType alice_human = {
    .name = "human",
    .title = "You are Alice",
    .summary = "a person shows the points: line, plane or any lattice",
    .least_dim = 1,
    .most_dim = 2,
};
