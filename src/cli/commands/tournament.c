/* unitcover tournament: the score of each Bob against each Alice, beside what is proved. */
#include "engine/match/tournament.h"

#include <stdlib.h>

#include "base/array.h"
#include "base/text.h"
#include "cli/commands/worst_games.h"
#include "cli/output/json_line.h"
#include "cli/output/report.h"

#define DEFAULT_GAMES 10

static const TableColumn table_columns[] = {
    {"Bob", ALIGN_LEFT},       {"Alice", ALIGN_LEFT},    {"dim", ALIGN_RIGHT},
    {"games", ALIGN_RIGHT},    {"worst", ALIGN_RIGHT},   {"mean", ALIGN_RIGHT},
    {"at least", ALIGN_RIGHT}, {"at most", ALIGN_RIGHT}, {"", ALIGN_LEFT},
};
static const char *const csv_columns[] = {
    "bob",         "alice",       "space",      "dim",    "games", "worst", "mean",
    "lower_bound", "upper_bound", "worst_seed", "record", "error", NULL,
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

static double mean_ratio(const SeriesScore *score)
{
    return score->total_ratio / (double)score->games;
}

static void add_bound(Table *table, size_t bound)
{
    if (bound)
        table_add(table, "%zu", bound);
    else
        table_add(table, "-");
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
    add_bound(table, row->series->lower_bound);
    add_bound(table, row->series->upper_bound);
    table_add(table, "%s", row->failed ? "failed" : "");
}

static json_t *bound_json(size_t bound)
{
    return bound ? json_integer((json_int_t)bound) : json_null();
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
    json_line_set(line, "lower_bound", bound_json(row->series->lower_bound));
    json_line_set(line, "upper_bound", bound_json(row->series->upper_bound));
    double mean_bound = row->series->mean_bound;
    json_line_set(line, "mean_bound", mean_bound > 0 ? json_real(mean_bound) : json_null());
    json_line_set(line, "worst_seed",
                  scored ? json_integer((json_int_t)score->worst_seed) : json_null());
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
        error_prefix(&error, "%.200s against %s", row->series->settings.bob,
                     row->series->settings.alice);
        report_remark(report, STATUS_FAILED, &error);
    }
    if (arguments->save_worst && row->score.worst) {
        row->record = worst_games_save(arguments->save_worst, arguments->force, row->series,
                                       row->score.worst, &error);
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

/* A bound on the mean stays out of the table, where it could be read as a bound on the worst. */
static void write_footnote(const Tournament *tournament, char *note, size_t size)
{
    text_copy(note, size, footnote);
    for (size_t i = 0; i < tournament->count; i++) {
        const Series *series = &tournament->series[i];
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
    TournamentRequest request = {
        .alices = {arguments->alices.items, arguments->alices.count},
        .bobs = {arguments->bobs.items, arguments->bobs.count},
        .terms = arguments->pairing,
        .games = arguments->games ? arguments->games : DEFAULT_GAMES,
    };
    Tournament tournament;
    Error error;
    Status status;
    if (!tournament_plan(&request, &tournament, &error))
        status = command_fail(STATUS_WRONG_CALL, &error);
    else if (arguments->save_worst &&
             !worst_games_prepare(arguments->save_worst, arguments->force, &tournament, &error))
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
    .about =
        "Plays every suitable Alice against every chosen Bob, and prints the worst and the "
        "mean ratio beside the proved bounds. Without --alice or --bob, all the built-in "
        "players take part. --dim, --space and --epsilon keep the pairings that can play "
        "so.\n\n"
        "A bot or a Bob who uses the seed plays each Alice --games times (default 10), counting up "
        "from --seed. Any other Bob plays her once, since every game would be the same. A "
        "bot that fails loses that pairing only, and the exit status is 1.",
    .examples = "unitcover tournament --bob centered --bob grid\n"
                "unitcover tournament --bob random --dim 8 --games 100 --csv\n"
                "unitcover tournament --alice pentagon --bob random --save-worst worst\n",
    .options = (GAME_OPTIONS & ~OPTION(RECORD)) | OPTION(GAMES) | OPTION(SAVE_WORST) |
               OPTION(JSON) | OPTION(CSV),
    .repeatable = OPTION(ALICE) | OPTION(BOB),
    .run = run,
};
