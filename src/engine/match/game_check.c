#include "engine/match/game_check.h"

#include "engine/match/audit.h"

static bool points_are_hers(const Audit *audit, const Record *record, Error *objection)
{
    const Position *position = game_position(record->game);
    if (audit->genuine_points < position->point_count)
        return FAIL(objection, "p%zu is not the point that Alice %s plays",
                    audit->genuine_points + 1, audit->alice->name);
    if (record->finished && !audit->complete)
        return FAIL(objection, "the game ends before Alice %s has played p%zu", audit->alice->name,
                    position->point_count + 1);
    return true;
}

void game_check_points(GameCheck *check)
{
    const Position *position = game_position(check->record.game);
    const AliceType *alice = alice_find(position->settings->alice);
    if (!alice || !alice->move)
        return;
    Audit audit;
    check->valid = audit_points(position, &audit, NULL, &check->error);
    if (!check->valid)
        return;
    bool genuine = alice_suits(alice, position->settings, &check->objection) &&
                   points_are_hers(&audit, &check->record, &check->objection);
    check->provenance = genuine ? POINTS_GENUINE : POINTS_NOT_GENUINE;
}

void game_check_file(const char *path, GameCheck *check)
{
    *check = (GameCheck){0};
    check->valid = record_load(path, &check->record, &check->error);
    if (check->valid)
        game_check_points(check);
}
