/* A student's program earns its marks in the plane, against a panel of opponents.
 *
 * The proofs cost every legal Bob the same, so a Bob meets other opponents, and is compared with
 * Centered. An Alice earns the ratio that she gets from the best of several Bobs. */
#include <math.h>
#include <string.h>

#include "base/array.h"
#include "base/random.h"
#include "base/unused.h"
#include "course/mark/file_mark.h"
#include "engine/geometry/plane.h"
#include "engine/match/bounds.h"
#include "engine/match/match.h"

enum { LEGAL = 1, AS_GOOD = 2, BETTER = 3 }; /* the marks for one of Bob's games */
enum { CLOUD_POINTS = 600, CLUSTER_POINTS = 20, FORESEEN_GAMES = 4 };

/* Point `i` of a cloud that is fixed beforehand. */
typedef Vec2 Cloud(Random *random, size_t i, Vec2 last);

/* Each fits in one disk, which rewards a Bob who guesses where that is. */
static Vec2 clusters(Random *random, size_t i, UNUSED Vec2 last)
{
    size_t cluster = i / CLUSTER_POINTS;
    Vec2 offset =
        vec2_polar(sqrt(random_between(random, 0, 1)), random_between(random, 0, 2 * M_PI));
    return vec2_add((Vec2){10 * (double)cluster, 0}, offset);
}

/* This rewards a Bob whose disks overlap little. */
static Vec2 crowd(Random *random, UNUSED size_t i, UNUSED Vec2 last)
{
    double x = random_between(random, 0, 12);
    return (Vec2){x, random_between(random, 0, 12)};
}

/* And this one a Bob who looks ahead. */
static Vec2 walk(Random *random, UNUSED size_t i, Vec2 last)
{
    return vec2_add(last, vec2_polar(0.2, random_between(random, 0, M_PI)));
}

/* Without a cloud, the name is an Alice's. */
static const struct {
    const char *name;
    Cloud *cloud;
} bob_games[PANEL_BOB_GAMES] = {
    {"clusters", clusters}, {"crowd", crowd}, {"walk", walk}, {"pentagon", NULL}, {"hunter", NULL},
};

static const char *const alice_games[] = {"random", "centered", "grid", "charikar", "sealer"};

static void add_quoted(char *command, size_t size, const char *path)
{
    /* So that the name is taken neither for an option nor for a program on the PATH. */
    text_append(command, size, "'%s", path[0] == '/' ? "" : "./");
    for (size_t length; *path; path += length + (path[length] != '\0')) {
        length = strcspn(path, "'");
        text_append(command, size, "%.*s%s", (int)length, path, path[length] ? "'\"'\"'" : "");
    }
    text_append(command, size, "'");
}

/* A {} between quotes steps out of them, so the path is one word there too. */
static bool name_bot(const char *pattern, const char *path, char *name, Error *error)
{
    char command[2 * PLAYER_NAME_SIZE] = BOT_PREFIX, quote[2] = "";
    for (const char *at = pattern; *at;) {
        bool is_file = text_starts_with(at, "{}");
        size_t length = is_file || (*at == '\\' && at[1] && *quote != '\'') ? 2 : 1;
        if (is_file) {
            text_append(command, sizeof command, "%s", quote);
            add_quoted(command, sizeof command, path);
            text_append(command, sizeof command, "%s", quote);
        } else {
            text_append(command, sizeof command, "%.*s", (int)length, at);
        }
        if (*quote ? *at == *quote : *at == '\'' || *at == '"')
            *quote = (char)(*quote ? '\0' : *at);
        at += length;
    }
    text_copy(name, PLAYER_NAME_SIZE, command);
    return strlen(command) < PLAYER_NAME_SIZE ||
           FAIL(error, "with this path the command is longer than %d bytes", PLAYER_NAME_SIZE - 1);
}

static Match *start(const Panel *panel, const char *alice, const char *bob, Error *error)
{
    Settings settings = {.space = {SPACE_EUCLIDEAN, 2, COORD_ONE},
                         .alice_is_bot = text_starts_with(alice, BOT_PREFIX),
                         .seed = panel->seed};
    text_copy(settings.alice, sizeof settings.alice, alice);
    text_copy(settings.bob, sizeof settings.bob, bob);
    return match_new(game_new(&settings, error), &panel->options, error);
}

static bool show_cloud(Match *match, Cloud *cloud, uint64_t seed, Error *error)
{
    Random random = random_stream(seed, 0);
    Vec2 at = {0, 0};
    for (size_t i = 0; i < CLOUD_POINTS; i++) {
        at = cloud(&random, i, at);
        Coord point[2] = {coord_from_double(at.x), coord_from_double(at.y)};
        if (!match_show(match, point, error) || !match_play_out(match, error))
            return false;
    }
    return true;
}

