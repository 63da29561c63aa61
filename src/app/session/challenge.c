#include "app/session/challenge.h"

const Challenge challenges[] = {
    {"Make Centered pay 2 on the line", "centered", "euclidean", 1, 2,
     "Play just past the end of his interval."},
    {"Make Centered pay 5", "centered", "euclidean", 2, 5,
     "Start on the rim of the disk that will cover all your points, not in its middle. Keep your "
     "points "
     "just over 1 apart."},
    {"Make grid pay 7", "grid", "euclidean", 2, 7,
     "His cells have side 1.414, with a corner at the origin. A disk centred at (0.7, 0.55) meets "
     "seven. Start with the cells that it only just reaches."},
    {"Make the square tiling pay 3", "partition", "square", 2, 3,
     "His tiles are 2 by 2 bricks. Find a corner where three meet."},
    {"Make the hexagonal tiling pay 3", "partition", "hex", 2, 3,
     "His tiles are flowers of seven points. Find a corner where three meet."},
    {"Make the cubic tiling pay 5", "partition", "cubic", 3, 5,
     "His tiles are cubes of eight points. The cube from (1, 1, 1) to (2, 2, 2) meets five."},
    {"Make the sealer pay 4", "sealer", "euclidean", 2, 4,
     "He searches ahead, but Theorem 2 works against every Bob: see the lesson."},
    {0},
};
