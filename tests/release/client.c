/* A program written against the header of 1.0.0. It calls every function, and prints client.txt. */
#include <inttypes.h>
#include <stdio.h>
#include <unitcover/unitcover.h>

enum { MOST_DIM = 8 };

static void answer(uc_game *game, const uc_coord *point)
{
    uc_coord centre[MOST_DIM] = {0};
    int dim = uc_game_dim(game), axis = (int)uc_game_balls(game) % dim;
    printf("  p%zu", uc_game_points(game));
    for (int i = 0; i < dim; i++) {
        printf(" %" PRId64, point[i]);
        centre[i] = point[i];
    }
    centre[axis] += UC_ONE + 1;
    bool refused = !uc_game_place(game, centre) && *uc_game_error(game);
    centre[axis] -= UC_ONE / 2;
    printf(": %s, %s\n", refused ? "refused" : "not refused",
           uc_game_place(game, centre) ? "placed" : "not placed");
}

static void play(const char *alice, int dim)
{
    char why[256] = "";
    uc_game *game = uc_game_new(alice, dim, why, sizeof why);
    printf("%s %d: %s\n", alice, dim, game ? "started" : *why ? "refused" : "no reason");
    size_t lower = 0, upper = 0;
    for (int move = 0; game && !uc_game_opt(game, &lower, &upper) && move < 20; move++)
        answer(game, uc_game_point(game));
    if (game && !uc_game_point(game))
        printf("  %zu balls, OPT %zu to %zu\n", uc_game_balls(game), lower, upper);
    uc_game_free(game);
}

int main(void)
{
    static const char *const alices[] = {"planar",          "square", "hex",      "hemisphere",
                                         "hemisphere-plus", "volume", "pentagon", "icosahedron",
                                         "hunter",          "human",  "nobody"};
    for (size_t i = 0; i < sizeof alices / sizeof *alices; i++)
        play(alices[i], 0);
    play("hemisphere", 1);
    play("hemisphere-plus", MOST_DIM);
    play("planar", 3);
    return 0;
}
