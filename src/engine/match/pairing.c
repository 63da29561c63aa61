#include "engine/match/pairing.h"

#include <string.h>

#include "base/text.h"
#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

static bool unknown_player(const char *side, const char *name, const char *names, Error *error)
{
    if (strpbrk(name, "./"))
        return FAIL(error,
                    "there is no %s '%.60s'; a program needs its command, as in 'exec:%s%.60s'",
                    side, name, strstr(name, ".py") && !strchr(name, ' ') ? "python3 " : "", name);
    return FAIL(error, "there is no %s '%.60s'; choose from %s", side, name, names);
}

static bool unknown_alice(const char *name, Error *error)
{
    if (text_starts_with(name, BOT_PREFIX))
        return FAIL(error, "Alice may be a bot only in the commands run, play and tournament");
    char names[256] = "";
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        text_list(names, sizeof names, (*alice)->name);
    text_list(names, sizeof names, BOT_PREFIX "COMMAND");
    return unknown_player("Alice", name, names, error);
}

static bool unknown_bob(const char *name, Error *error)
{
    char names[256] = "";
    for (const BobType *const *bob = bob_types; *bob; bob++)
        text_append(names, sizeof names, "%s%s%s", names[0] ? ", " : "", (*bob)->name,
                    bob_is_bot(*bob) ? "COMMAND" : "");
    return unknown_player("Bob", name, names, error);
}

static bool has_command(const char *side, const char *name, const char *example, Error *error)
{
    const char *command = name + strlen(BOT_PREFIX);
    if (strlen(name) >= PLAYER_NAME_SIZE)
        return FAIL(error, "a bot's command may have at most %d bytes; put it in a script",
                    PLAYER_NAME_SIZE - 1);
    return command[strspn(command, " \t")] != '\0' ||
           FAIL(error, "%s exec: needs a command, as in 'exec:python3 %s'", side, example);
}

bool pairing_find_bob(const char *name, const BobType **bob, Error *error)
{
    *bob = bob_find(name);
    if (!*bob)
        return unknown_bob(name, error);
    return !bob_is_bot(*bob) || has_command("Bob", name, "my_bob.py", error);
}

/* The first Alice of the table who can play there; else one whose refusal says what is wrong. */
static const AliceType *default_alice(const Space *space)
{
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        if (alice_suits(*alice, &(Settings){.space = *space}, NULL))
            return *alice;
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        if ((*alice)->space == space->kind)
            return *alice;
    return alice_types[0];
}

SpaceKind pairing_space_for_bob(const BobType *bob, int dim)
{
    for (SpaceKind kind = SPACE_EUCLIDEAN; space_kind_names[kind]; kind++) {
        Space space = {kind, dim, COORD_ONE};
        if (space_is_playable(&space, NULL) && bob_suits(bob, &space, NULL))
            return kind;
    }
    return SPACE_EUCLIDEAN;
}

static bool choose_space(const Pairing *pairing, const AliceType *alice, const BobType *bob,
                         Space *space, Error *error)
{
    *space = (Space){SPACE_EUCLIDEAN, pairing->dim ? pairing->dim : 2, COORD_ONE};
    if (alice && !pairing->dim && alice->least_dim > 2)
        space->dim = alice->least_dim;
    if (!pairing->space)
        space->kind = alice && alice->move ? alice->space : pairing_space_for_bob(bob, space->dim);
    else if (!space_kind_parse(pairing->space, &space->kind, error))
        return false;
    if (space_is_lattice(space) && !pairing->dim)
        space->dim = space_lattice_dim(space->kind);
    return space_is_playable(space, error);
}

bool pairing_resolve(const Pairing *pairing, Settings *settings, Error *error)
{
    const char *bob_name = pairing->bob ? pairing->bob : bob_types[0]->name;
    const AliceType *alice = pairing->alice ? alice_find(pairing->alice) : NULL;
    const BobType *bob;
    *settings = (Settings){.epsilon = pairing->epsilon, .seed = pairing->seed};
    if (pairing->alice && !alice)
        return unknown_alice(pairing->alice, error);
    if (!pairing_find_bob(bob_name, &bob, error) ||
        !choose_space(pairing, alice, bob, &settings->space, error))
        return false;
    if (!alice)
        alice = default_alice(&settings->space);
    if (!alice_suits(alice, settings, error) || !bob_suits(bob, &settings->space, error))
        return false;
    if (alice->epsilon && !settings->epsilon)
        settings->epsilon = alice->epsilon(settings->space.dim).usual;
    text_copy(settings->alice, sizeof settings->alice, alice->name);
    text_copy(settings->bob, sizeof settings->bob, bob_name);
    return true;
}

bool pairing_resolve_command_line(const Pairing *pairing, Settings *settings, Error *error)
{
    if (!pairing->alice || !text_starts_with(pairing->alice, BOT_PREFIX))
        return pairing_resolve(pairing, settings, error);
    if (pairing->epsilon)
        return FAIL(error, "an Alice who is a bot has no epsilon; leave it out");
    /* Her points are Euclidean unless she is told otherwise, whoever Bob is. */
    Pairing terms = *pairing;
    terms.space = terms.space ? terms.space : space_kind_name(SPACE_EUCLIDEAN);
    terms.bob = terms.bob ? terms.bob : bob_types[0]->name;
    const BobType *bob;
    *settings = (Settings){.seed = terms.seed, .alice_is_bot = true};
    text_copy(settings->alice, sizeof settings->alice, terms.alice);
    text_copy(settings->bob, sizeof settings->bob, terms.bob);
    return has_command("Alice", terms.alice, "my_alice.py", error) &&
           pairing_find_bob(terms.bob, &bob, error) &&
           choose_space(&terms, NULL, bob, &settings->space, error) &&
           bob_suits(bob, &settings->space, error);
}

bool pairing_refuse_people(const Pairing *pairing, Error *error)
{
    const AliceType *alice = pairing->alice ? alice_find(pairing->alice) : NULL;
    const BobType *bob = pairing->bob ? bob_find(pairing->bob) : NULL;
    if (alice && !alice->move)
        return FAIL(error, "a person needs the screen: unitcover play --alice %s", alice->name);
    if (bob && !bob->place)
        return FAIL(error, "a person needs the screen: unitcover play --bob %s", bob->name);
    return true;
}
