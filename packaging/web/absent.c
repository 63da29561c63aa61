/* What stands in the browser's module for native code that the shared code names. */
#include "base/system.h"
#include "base/unused.h"
#include "engine/match/alice_bot.h"

static bool refuse(Error *error)
{
    return FAIL(error, "a bot cannot run in a browser; it needs unitcover in a terminal");
}

static void *open_bot(UNUSED const Settings *settings, UNUSED const BobOptions *options,
                      Error *error)
{
    refuse(error);
    return NULL;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the type is that of every Bob */
static bool place(UNUSED void *state, UNUSED const Position *position, UNUSED Coord *centre,
                  Error *error)
{
    return refuse(error);
}

/* He is still known, so that a game that a bot played can be replayed. */
const BobType bob_exec = {
    .name = BOT_PREFIX,
    .summary = "your own program, which runs only in a terminal",
    .uses_seed = true,
    .open = open_bot,
    .place = place,
};

AliceBot *alice_bot_open(const Settings *settings, const BobOptions *options, Error *error)
{
    return open_bot(settings, options, error);
}

void alice_bot_close(UNUSED AliceBot *bot)
{
}

bool alice_bot_move(UNUSED AliceBot *bot, UNUSED const Position *position, UNUSED Plan *plan,
                    Error *error)
{
    return refuse(error);
}

void system_prefer_huge_pages(UNUSED void *memory, UNUSED size_t bytes)
{
}

/* Debian 12 builds clang's 128-bit division with a stack protector, and its wasi-libc without.
 * NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming) */
__attribute__((weak)) uintptr_t __stack_chk_guard = 0x5AFE57AC;
__attribute__((weak)) void __stack_chk_fail(void);

void __stack_chk_fail(void)
{
    __builtin_trap();
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming) */