/* The disks that he pays, or 0 if he fails. */
static size_t play_as_bob(const Panel *panel, const char *bob, size_t game, Error *error)
{
    Cloud *cloud = bob_games[game].cloud;
    Match *match = start(panel, bob_games[game].name, bob, error);
    bool played = match && (cloud ? show_cloud(match, cloud, panel->seed, error)
                                  : match_play_out(match, error));
    size_t disks = played ? match_position(match)->ball_count : 0;
    match_free(match);
    return disks;
}

static void mark_bob(const Panel *panel, const char *bob, FileMark *mark, Phrase *games)
{
    for (size_t i = 0; i < PANEL_BOB_GAMES && (i == 0 || mark->valid); i++) {
        Error *failure = *mark->reason.message ? NULL : &mark->reason;
        size_t disks = play_as_bob(panel, bob, i, failure), par = panel->centered_pays[i];
        if (disks == 0) {
            error_prefix(failure, "in the game '%s'", bob_games[i].name);
            continue;
        }
        mark->valid = true;
        mark->score += disks < par ? BETTER : disks == par ? AS_GOOD : LEGAL;
        text_list(games->text, sizeof games->text,
                  text_phrase("%s %zu (Centered %zu)", bob_games[i].name, disks, par).text);
    }
}

/* This Bob knows the best cover of her last game, so only an Alice who adapts costs him more. */
static bool place_with_foresight(Match *match, const Witness *cover, Error *error)
{
    const Position *position = match_position(match);
    const Coord *point = position->last_point, *nearest = witness_centre(cover, 0);
    for (size_t i = 1; i < witness_count(cover); i++)
        if (space_distance(position->space, witness_centre(cover, i), point) <
            space_distance(position->space, nearest, point))
            nearest = witness_centre(cover, i);
    Coord centre[2] = {nearest[0], nearest[1]};
    space_pull_in(position->space, centre, point);
    return match_place(match, centre, error);
}

/* The finished match, or NULL. Without a `bob`, he has foresight of the match `before`. */
static Match *play_as_alice(const Panel *panel, const char *alice, const char *bob,
                            const Match *before, Error *error)
{
    Match *match = start(panel, alice, bob ? bob : "human", error);
    bool played = match && match_play_out(match, error);
    while (played && !match_result(match))
        played = place_with_foresight(match, match_result(before)->cover, error) &&
                 match_play_out(match, error);
    if (played)
        return match;
    match_free(match);
    return NULL;
}

/* A failure ends her games, and leaves her the ratio 1 if she has finished any. */
static void mark_alice(const Panel *panel, const char *alice, FileMark *mark, Phrase *games)
{
    Match *before = NULL;
    mark->score = mark->max_score;
    for (size_t i = 0; i < COUNT_OF(alice_games) + FORESEEN_GAMES; i++) {
        const char *bob = i < COUNT_OF(alice_games) ? alice_games[i] : NULL;
        Match *match = play_as_alice(panel, alice, bob, before, &mark->reason);
        match_free(before);
        before = match;
        if (!match) {
            error_prefix(&mark->reason, "against Bob %s", bob ? bob : "foresight");
            mark->score = mark->valid;
            break;
        }
        size_t disks = match_position(match)->ball_count, opt = match_result(match)->upper;
        if (bob || disks / opt < mark->score)
            text_list(games->text, sizeof games->text,
                      text_phrase("%s %zu (OPT %zu)", bob ? bob : "foresight", disks, opt).text);
        mark->valid = true;
        mark->score = disks / opt < mark->score ? disks / opt : mark->score;
    }
    match_free(before);
}

bool panel_prepare(Panel *panel, Error *error)
{
    if (!strstr(panel->command, "{}"))
        return FAIL(error, "--run needs {} for the student's file, as in --run 'python3 {}'");
    for (size_t i = 0; i < PANEL_BOB_GAMES && panel->side == SIDE_BOB; i++) {
        panel->centered_pays[i] = play_as_bob(panel, "centered", i, error);
        if (panel->centered_pays[i] == 0)
            return false;
    }
    return true;
}

static bool mark_program(const Contents *contents, const Assignment *assignment, FileMark *mark)
{
    const Panel *panel = &assignment->panel;
    if (!panel->command || mark->sender.is_note)
        return false;
    char bot[PLAYER_NAME_SIZE];
    Phrase games = {""};
    if (name_bot(panel->command, mark->file->path, bot, &mark->reason))
        (panel->side == SIDE_ALICE ? mark_alice : mark_bob)(panel, bot, mark, &games);
    if (mark->valid)
        error_set(&mark->reason, "%s%sdisks: %s", mark->reason.message,
                  *mark->reason.message ? "; " : "", games.text);
    for (size_t i = 0; i < contents->size; i++)
        mark->digest = file_mark_digest(mark->digest, (unsigned char)contents->bytes[i]);
    return true;
}

static size_t marks_set(const Assignment *assignment)
{
    if (!assignment->panel.command)
        return 0;
    return assignment->panel.side == SIDE_ALICE ? bounds_lower(2) : BETTER * PANEL_BOB_GAMES;
}

const WorkKind program_work = {
    .noun = "a program", .parts = "program", .marks_set = marks_set, .mark = mark_program};
