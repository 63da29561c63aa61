#include "engine/geometry/tiling.h"
#include "support/awkward.h"
#include "support/test.h"

static bool is_new(Coord seen[][2], int count, const Coord *centre)
{
    for (int i = 0; i < count; i++)
        if (seen[i][0] == centre[0] && seen[i][1] == centre[1])
            return false;
    return true;
}

static int tiles_met(const Space *space, Tiling tiling, const Coord *disk)
{
    Coord seen[25][2];
    int count = 0;
    for (int i = 0; i < 25; i++) {
        Coord point[2] = {(disk[0] / COORD_ONE + i % 5 - 2) * COORD_ONE,
                          (disk[1] / COORD_ONE + i / 5 - 2) * COORD_ONE};
        tiling_centre(tiling, point, seen[count]);
        assert_true(independently_covers(space, seen[count], point));
        count += independently_covers(space, disk, point) && is_new(seen, count, seen[count]);
    }
    return count;
}

/* A disk that holds lattice points can be slid until two are on its rim, or onto its only point,
 * without losing any. On the hexagonal lattice such centres are lattice points, so this enumeration
 * is complete. On the square one they are lattice points too, but for pairs 1 apart, whose disk
 * holds no more than a unit square's corners, as the one at (1/2, 1/2) does. The range spans a full
 * period of every tiling, on both sides of zero. */
static int most_tiles_met(SpaceKind kind, Tiling tiling)
{
    Space space = test_space(kind, 2);
    int most = 0;
    for (int x = -40; x <= 40; x++) {
        for (int y = -40; y <= 40; y++) {
            int met = tiles_met(&space, tiling, (Coord[]){x * COORD_ONE / 10, y * COORD_ONE / 10});
            most = met > most ? met : most;
        }
    }
    return most;
}

TEST(a_disk_meets_at_most_three_tiles_of_either_partition)
{
    assert_int_equal(most_tiles_met(SPACE_SQUARE, TILING_BRICKS), 3);
    assert_int_equal(most_tiles_met(SPACE_HEX, TILING_FLOWERS), 3);
}

TEST(the_tempting_square_tilings_give_four)
{
    assert_int_equal(most_tiles_met(SPACE_SQUARE, TILING_BLOCKS), 4);
    assert_int_equal(most_tiles_met(SPACE_SQUARE, TILING_CROSSES), 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disk_meets_at_most_three_tiles_of_either_partition),
        cmocka_unit_test(the_tempting_square_tilings_give_four),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
