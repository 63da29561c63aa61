/* unitcover verify: checks recorded games, one row each. */
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "cli/output/json_line.h"
#include "cli/output/report.h"
#include "engine/match/game_check.h"

/* One long name must not stretch the table for the whole class. */
#define SHOWN_NAME_SIZE 25

static const TableColumn table_columns[] = {
    {"file", ALIGN_LEFT}, {"status", ALIGN_LEFT}, {"Alice", ALIGN_LEFT},   {"genuine", ALIGN_LEFT},
    {"Bob", ALIGN_LEFT},  {"dim", ALIGN_RIGHT},   {"points", ALIGN_RIGHT}, {"balls", ALIGN_RIGHT},
    {"OPT", ALIGN_RIGHT}, {"ratio", ALIGN_RIGHT},
};
static const char *const csv_columns[] = {
    "file",   "valid", "finished",  "genuine",   "alice", "bob",   "space",     "dim",
    "points", "balls", "opt_lower", "opt_upper", "line",  "error", "objection", NULL,
};
static const ReportLayout layout = {table_columns, COUNT_OF(table_columns), csv_columns};

typedef struct {
    size_t finished, unfinished, invalid, not_genuine;
} Tally;

/* A space at an end cannot be seen, and a letter of another alphabet can look like ours. */
static bool could_pass_for_another(const char *name)
{
    for (const char *at = name; *at; at++)
        if (*at & 0x80 || (*at == ' ' && (at == name || !at[1])))
            return true;
    return false;
}

static void add_name(Table *table, const char *name, bool quoted)
{
    char shown[SHOWN_NAME_SIZE];
    text_copy(shown, sizeof shown, *name ? name : "-");
    const char *quote = quoted ? "\"" : "";
    table_add(table, "%s%s%s%s", quote, shown, strlen(shown) < strlen(name) ? "..." : "", quote);
}

/* An invalid record gets no score, so that nobody marks the part before its bad line. */
static void add_invalid(Table *table, size_t bad_line)
{
    if (bad_line)
        table_add(table, "bad line %zu", bad_line);
    else
        table_add(table, "unreadable");
    table_end_row(table);
}

static void add_valid(Table *table, const GameCheck *check)
{
    static const char *const provenances[] = {
        [POINTS_UNCHECKED] = "-", [POINTS_GENUINE] = "yes", [POINTS_NOT_GENUINE] = "NO"};
    const Position *position = game_position(check->record.game);
    const Optimum *optimum = &check->record.optimum;
    table_add(table, "%s", check->record.finished ? "finished" : "unfinished");
    add_name(table, position->settings->alice, could_pass_for_another(position->settings->alice));
    table_add(table, "%s", provenances[check->provenance]);
    add_name(table, position->settings->bob, false);
    table_add(table, "%d", position->space->dim);
    table_add(table, "%zu", position->point_count);
    table_add(table, "%zu", position->ball_count);
    table_add(table, "%s", optimum_phrase(optimum).text);
    bool has_ratio = position->point_count && !position->pending;
    table_add(table, "%s",
              has_ratio ? optimum_ratio_phrase(optimum, position->ball_count).text : "-");
}

static json_t *check_json(const char *path, const GameCheck *check)
{
    const Record *record = &check->record;
    const Position *position = record->game ? game_position(record->game) : &(Position){0};
    json_t *line = json_line_new();
    json_line_set_text(line, "file", path);
    json_line_set(line, "valid", json_boolean(check->valid));
    json_line_set(line, "finished", json_boolean(record->finished));
    json_line_set(line, "genuine",
                  check->provenance == POINTS_UNCHECKED
                      ? json_null()
                      : json_boolean(check->provenance == POINTS_GENUINE));
    if (record->game)
        json_line_set_settings(line, position->settings);
    json_line_set_score(line, position->point_count, position->ball_count, &record->optimum);
    if (record->bad_line)
        json_line_set_count(line, "line", record->bad_line);
    if (!check->valid)
        json_line_set_text(line, "error", check->error.message);
    if (check->provenance == POINTS_NOT_GENUINE)
        json_line_set_text(line, "objection", check->objection.message);
    return line;
}

static void report_check(Report *report, const char *path, const GameCheck *check)
{
    if (!report->table) {
        report_print_line(report, check_json(path, check));
    } else {
        table_add(report->table, "%s", path);
        if (check->valid)
            add_valid(report->table, check);
        else
            add_invalid(report->table, check->record.bad_line);
    }
    if (!check->valid || check->provenance == POINTS_NOT_GENUINE) {
        Error remark = check->valid ? check->objection : check->error;
        error_prefix(&remark, "%.300s%s", path, check->valid ? ": not genuine" : "");
        report_remark(report, check->valid ? STATUS_DONE : STATUS_FAILED, &remark);
    }
}

/* An unfinished or invalid record claims no OPT, so it is worked out for the moves so far. */
static void check_and_score(const char *path, GameCheck *check)
{
    game_check_file(path, check);
    Record *record = &check->record;
    if (record->game && !record->finished &&
        !game_optimum(game_position(record->game), NULL, &record->optimum,
                      check->valid ? &check->error : NULL))
        check->valid = false;
}

static void count(Tally *tally, const GameCheck *check)
{
    tally->finished += check->valid && check->record.finished;
    tally->unfinished += check->valid && !check->record.finished;
    tally->invalid += !check->valid;
    tally->not_genuine += check->provenance == POINTS_NOT_GENUINE;
}

static Status run(const Arguments *arguments)
{
    const Words *paths = &arguments->operands;
    Report report = report_start(&layout, arguments);
    Tally tally = {0};
    for (size_t i = 0; i < paths->count && command_flush_output(NULL); i++) {
        progress_show(&report.progress, "record %zu of %zu: %s", i + 1, paths->count,
                      paths->items[i]);
        GameCheck check;
        check_and_score(paths->items[i], &check);
        report_check(&report, paths->items[i], &check);
        count(&tally, &check);
        record_clear(&check.record);
    }
    Phrase summary = text_phrase(
        "%zu records: %zu finished, %zu unfinished, %zu invalid; %zu not genuine.", paths->count,
        tally.finished, tally.unfinished, tally.invalid, tally.not_genuine);
    return report_finish(&report, paths->count > 1 ? summary.text : "");
}

const Command verify_command = {
    .name = "verify",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "check recorded games and recompute their scores",
    .about = "Has the referee check every move of each record, recomputes the score, and names "
             "the first bad line. It continues after a bad record; the exit status is then 1. "
             "Nothing in a record is ever run.\n\n"
             "A record is genuine if its points are the answers of the Alice that it names, and "
             "it claims no result before she is done. A legal game that is unfinished or not "
             "genuine is still valid, so use 'unitcover mark' to give marks.",
    .examples = "unitcover run --record game.jsonl && unitcover verify game.jsonl\n"
                "unitcover verify *.jsonl --csv > games.csv\n",
    .options = OPTION(JSON) | OPTION(CSV),
    .run = run,
};
