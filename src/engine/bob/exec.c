/* A Bob who is another program. This file is the protocol, which docs/bots.md describes. */
#include <stdlib.h>

#include "engine/bob/bob.h"
#include "engine/bob/bot/channel.h"
#include "engine/bob/bot/response.h"

#define ONE_RESPONSE "only a 'point' line takes an answer, and only one"

typedef struct {
    Channel *channel;
    size_t told;             /* how many points he has been sent */
    Coord response[MAX_DIM]; /* his latest */
} Bot;

static void close_bot(void *state)
{
    Bot *bot = state;
    channel_close(bot->channel);
    free(bot);
}

static void *open_bot(const Settings *settings, const BobOptions *options, Error *error)
{
    Bot *bot = calloc(1, sizeof *bot);
    if (!bot)
        error_no_memory(error);
    else if ((bot->channel = channel_open(settings, SIDE_BOB, options, error)))
        return bot;
    free(bot);
    return NULL;
}

/* NULL if the miss suggests nothing. */
static const char *likely_cause_of_miss(Bot *bot, const Position *position, const char *line)
{
    const Space *space = position->space;
    if (response_miss_is_rounding(line, position, bot->response))
        return "rounding explains that, so print more digits, as with \"%.17g\" or "
               "std::setprecision(17), and compute in double";
    if (channel_has_more(bot->channel))
        return "it has sent further lines, but " ONE_RESPONSE;
    if (space->kind == SPACE_HEX)
        return "on this lattice centres too are in lattice coordinates";
    if (space->radius != COORD_ONE)
        return "the radius is not 1, but given in UNITCOVER_RADIUS";
    return NULL;
}

static bool receive_centre(Bot *bot, const Position *position, Error *error)
{
    const char *line = channel_receive(bot->channel, error);
    if (!line || !response_parse(line, position->space->dim, bot->response, error))
        return false;
    if (response_make_legal(position, bot->response, error))
        return true;
    const char *cause = likely_cause_of_miss(bot, position, line);
    if (cause && error)
        error_set(error, "%s; %s", error->message, cause);
    return false;
}

/* `position` is that just after the first point that he has not been told of. */
static bool tell(Bot *bot, const Position *position, Error *error)
{
    bot->told++;
    const char *word = position->pending ? "point" : "covered";
    if (channel_send_place(bot->channel, word, position->space, position->last_point, error) &&
        (!position->pending || receive_centre(bot, position, error)))
        return true;
    error_prefix(error, "at p%zu", bot->told);
    return false;
}

/* A bot who joins late is taken through the game so far as if he were playing it, so he needs no
 * code for that. His responses to the old points change nothing. */
static bool catch_up(Bot *bot, const Position *position, size_t points, Error *error)
{
    while (bot->told < points) {
        if (!position->points)
            return FAIL(error, "a bot cannot join this game, since p%zu is no longer in memory",
                        bot->told + 1);
        size_t moves_before = bot->told + position->balls_before[bot->told];
        Position then = position_rewind(position, moves_before + 1);
        if (!tell(bot, &then, error))
            return false;
    }
    return true;
}

static bool see_last_point(void *state, const Position *position, Error *error)
{
    Bot *bot = state;
    return bot->told == position->point_count ||
           (catch_up(bot, position, position->point_count - 1, error) &&
            tell(bot, position, error));
}

static bool place(void *state, const Position *position, Coord *centre, Error *error)
{
    Bot *bot = state;
    if (!see_last_point(bot, position, error))
        return false;
    space_copy_point(position->space, bot->response, centre);
    return true;
}

/* How he exits no longer matters. But a spare centre shows that his responses belonged to other
 * points, and so that the score is not that of the algorithm he meant. */
static bool see_end(void *state, const Position *position, Error *error)
{
    Bot *bot = state;
    if (!catch_up(bot, position, position->point_count, error))
        return false;
    const char *spare =
        channel_send(bot->channel, "end\n", NULL) ? channel_finish(bot->channel) : NULL;
    if (spare && response_parse(spare, position->space->dim, bot->response, NULL))
        return FAIL(error, "after p%zu: the bot sent more centres than were asked for; %s",
                    position->point_count, ONE_RESPONSE);
    return true;
}

const BobType bob_exec = {
    .name = BOT_PREFIX,
    .summary = "your own program, as in 'exec:python3 my_bob.py'",
    .any_norm = true,
    .uses_seed = true,
    .open = open_bot,
    .place = place,
    .see_covered = see_last_point,
    .see_end = see_end,
    .close = close_bot,
};
