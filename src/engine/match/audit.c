#include "engine/match/audit.h"

bool audit_points(const Position *position, Audit *audit, const Cancel *cancel, Error *error)
{
    *audit = (Audit){0};
    const AliceType *alice = alice_find(position->settings->alice);
    if (!alice || !alice->move || !alice_suits(alice, position->settings, NULL))
        return true;
    audit->alice = alice;
    Plan plan;
    for (size_t i = 0; i < position->point_count; i++) {
        Position before = position_before_point(position, i);
        if (!alice_move(alice, &before, &plan, cancel, error))
            return false;
        if (plan.done ||
            !space_same_point(position->space, plan.point, position_point(position, i)))
            return true;
        audit->genuine_points++;
    }
    if (position->pending)
        return true;
    if (!alice_move(alice, position, &plan, cancel, error))
        return false;
    audit->complete = plan.done;
    return true;
}
