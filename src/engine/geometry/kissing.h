/* How many unit balls can touch one more without overlapping. */
#pragma once

/* 0 where it is not known. */
static inline int kissing_number(int dim)
{
    switch (dim) {
    case 1: return 2;
    case 2: return 6;
    case 3: return 12;
    case 4: return 24;
    case 8: return 240;
    case 24: return 196560;
    default: return 0;
    }
}
