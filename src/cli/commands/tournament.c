/* unitcover tournament: the score of each Bob against each Alice, beside what is proved. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/output_file.h"
#include "base/text.h"
#include "cli/output/json_line.h"
#include "cli/output/report.h"
#include "engine/match/tournament.h"
#include "engine/record/writer.h"

static const TableColumn table_columns[] = {
    {"Bob", ALIGN_LEFT},       {"Alice", ALIGN_LEFT},    {"dim", ALIGN_RIGHT},
    {"games", ALIGN_RIGHT},    {"worst", ALIGN_RIGHT},   {"mean", ALIGN_RIGHT},
    {"at least", ALIGN_RIGHT}, {"at most", ALIGN_RIGHT}, {"", ALIGN_LEFT},
};
static const char *const csv_columns[] = {
    "bob",        "alice",          "space",       "dim",        "games",  "worst",
    "mean",       "lower_bound",    "upper_bound", "worst_seed", "record", "error",
    "mean_bound", "opt_is_inexact", NULL,
};
static const ReportLayout layout = {table_columns, COUNT_OF(table_columns), csv_columns};

static const char footnote[] =
    "A ratio is Bob's balls over OPT. Worst and mean are of the games played; the bounds are "
    "proved. Alice forces \"at least\" from every Bob, and no Alice gets more than \"at most\" "
    "from this one.";

typedef struct {
    const Series *series;
    SeriesScore score;
    bool failed;
    Error failure;
    char *record; /* where the worst game was saved, or NULL */
} Row;

/* A bot's command would make a poor file name, so it goes by its number. */
static char *worst_game_path(const char *folder, const Series *series)
{
    const Settings *settings = &series->settings;
    Phrase bot = text_phrase("bot%zu", series->bob_number);
    Phrase her_bot = text_phrase("bot%zu", series->alice_number);
    char *path;
    int length =
        asprintf(&path, "%s%s%s-%s-d%d.jsonl", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
                 bob_is_bot(bob_find(settings->bob)) ? bot.text : settings->bob,
                 settings->alice_is_bot ? her_bot.text : settings->alice, settings->space.dim);
    return must_have(length < 0 ? NULL : path);
}

/* Makes the folder, and finds out before any game is played whether every file can be written. */
static bool prepare_folder(const char *folder, bool replace, const Tournament *tournament,
                           Error *error)
{
    bool writable = output_file_make_folder(folder, 0777, error);
    for (size_t i = 0; writable && i < tournament->count; i++) {
        char *path = worst_game_path(folder, &tournament->series[i]);
        OutputFile trial;
        writable = output_file_open(&trial, path, replace, error);
        output_file_discard(&trial);
        free(path);
    }
    return writable;
}

/* Returns the record's path, which the caller frees. */
static char *save_worst(const char *folder, bool replace, const Series *series, const Match *match,
                        Error *error)
{
    char *path = worst_game_path(folder, series);
    const Position *position = match_position(match);
    RecordWriter *writer = record_writer_open(path, replace, position, error);
    bool saved = writer && record_writer_sync(writer, position, match_result(match), error);
    record_writer_close(writer);
    if (saved)
        return path;
    free(path);
    return NULL;
}

static double mean_ratio(const SeriesScore *score)
{
    return score->total_ratio / (double)score->games;
}

static void add_to_table(Table *table, const Row *row)
{
    const Settings *settings = &row->series->settings;
    table_add(table, "%s", settings->bob);
    table_add(table, "%s", settings->alice);
    table_add(table, "%d", settings->space.dim);
    table_add(table, "%zu", row->score.games);
    if (row->score.games) {
        table_add(table, "%g", row->score.worst_ratio);
        table_add(table, "%.2f", mean_ratio(&row->score));
    } else {
        table_add(table, "-");
        table_add(table, "-");
    }
    table_add_known(table, (double)row->series->lower_bound);
    table_add_known(table, (double)row->series->upper_bound);
    table_add(table, "%s",
              row->failed              ? "failed"
              : row->score.is_estimate ? "or more: OPT is not exact"
                                       : "");
}

static json_t *row_json(const Row *row)
{
    const SeriesScore *score = &row->score;
    bool scored = score->games > 0;
    json_t *line = json_line_new();
    json_line_set_settings(line, &row->series->settings);
    json_line_set_count(line, "games", score->games);
    json_line_set(line, "worst", scored ? json_real(score->worst_ratio) : json_null());
    json_line_set(line, "mean", scored ? json_real(mean_ratio(score)) : json_null());
    json_line_set(line, "lower_bound", json_line_known_count(row->series->lower_bound));
    json_line_set(line, "upper_bound", json_line_known_count(row->series->upper_bound));
    json_line_set(line, "mean_bound", json_line_known_real(row->series->mean_bound));
    json_line_set(line, "worst_seed",
                  scored ? json_integer((json_int_t)score->worst_seed) : json_null());
    if (score->is_estimate)
        json_line_set(line, "opt_is_inexact", json_true());
    if (row->record)
        json_line_set_text(line, "record", row->record);
    if (row->failed)
        json_line_set_text(line, "error", row->failure.message);
    return line;
}

