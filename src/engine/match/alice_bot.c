#include "engine/match/alice_bot.h"

#include <stdlib.h>
#include <string.h>

#include "engine/bob/bot/channel.h"
#include "engine/bob/bot/response.h"

struct AliceBot {
    Channel *channel;
    size_t shown; /* how many points she has printed */
};

AliceBot *alice_bot_open(const Settings *settings, const BobOptions *options, Error *error)
{
    AliceBot *bot = calloc(1, sizeof *bot);
    if (!bot)
        error_no_memory(error);
    else if ((bot->channel = channel_open(settings, SIDE_ALICE, options, error)))
        return bot;
    free(bot);
    return NULL;
}

void alice_bot_close(AliceBot *bot)
{
    if (bot)
        channel_close(bot->channel);
    free(bot);
}

/* Tells her what her latest point cost Bob. */
static bool send_outcome(AliceBot *bot, const Position *position, Error *error)
{
    size_t last = bot->shown - 1;
    if (!position_point_needed_ball(position, last))
        return channel_send(bot->channel, "covered\n", error);
    return channel_send_place(bot->channel, "ball", position->space,
                              position_ball(position, position->balls_before[last]), error);
}

static bool is_end(const char *line)
{
    return text_starts_with(line, "end") && line[3 + strspn(line + 3, " \t\r")] == '\0';
}

static bool receive_move(AliceBot *bot, const Position *position, Plan *plan, Error *error)
{
    const Space *space = position->space;
    if (bot->shown > 0 && !send_outcome(bot, position, error))
        return false;
    const char *line = channel_receive(bot->channel, error);
    if (!line)
        return false;
    plan->done = is_end(line);
    if (plan->done)
        return bot->shown > 0 || FAIL(error, "the bot ended the game before its first point");
    if (bot->shown == ALICE_BOT_MOST_POINTS)
        return FAIL(error, "a bot may show at most %d points, and must then print 'end'",
                    ALICE_BOT_MOST_POINTS);
    if (!response_parse_point(line, space->dim, plan->point, error))
        return false;
    return space_allows_point(space, plan->point) ||
           FAIL(error, "the bot showed %s, but a point of %s has whole coordinates",
                point_phrase(space, plan->point).text, space_phrase(space).text);
}

/* If she chose other points this time, what she remembers would not be the game that is played. */
static bool repeats_herself(const AliceBot *bot, const Position *position, const Plan *plan,
                            Error *error)
{
    return bot->shown == position->point_count ||
           (!plan->done &&
            space_same_point(position->space, plan->point, position_point(position, bot->shown))) ||
           FAIL(error, "the bot was started again, and now plays differently; take every random "
                       "choice from UNITCOVER_SEED");
}

bool alice_bot_move(AliceBot *bot, const Position *position, Plan *plan, Error *error)
{
    plan->proof_case = NO_CASE;
    for (; bot->shown <= position->point_count; bot->shown++) {
        if (!receive_move(bot, position, plan, error) ||
            !repeats_herself(bot, position, plan, error)) {
            error_prefix(error, "Alice, at p%zu", bot->shown + 1);
            return false;
        }
    }
    if (plan->done)
        channel_finish(bot->channel); /* so that she may end by herself */
    return true;
}
