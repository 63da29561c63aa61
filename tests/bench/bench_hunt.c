/* Prints the figures of docs/hunter.md. Times are CPU time. */
#include "support/test.h"

#include <stdio.h>
#include <time.h>

#include "engine/hunt/minimax.h"
#include "engine/match/review.h"
#include "support/awkward.h"
#include "support/hunt.h"

enum { RANDOM_BOBS = 1000, REVIEWS = 200, SHAKY_GAMES = 100 };
#define SHAKE 0.05

typedef struct {
    double hunter, sealer, review;
} Slowest;

static void note_time(double *slowest, clock_t start)
{
    *slowest = fmax(*slowest, (double)(clock() - start) / CLOCKS_PER_SEC);
}

/* Plays to the end, with each of Bob's centres moved by `shake`, and returns his disks. */
static size_t play_out(Match *match, double shake, Random *random, Slowest *slowest)
{
    while (!match_result(match)) {
        const Position *position = match_position(match);
        Plan plan;
        clock_t start = clock();
        assert_true(match_think(match, &plan, NULL));
        note_time(position->pending ? &slowest->sealer : &slowest->hunter, start);
        if (position->pending && shake > 0) {
            Vec2 off = vec2_polar(shake, random_between(random, 0, 2 * M_PI));
            space_shift(position->space, plan.point, (double[]){off.x, off.y}, plan.point);
        }
        assert_true(match_apply(match, &plan, NULL));
    }
    return match_position(match)->ball_count;
}

static bool sealer_saves(const Position *lost, Slowest *slowest)
{
    Review review;
    clock_t start = clock();
    assert_true(review_game(lost, &review, NULL, NULL) && review.found);
    note_time(&slowest->review, start);
    Settings settings;
    assert_true(pairing_resolve(&(Pairing){.alice = "hunter", .bob = "sealer"}, &settings, NULL));
    Position before = position_rewind(lost, review.moves);
    Match *match = match_new(game_branch(&settings, &before, NULL), NULL, NULL);
    assert_non_null(match);
    bool saved = play_out(match, 0, NULL, slowest) == HUNTER_TARGET;
    match_free(match);
    return saved;
}

static void random_bobs(Slowest *slowest)
{
    size_t least = SIZE_MAX, most = 0;
    int lost = 0, saved = 0;
    for (uint64_t seed = 1; seed <= RANDOM_BOBS; seed++) {
        Match *match = test_match((Pairing){.alice = "hunter", .bob = "random", .seed = seed});
        size_t disks = play_out(match, 0, NULL, slowest);
        least = disks < least ? disks : least;
        most = disks > most ? disks : most;
        lost += disks > HUNTER_TARGET;
        if (disks > HUNTER_TARGET && lost <= REVIEWS)
            saved += sealer_saves(match_position(match), slowest);
        match_free(match);
    }
    printf("random Bobs who paid 5 or more: %d of %d (all paid %zu to %zu)\n", lost, RANDOM_BOBS,
           least, most);
    printf("lost games that the sealer saved from the reviewed move: %d of %d\n", saved, REVIEWS);
}

static void shaky_hands(Slowest *slowest)
{
    Random random = random_stream(1, 0);
    int won = 0;
    for (int game = 0; game < SHAKY_GAMES; game++) {
        Match *match = test_match((Pairing){.alice = "hunter", .bob = "sealer"});
        won += play_out(match, SHAKE, &random, slowest) == HUNTER_TARGET;
        match_free(match);
    }
    printf("games won with every hint missed by %g: %d of %d\n", SHAKE, won, SHAKY_GAMES);
}

/* Adds Bob's disk and Alice's answer, and returns that. */
static Vec2 answer(OpenRegion *region, Vec2 centre)
{
    open_region_add_disk(region, centre);
    Vec2 point = attack_find(region, NULL);
    open_region_add_point(region, point);
    return point;
}

static void openings(void)
{
    double least = INFINITY;
    size_t count = 0;
    for (int tenths = 0; tenths <= 10; tenths++) {
        OpenRegion first = open_region_new(HUNTER_MARGIN);
        open_region_add_point(&first, (Vec2){0, 0});
        Vec2 point = answer(&first, (Vec2){-0.1 * tenths, 0});
        Defence defence = defence_find(&first, point, MINIMAX_MAX_DISKS, NULL);
        printf("D1 off centre by %.1f: ", 0.1 * tenths);
        if (defence.disks)
            printf("slack %.2f\n", defence.slack);
        else
            puts("no defence");
        CentreSamples centres;
        minimax_centres(point, MINIMAX_MAX_DISKS, &centres);
        for (size_t i = 0; i < centres.count; i++, count++) {
            OpenRegion second = first;
            Vec2 third = answer(&second, centres.samples[i].at);
            least = fmin(least, -seal_find(&second, third).slack);
        }
    }
    printf("least shortfall of the best D3 over %zu openings: %.2f\n", count, least);
}

int main(void)
{
    Slowest slowest = {0};
    random_bobs(&slowest);
    shaky_hands(&slowest);
    openings();
    printf("slowest hunter move %.2f s, sealer move %.2f s, review %.2f s\n", slowest.hunter,
           slowest.sealer, slowest.review);
    return 0;
}
