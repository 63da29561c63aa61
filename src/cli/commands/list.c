/* unitcover list: the players, from their tables. */
#include <stdio.h>

#include "base/text.h"
#include "base/unused.h"
#include "cli/command.h"
#include "cli/output/wrap.h"
#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

#define INDENT 19

static void print_alice(const AliceType *alice)
{
    char text[256] = "";
    text_append(text, sizeof text, "%s\n  --dim %d", alice->summary, alice->least_dim);
    if (alice->most_dim > alice->least_dim)
        text_append(text, sizeof text, " to %d", alice->most_dim);
    if (alice->epsilon)
        text_append(text, sizeof text, ", takes --epsilon");
    if (alice->credit)
        text_append(text, sizeof text, "; %s", alice->credit);
    wrap_print(text_phrase("  %s", alice->name).text, INDENT, text);
}

static void print_bob(const BobType *bob)
{
    wrap_print(text_phrase("  %s%s", bob->name, bob_is_bot(bob) ? "COMMAND" : "").text, INDENT,
               bob->summary);
    if (!bob->ratio)
        return;
    char text[256] = "";
    text_append(text, sizeof text, "proved ratio: %s", bob->ratio);
    wrap_print("", INDENT + 2, text);
}

static Status run(UNUSED const Arguments *arguments)
{
    puts("Alice shows the points (--alice NAME):");
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        print_alice(*alice);
    wrap_print("  " BOT_PREFIX "COMMAND", INDENT,
               "your own program, as in 'exec:python3 my_alice.py'");
    puts("\nBob covers each as it comes (--bob NAME):");
    for (const BobType *const *bob = bob_types; *bob; bob++)
        print_bob(*bob);
    putchar('\n');
    wrap_print("", 0,
               "The paper is Dumitrescu, Ghosh and Toth, \"Online Unit "
               "Covering in Euclidean Space\".");
    return STATUS_DONE;
}

const Command list_command = {
    .name = "list",
    .operands = "",
    .summary = "list the players",
    .about = "Lists every Alice and every Bob, with where they play and what is proved of them.",
    .examples = "unitcover list\n",
    .run = run,
};
