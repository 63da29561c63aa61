/* From the words on the command line to a command and its arguments, and then to its status. */
#include <fcntl.h>
#include <getopt.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/must_allocate.h"
#include "cli/near_miss.h"
#include "cli/options.h"
#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

/* What getopt_long() returns, besides letters. Option `id` is CODE_OPTION + id. */
enum { CODE_OPERAND = 1, CODE_NO_VALUE = ':', CODE_HELP = 'h', CODE_VERSION = 256, CODE_OPTION };

typedef struct {
    struct option names[OPTION_COUNT + 3];
    char letters[2 * OPTION_COUNT + 4];
} Grammar;

/* It holds the options of all commands, so that a misplaced one is told from a mistyped one. */
static void describe_options(Grammar *grammar)
{
    /* "-" keeps the words in order, and ":" leaves the complaining to us. */
    *grammar = (Grammar){.letters = "-:h"};
    for (int id = 0; id < OPTION_COUNT; id++) {
        const Option *option = &option_table[id];
        int takes = option->value ? required_argument : no_argument;
        grammar->names[id] = (struct option){option->name, takes, NULL, CODE_OPTION + id};
        if (option->letter)
            text_append(grammar->letters, sizeof grammar->letters, "%c%s", option->letter,
                        option->value ? ":" : "");
    }
    grammar->names[OPTION_COUNT] = (struct option){"help", no_argument, NULL, CODE_HELP};
    grammar->names[OPTION_COUNT + 1] = (struct option){"version", no_argument, NULL, CODE_VERSION};
}

/* OPTION_COUNT if the code stands for none. */
static OptionId option_of_code(int code)
{
    int id = 0;
    while (id < OPTION_COUNT && code != CODE_OPTION + id &&
           !(code && code == option_table[id].letter))
        id++;
    return (OptionId)id;
}

static const Command *called(const Arguments *call)
{
    return call->command ? call->command : default_command;
}

static bool is_long_option(const char *word)
{
    return text_starts_with(word, "--");
}

/* getopt_long() takes abbreviations, but any new option could break a script that used one. */
static bool is_abbreviated(const char *word, const Option *option)
{
    return is_long_option(word) && strcspn(word + 2, "=") != strlen(option->name);
}

static bool refuse_unknown(const Arguments *call, const char *word, Error *error)
{
    char name[64];
    text_copy(name, sizeof name, word);
    name[strcspn(name, "=")] = '\0';
    NearMiss miss = {.typed = name + strspn(name, "-")};
    for (int id = 0; id < OPTION_COUNT; id++)
        if (called(call)->options & option_bit(id))
            near_miss_consider(&miss, option_table[id].name);
    near_miss_consider(&miss, "help");
    near_miss_consider(&miss, "version");
    if (!miss.meant)
        return FAIL(error, "there is no option '%s'", name);
    if (is_long_option(name) && strcmp(name + 2, miss.meant) == 0)
        return FAIL(error, "%s takes no value", name);
    return FAIL(error, "there is no option '%s'; did you mean '--%s'?", name, miss.meant);
}

static bool refuse_misplaced(const Arguments *call, OptionId id, Error *error)
{
    char owners[160] = "";
    for (const Command *const *command = commands; *command; command++)
        if ((*command)->options & option_bit(id))
            text_list(owners, sizeof owners, (*command)->name);
    if (!call->command)
        return FAIL(error, "--%s needs a command before it: %s", option_table[id].name, owners);
    return FAIL(error, "%s has no --%s; that belongs to %s", call->command->name,
                option_table[id].name, owners);
}

static void add_word(Words *words, const char *word)
{
    MUST_RESERVE(words->items, words->capacity, words->count + 1);
    words->items[words->count++] = word;
}

/* `word` is the option as it was typed. */
static bool take_option(Arguments *call, int code, const char *word, Error *error)
{
    OptionId id = option_of_code(code == CODE_NO_VALUE ? optopt : code);
    if (id == OPTION_COUNT || is_abbreviated(word, &option_table[id]))
        return refuse_unknown(call, word, error);
    if (!(called(call)->options & option_bit(id)))
        return refuse_misplaced(call, id, error);

    const Option *option = &option_table[id];
    if (option->value && (code == CODE_NO_VALUE || !*optarg || is_long_option(optarg)))
        return FAIL(error, "--%s needs a value: --%s %s", option->name, option->name,
                    option->value);
    if (option->value && call->given & ~called(call)->repeatable & option_bit(id))
        return FAIL(error, "--%s is given twice", option->name);
    call->given |= option_bit(id);
    add_word(&call->values[id].all, optarg);
    return option_read(option, optarg, &call->values[id], error);
}

static bool refuse_operand(const Arguments *call, const char *word, Error *error)
{
    char advice[128] = "";
    const char *alice = VALUE(call, ALICE).text, *bob = VALUE(call, BOB).text;
    if (alice && strchr(alice, ':'))
        text_append(advice, sizeof advice,
                    "; quote a bot's whole command: --alice 'exec:python3 my_alice.py'");
    else if (bob && strchr(bob, ':'))
        text_append(advice, sizeof advice,
                    "; quote a bot's whole command: --bob 'exec:python3 my_bob.py'");
    else if (call->command->options & option_bit(OPTION_ALICE) && alice_find(word))
        text_append(advice, sizeof advice, "; did you mean '--alice %s'?", word);
    else if (call->command->options & option_bit(OPTION_BOB) && bob_find(word))
        text_append(advice, sizeof advice, "; did you mean --bob '%.80s'?", word);
    return FAIL(error, "%s does not expect '%.80s'%s", call->command->name, word, advice);
}