static void report_row(Report *report, Row *row, const Arguments *arguments)
{
    Error error;
    if (row->failed) {
        error = row->failure;
        error_prefix(&error, "%.200s against %.200s", row->series->settings.bob,
                     row->series->settings.alice);
        report_remark(report, STATUS_FAILED, &error);
    }
    const char *folder = VALUE(arguments, SAVE_WORST).text;
    if (folder && row->score.worst) {
        row->record = save_worst(folder, arguments->force, row->series, row->score.worst, &error);
        if (!row->record)
            report_remark(report, STATUS_FAILED, &error);
    }
    if (report->table)
        add_to_table(report->table, row);
    else
        report_print_line(report, row_json(row));
}

/* A bot's first failure ends the series: one that hangs would cost a time-out for every seed. */
static void play_series(Row *row, const Tournament *tournament, const BobOptions *options,
                        Progress *progress)
{
    const Series *series = row->series;
    while (!row->failed && row->score.games < series->games) {
        progress_show(progress, "pairing %td of %zu, game %zu of %zu: %s against %s",
                      series - tournament->series + 1, tournament->count, row->score.games + 1,
                      series->games, series->settings.alice, series->settings.bob);
        row->failed = !series_play_next(&row->score, series, options, &row->failure);
    }
}

/* Bounds on the mean, or for some inputs only, stay out of the table: there they could be read as
 * bounds on the worst ratio. */
static void write_footnote(const Tournament *tournament, char *note, size_t size)
{
    text_copy(note, size, footnote);
    for (size_t i = 0; i < tournament->count; i++) {
        const Series *series = &tournament->series[i];
        const BobType *bob = bob_find(series->settings.bob);
        bool is_his_first = i == 0 || series[-1].bob_number != series->bob_number;
        if (is_his_first && bob->ratio && !bob->proved_ratio)
            text_append(note, size, " The proved ratio of Bob %s: %s.", bob->name, bob->ratio);
        if (series->mean_bound > 0)
            text_append(note, size,
                        " Alice %s fixes her points beforehand, so the mean of Bob %s over all "
                        "seeds is at most %g; one game may cost more.",
                        series->settings.alice, series->settings.bob, series->mean_bound);
    }
}

static Status play_all(const Tournament *tournament, const Arguments *arguments)
{
    BobOptions options = {.timeout = arguments->timeout, .cancel = command_interruption()};
    Report report = report_start(&layout, arguments);
    for (size_t i = 0; i < tournament->count && command_flush_output(NULL); i++) {
        Row row = {.series = &tournament->series[i]};
        play_series(&row, tournament, &options, &report.progress);
        bool interrupted = cancel_requested(options.cancel);
        if (!interrupted)
            report_row(&report, &row, arguments);
        series_score_clear(&row.score);
        free(row.record);
        if (interrupted)
            break;
    }
    char note[1024];
    write_footnote(tournament, note, sizeof note);
    return report_finish(&report, note);
}

static Status run(const Arguments *arguments)
{
    Words alices = VALUE(arguments, ALICE).all, bobs = VALUE(arguments, BOB).all;
    const char *folder = VALUE(arguments, SAVE_WORST).text;
    TournamentRequest request = {
        .alices = {alices.items, alices.count},
        .bobs = {bobs.items, bobs.count},
        .terms = arguments->pairing,
        .games = VALUE(arguments, GAMES).whole,
    };
    Tournament tournament;
    Error error;
    Status status;
    if (!tournament_plan(&request, &tournament, &error))
        status = command_fail(STATUS_WRONG_CALL, &error);
    else if (folder && !prepare_folder(folder, arguments->force, &tournament, &error))
        status = command_fail(STATUS_FAILED, &error);
    else
        status = play_all(&tournament, arguments);
    tournament_clear(&tournament);
    return status;
}

const Command tournament_command = {
    .name = "tournament",
    .operands = "",
    .summary = "play every Alice against every Bob and compare the ratios",
    .about = "Plays every suitable Alice against every chosen Bob, and prints the worst and the "
             "mean ratio beside the proved bounds. Without --alice or --bob, all the built-in "
             "players take part. --dim, --space and --epsilon keep the pairings that can play "
             "so.\n\n"
             "A bot or a Bob who uses the seed plays each opponent --games times (default 10), "
             "counting up "
             "from --seed. Any other pair plays once, since every game would be the same. A "
             "bot that fails loses that pairing only, and the exit status is 1.",
    .examples = "unitcover tournament --bob centered --bob grid\n"
                "unitcover tournament --bob random --dim 8 --games 100 --csv\n"
                "unitcover tournament --alice pentagon --bob random --save-worst worst\n",
    .options = (GAME_OPTIONS & ~OPTION(RECORD)) | OPTION(GAMES) | OPTION(SAVE_WORST) |
               OPTION(JSON) | OPTION(CSV),
    .repeatable = OPTION(ALICE) | OPTION(BOB),
    .run = run,
};
