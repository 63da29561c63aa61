/* unitcover: play your own Bob against the adversaries of online unit covering.
 *
 * This header is the library's whole public interface. The library never prints, exits or keeps
 * global state, so separate games may run on separate threads. */
#ifndef UNITCOVER_H
#define UNITCOVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define UC_API __attribute__((visibility("default")))

/* A coordinate counts steps of 1e-9, so UC_ONE is the radius of a ball. On the hexagonal lattice,
 * (a, b) stands for a (1, 0) + b (1/2, sqrt(3)/2). On any lattice, the cubic one too, every
 * coordinate of a point is a multiple of UC_ONE; centres are free. Against Alice "corners" a ball
 * is a cube of side 2 UC_ONE. */
typedef int64_t uc_coord;
#define UC_ONE INT64_C(1000000000)

typedef struct uc_game uc_game;

/* Starts a game against the named Alice (see `unitcover list`); dim 0 takes her default.
 * On failure returns NULL and writes the reason to `why`, which may be NULL. */
UC_API uc_game *uc_game_new(const char *alice, int dim, char *why, size_t why_size);
/* NULL is allowed. */
UC_API void uc_game_free(uc_game *game);

UC_API int uc_game_dim(const uc_game *game);

/* The point that Bob must cover now, valid until the next uc_game_place(); NULL once the game is
 * over. Points that arrive already covered are counted and skipped. */
UC_API const uc_coord *uc_game_point(const uc_game *game);

/* Places a ball and lets Alice reply. An illegal centre changes nothing: the call returns false
 * and uc_game_error() says why. */
UC_API bool uc_game_place(uc_game *game, const uc_coord *centre);
UC_API const char *uc_game_error(const uc_game *game);

UC_API size_t uc_game_points(const uc_game *game);
UC_API size_t uc_game_balls(const uc_game *game);

/* Proved bounds on the fewest balls that cover Alice's points. False until the game is over. */
UC_API bool uc_game_opt(const uc_game *game, size_t *lower, size_t *upper);

#ifdef __cplusplus
}
#endif

#endif