static bool take_operand(Arguments *call, const char *word, Error *error)
{
    Words *operands = &call->operands;
    if (!call->command)
        return command_find(word, error) &&
               FAIL(error, "the command comes first: unitcover %s [OPTION]...", word);
    if (operands->count == call->command->most_operands)
        return refuse_operand(call, word, error);
    add_word(operands, word);
    return true;
}

static bool check_whole(const Arguments *call, Error *error)
{
    const Command *command = called(call);
    if (call->operands.count < command->least_operands)
        return FAIL(error, "%s needs a file: unitcover %s %s", command->name, command->name,
                    command->operands);
    OptionSet given = call->given;
    for (int id = 0; id < OPTION_COUNT; id++)
        if (given & option_bit(id) && given & option_table[id].excludes)
            return FAIL(error, "choose one of --%s and --%s", option_table[id].name,
                        option_table[__builtin_ctzll(given & option_table[id].excludes)].name);
    return true;
}

static bool take_environment(Arguments *call, Error *error)
{
    const char *graphics = getenv("UNITCOVER_GRAPHICS");
    bool wanted = called(call)->options & ~call->given & OPTION(GRAPHICS);
    if (!wanted || !graphics || !*graphics ||
        option_read(&option_table[OPTION_GRAPHICS], graphics, &VALUE(call, GRAPHICS), error))
        return true;
    error_prefix(error, "UNITCOVER_GRAPHICS");
    return false;
}

/* words[0] is skipped. */
static bool take_words(Arguments *call, int count, char **words, Error *error)
{
    Grammar grammar;
    describe_options(&grammar);
    for (int at = 1; at < count; at = optind) {
        int code = getopt_long(count, words, grammar.letters, grammar.names, NULL);
        if (code == -1)
            break;
        call->wants_help = code == CODE_HELP;
        call->wants_version = code == CODE_VERSION;
        if (call->wants_help || call->wants_version)
            return true;
        if (code == CODE_OPERAND ? !take_operand(call, optarg, error)
                                 : !take_option(call, code, words[at], error))
            return false;
    }
    /* What follows "--". */
    for (int at = optind; at < count; at++)
        if (!take_operand(call, words[at], error))
            return false;
    return check_whole(call, error) && take_environment(call, error);
}

static bool parse(Arguments *call, int argc, char **argv, Error *error)
{
    for (int id = 0; id < OPTION_COUNT; id++)
        call->values[id] = option_table[id].unset;
    if (argc < 2 || argv[1][0] == '-')
        return take_words(call, argc, argv, error);
    call->command = command_find(argv[1], error);
    return call->command && take_words(call, argc - 1, argv + 1, error);
}

static const Arguments *name_shared_values(Arguments *call)
{
    call->pairing = (Pairing){.alice = VALUE(call, ALICE).text,
                              .bob = VALUE(call, BOB).text,
                              .space = VALUE(call, SPACE).text,
                              .dim = (int)VALUE(call, DIM).whole,
                              .epsilon = VALUE(call, EPSILON).length,
                              .seed = VALUE(call, SEED).whole};
    call->display = (DisplayOptions){.ascii = GIVEN(call, ASCII),
                                     .aspect = VALUE(call, ASPECT).real,
                                     .theme = (Theme)VALUE(call, THEME).whole,
                                     .graphics = (Graphics)VALUE(call, GRAPHICS).whole};
    call->timeout = VALUE(call, TIMEOUT).real;
    call->speed = VALUE(call, SPEED).real;
    call->output = VALUE(call, OUTPUT).text;
    call->record = VALUE(call, RECORD).text;
    call->force = GIVEN(call, FORCE);
    call->json = GIVEN(call, JSON);
    call->csv = GIVEN(call, CSV);
    return call;
}

static Status answer(Arguments *call)
{
    if (call->wants_help)
        command_print_help(call->command);
    else if (call->wants_version)
        puts("unitcover " UNITCOVER_VERSION);
    else
        return called(call)->run(name_shared_values(call));
    return STATUS_DONE;
}

static Status refuse(const Arguments *call, const Error *error)
{
    command_fail(STATUS_WRONG_CALL, error);
    fprintf(stderr, "Try 'unitcover %s%s--help'.\n", call->command ? call->command->name : "",
            call->command ? " " : "");
    return STATUS_WRONG_CALL;
}

/* Otherwise the first file opened would take a closed stream's number, and its output with it.
 * Each is opened the wrong way round, so that using it still fails. */
static void occupy_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

int main(int argc, char **argv)
{
    /* Not LC_ALL: a decimal comma must change no file and no result. */
    setlocale(LC_CTYPE, "");
    /* A closed pipe or a limit on file size then fails the write, which can be reported. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    occupy_closed_streams();

    Arguments call = {0};
    Error error;
    Status status = parse(&call, argc, argv, &error) ? answer(&call) : refuse(&call, &error);
    free((void *)call.operands.items);
    for (int id = 0; id < OPTION_COUNT; id++)
        free((void *)call.values[id].all.items);

    command_die_if_interrupted();
    if (!command_flush_output(&error))
        status = command_fail(STATUS_FAILED, &error);
    return (int)status;
}
