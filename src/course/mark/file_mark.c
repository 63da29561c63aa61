#include "course/mark/file_mark.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/array.h"
#include "base/random.h"
#include "base/text.h"
#include "course/mark/submissions.h"
#include "course/quiz/sheet_reader.h"
#include "engine/match/game_check.h"

/* The longest game of a built-in Alice has 514 points in dimension 512, and takes about 8 MB. A
 * file beyond these limits earns nothing anyway, so it is not given the time to be checked. */
#define MOST_MEGABYTES 16
#define MOST_POINTS 1000
/* Each point takes more than ten bytes, so a smaller file need not be counted. */
#define SMALL_FILE_BYTES (10 * MOST_POINTS)

static bool is_small_enough(const char *path, Error *error)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL(error, "cannot read: %s", strerror(errno));
    if (S_ISDIR(status.st_mode))
        return FAIL(error, "this folder cannot be read, or is a link");
    if (!S_ISREG(status.st_mode))
        return FAIL(error, "not a regular file");
    if (status.st_size > MOST_MEGABYTES * 1000000L)
        return FAIL(error, "the file is larger than the limit of %d MB", MOST_MEGABYTES);
    RecordSummary summary;
    FILE *stream = status.st_size > SMALL_FILE_BYTES ? fopen(path, "re") : NULL;
    bool too_long = stream && record_peek(stream, &summary, NULL) && summary.points > MOST_POINTS;
    if (stream)
        fclose(stream);
    return !too_long || FAIL(error, "the game is longer than any that a built-in Alice plays");
}

static uint64_t digest_with(uint64_t digest, uint64_t value)
{
    Random mixer = random_stream(digest, value);
    return random_bits(&mixer);
}

/* The points and the balls fix the order of the moves too. Bob's name and the seed are left out. */
static uint64_t digest_of(const Position *position)
{
    int dim = position->space->dim;
    uint64_t digest = digest_with(position->space->kind, dim);
    for (size_t i = 0; i < position_moves(position); i++) {
        const Coord *move = i < position->point_count
                                ? position_point(position, i)
                                : position_ball(position, i - position->point_count);
        for (int k = 0; k < dim; k++)
            digest = digest_with(digest, move[k]);
    }
    return position->ball_count ? digest | 1 : 0;
}

static bool is_the_game_set(const Record *record, const Homework *homework, Error *reason)
{
    const Position *position = game_position(record->game);
    const char *name = position->settings->alice;
    const AliceType *alice = alice_find(name);
    if (homework->alice && alice != homework->alice)
        return FAIL(reason, "Alice is \"%.60s\", not \"%s\"", name, homework->alice->name);
    if (!alice || !alice->move)
        return FAIL(reason, "Alice \"%.60s\" is no built-in strategy, so the game is not genuine",
                    name);
    if (homework->dim && position->space->dim != homework->dim)
        return FAIL(reason, "the dimension is %d, not %d", position->space->dim, homework->dim);
    if (!record->finished)
        return FAIL(reason, "the game is not finished: it stops after %zu move%s",
                    position_moves(position), text_plural(position_moves(position)));
    if (homework->most_balls && position->ball_count > homework->most_balls)
        return FAIL(reason, "Bob used %zu %ss, and the limit is %zu", position->ball_count,
                    space_ball_noun(position->space), homework->most_balls);
    return true;
}

/* Asking Alice is the slow part, so it comes last. */
static void mark_game(GameCheck *check, const Homework *homework, FileMark *mark)
{
    mark->kind = FILE_GAME;
    mark->max_score = 1;
    if (!check->valid)
        return;
    mark->digest = digest_of(game_position(check->record.game));
    if (!is_the_game_set(&check->record, homework, &mark->reason))
        return;
    game_check_points(check);
    if (!check->valid)
        mark->reason = check->error;
    else if (check->provenance != POINTS_GENUINE)
        error_set(&mark->reason, "not genuine: %s", check->objection.message);
    else
        mark->score = 1;
}

static void mark_sheet(FILE *stream, const Homework *homework, FileMark *mark)
{
    SheetMarks sheet;
    bool genuine = sheet_reader_mark(stream, &sheet, &mark->reason);
    mark->kind = FILE_SHEET;
    mark->digest = sheet.digest;
    if (!*sheet.terms.student)
        return;
    text_copy(mark->student, sizeof mark->student, sheet.terms.student);
    mark->max_score = quiz_length(homework->sets_quiz ? &homework->quiz : &sheet.terms);
    if (!genuine)
        return;
    if (homework->sets_quiz && !quiz_same_terms(&sheet.terms, &homework->quiz)) {
        error_set(&mark->reason, "the sheet is for %s, not %s",
                  quiz_terms_phrase(&sheet.terms).text, quiz_terms_phrase(&homework->quiz).text);
        return;
    }
    mark->score = sheet.score;
    error_set(&mark->reason, "%s", sheet.reason);
}

/* What students hand in by mistake, known by its first bytes. */
static const char *advice_for(const char *start)
{
    static const char *const kinds[][2] = {
        {"PK\3\4", "a zip archive or an office document; submit the .jsonl file itself"},
        {"%PDF", "a PDF document; submit the .jsonl file"},
        {"{\\rtf", "a rich text document; submit the .jsonl file as it was saved"},
        {"\x89PNG", "a picture; submit the .jsonl file"},
        {"\xFF\xD8\xFF", "a picture; submit the .jsonl file"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (text_starts_with(start, kinds[i][0]))
            return kinds[i][1];
    return NULL;
}

/* The file has no game's header. Unless it is something known, that complaint stays the reason. */
static void mark_other(const char *path, const Homework *homework, FileMark *mark)
{
    FILE *stream = fopen(path, "r");
    if (!stream)
        return;
    char start[1024] = "";
    size_t length = 0;
    /* Without its zero bytes, the start of a file in UTF-16 can be searched too. */
    for (int i = 1, byte; i < (int)sizeof start && (byte = getc(stream)) != EOF; i++)
        if (byte)
            start[length++] = (char)byte;
    if (advice_for(start))
        error_set(&mark->reason, "this is %s", advice_for(start));
    else if (sheet_reader_recognises(start) && fseek(stream, 0, SEEK_SET) == 0)
        mark_sheet(stream, homework, mark);
    fclose(stream);
}

void file_mark_refuse(FileMark *mark, const Homework *homework, const char *reason)
{
    mark->score = 0;
    mark->max_score = homework->sets_quiz ? quiz_length(&homework->quiz) : 1;
    error_set(&mark->reason, "%s", reason);
}

void file_mark(const char *path, const Homework *homework, FileMark *mark)
{
    *mark = (FileMark){.path = path};
    submissions_student_of(path, mark->student, sizeof mark->student);
    GameCheck check = {0};
    bool readable = is_small_enough(path, &check.error);
    check.valid = readable && record_load(path, &check.record, &check.error);
    file_mark_refuse(mark, homework, check.valid ? "" : check.error.message);
    if (check.record.game)
        mark_game(&check, homework, mark);
    else if (readable)
        mark_other(path, homework, mark);
    record_clear(&check.record);
}
