/* What is proved about the competitive ratio for `dim` from 1 to MAX_DIM. */
#pragma once

/* The paper's lower bound for deterministic algorithms: d + 1, and d + 2 for d = 2 and 3. */
int bounds_paper_lower(int dim);
/* The best that this project proves: d + 2, except on the line, where 2 is tight. */
int bounds_lower(int dim);

/* The earlier argument: Alice forces t balls with points that fit in a ball of radius R(t). */
typedef struct {
    int lower;        /* the last t with R(t) <= 1 */
    double radii[16]; /* R(1) to R(lower + 1), the first that is too large */
} VolumeBound;
VolumeBound bounds_volume(int dim);

/* Centered's competitive ratio, or 0 where it is not known. */
int bounds_centered_ratio(int dim);
/* Rankin's upper bound on the kissing number, or 0 on the line, where it has no value. */
double bounds_rankin(int dim);

/* The rest is what the players of the tables prove; 0 where they prove nothing. */
typedef struct {
    int charikar;                     /* the ratio of that earlier algorithm */
    double shifted_mean;              /* of the randomized one, against points fixed beforehand */
    int lattice_lower, lattice_upper; /* on the points with whole coordinates */
} OtherBounds;
OtherBounds bounds_other(int dim);
