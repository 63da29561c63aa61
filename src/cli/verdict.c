#include "cli/verdict.h"

#include "match/audit.h"
#include "match/match.h"

static bool bears_out(const Audit *audit, const Record *record, Error *objection)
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

static bool trace_points(Verdict *verdict)
{
    const Position *position = game_position(verdict->record.game);
    const AliceType *alice = alice_find(position->settings->alice);
    if (!alice || !alice->move)
        return true;
    Audit audit;
    if (!audit_points(position, &audit, NULL, &verdict->error))
        return false;
    bool genuine = alice_suits(alice, position->settings, &verdict->objection) &&
                   bears_out(&audit, &verdict->record, &verdict->objection);
    verdict->provenance = genuine ? POINTS_GENUINE : POINTS_NOT_GENUINE;
    return true;
}

void verdict_reach(const char *path, Verdict *verdict)
{
    *verdict = (Verdict){0};
    Record *record = &verdict->record;
    verdict->valid = record_load(path, record, &verdict->error) && trace_points(verdict);
    if (record->game && !record->finished &&
        !match_optimum(game_position(record->game), NULL, &record->optimum,
                       verdict->valid ? &verdict->error : NULL))
        verdict->valid = false;
}
