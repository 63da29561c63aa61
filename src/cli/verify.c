/* unitcover verify: checks recorded games, one row each. */
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "cli/json_line.h"
#include "cli/report.h"
#include "cli/verdict.h"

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

static void add_name(Table *table, const char *name)
{
    char shown[SHOWN_NAME_SIZE];
    text_copy(shown, sizeof shown, *name ? name : "-");
    table_add(table, "%s%s", shown, strlen(shown) < strlen(name) ? "..." : "");
}

/* An invalid record gets no score, lest the part before its bad line be marked. */
static void add_invalid(Table *table, size_t bad_line)
{
    if (bad_line)
        table_add(table, "bad line %zu", bad_line);
    else
        table_add(table, "unreadable");
    table_end_row(table);
}

static void add_valid(Table *table, const Verdict *verdict)
{
    static const char *const provenances[] = {
        [POINTS_UNCHECKED] = "-", [POINTS_GENUINE] = "yes", [POINTS_NOT_GENUINE] = "NO"};
    const Position *position = game_position(verdict->record.game);
    const Optimum *optimum = &verdict->record.optimum;
    table_add(table, "%s", verdict->record.finished ? "finished" : "unfinished");
    add_name(table, position->settings->alice);
    table_add(table, "%s", provenances[verdict->provenance]);
    add_name(table, position->settings->bob);
    table_add(table, "%d", position->space->dim);
    table_add(table, "%zu", position->point_count);
    table_add(table, "%zu", position->ball_count);
    table_add(table, "%s", optimum_phrase(optimum).text);
    bool has_ratio = position->point_count && !position->pending;
    table_add(table, "%s",
              has_ratio ? optimum_ratio_phrase(optimum, position->ball_count).text : "-");
}

static json_t *verdict_json(const char *path, const Verdict *verdict)
{
    const Record *record = &verdict->record;
    const Position *position = record->game ? game_position(record->game) : &(Position){0};
    json_t *line = json_line_new();
    json_line_set_text(line, "file", path);
    json_line_set(line, "valid", json_boolean(verdict->valid));
    json_line_set(line, "finished", json_boolean(record->finished));
    json_line_set(line, "genuine",
                  verdict->provenance == POINTS_UNCHECKED
                      ? json_null()
                      : json_boolean(verdict->provenance == POINTS_GENUINE));
    if (record->game)
        json_line_set_settings(line, position->settings);
    json_line_set_score(line, position->point_count, position->ball_count, &record->optimum);
    if (record->bad_line)
        json_line_set_count(line, "line", record->bad_line);
    if (!verdict->valid)
        json_line_set_text(line, "error", verdict->error.message);
    if (verdict->provenance == POINTS_NOT_GENUINE)
        json_line_set_text(line, "objection", verdict->objection.message);
    return line;
}

static void report_verdict(Report *report, const char *path, const Verdict *verdict)
{
    if (!report->table) {
        report_print_line(report, verdict_json(path, verdict));
    } else {
        table_add(report->table, "%s", path);
        if (verdict->valid)
            add_valid(report->table, verdict);
        else
            add_invalid(report->table, verdict->record.bad_line);
    }
    if (!verdict->valid || verdict->provenance == POINTS_NOT_GENUINE) {
        Error remark = verdict->valid ? verdict->objection : verdict->error;
        error_prefix(&remark, "%.300s%s", path, verdict->valid ? ": not genuine" : "");
        report_remark(report, verdict->valid ? STATUS_DONE : STATUS_FAILED, &remark);
    }
}

static void count(Tally *tally, const Verdict *verdict)
{
    tally->finished += verdict->valid && verdict->record.finished;
    tally->unfinished += verdict->valid && !verdict->record.finished;
    tally->invalid += !verdict->valid;
    tally->not_genuine += verdict->provenance == POINTS_NOT_GENUINE;
}

static Status run(const Arguments *arguments)
{
    const Words *paths = &arguments->operands;
    Report report = report_start(&layout, arguments);
    Tally tally = {0};
    for (size_t i = 0; i < paths->count && command_flush_output(NULL); i++) {
        progress_show(&report.progress, "record %zu of %zu: %s", i + 1, paths->count,
                      paths->items[i]);
        Verdict verdict;
        verdict_reach(paths->items[i], &verdict);
        report_verdict(&report, paths->items[i], &verdict);
        count(&tally, &verdict);
        record_clear(&verdict.record);
    }
    char summary[160] = "";
    if (paths->count > 1)
        text_append(summary, sizeof summary,
                    "%zu records: %zu finished, %zu unfinished, %zu invalid; %zu not genuine.",
                    paths->count, tally.finished, tally.unfinished, tally.invalid,
                    tally.not_genuine);
    return report_finish(&report, summary);
}

const Command verify_command = {
    .name = "verify",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "check recorded games and recompute their scores",
    .about = "Puts every move of each record past the referee, recomputes the score, and names "
             "the first bad line. It goes on past a bad record; the exit status is then 1. "
             "Nothing in a record is ever run.\n\n"
             "A record is genuine if its points are the answers of the Alice that it names, and "
             "it claims no result before she is done. A legal game that is unfinished or not "
             "genuine is still valid, so look at all three when you mark.",
    .examples = "unitcover run --record game.jsonl && unitcover verify game.jsonl\n"
                "unitcover verify *.jsonl --csv > marks.csv\n",
    .options = OPTION(JSON) | OPTION(CSV),
    .run = run,
};
