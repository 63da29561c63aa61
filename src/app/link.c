#include "app/link.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "app/screens/lesson_screen.h"
#include "app/screens/menu_screen.h"
#include "app/screens/play_screen.h"
#include "app/screens/puzzle_screen.h"
#include "app/screens/quiz_screen.h"
#include "app/screens/replay_screen.h"
#include "app/screens/sheet_screen.h"
#include "base/array.h"
#include "base/assets.h"
#include "base/digest.h"
#include "base/must_allocate.h"
#include "course/lesson/lesson_state.h"

/* A link taken apart, with its values decoded. */
typedef struct {
    char text[PAGE_LINK_SIZE];
    struct {
        const char *key, *value;
    } pairs[32];
    size_t count;
} Link;

static const char *value_of(const Link *link, const char *key)
{
    for (size_t i = 0; i < link->count; i++)
        if (strcmp(link->pairs[i].key, key) == 0)
            return link->pairs[i].value;
    return NULL;
}

/* Leaves `number` alone if the link has no such key. */
static bool read_whole(const Link *link, const char *key, uint64_t least, uint64_t most,
                       uint64_t *number, Error *error)
{
    const char *value = value_of(link, key);
    char *end;
    if (!value)
        return true;
    *number = strtoull(value, &end, 10);
    return (isdigit((unsigned char)*value) && !*end && *number >= least && *number <= most) ||
           FAIL(error, "%s must be a whole number from %llu to %llu, not '%.40s'", key,
                (unsigned long long)least, (unsigned long long)most, value);
}

static Screen *open_replay(App *app, const Link *link, Error *error)
{
    const char *sample = value_of(link, "sample"), *saved = value_of(link, "_saved");
    MenuItem item = {.kind = sample ? ITEM_SAMPLE : ITEM_SAVED, .name = sample ? sample : saved};
    uint64_t move = 0;
    if (sample ? !asset_find("games", sample) : !saved) {
        error_set(error, "there is no sample game '%.40s'", sample ? sample : "");
        return NULL;
    }
    Screen *screen = read_whole(link, "move", 1, INT32_MAX, &move, error)
                         ? menu_item_open(&item, app, error)
                         : NULL;
    if (screen && move)
        screen->type->act(screen, ACTION_PICK_STEP, (size_t)move - 1);
    return screen;
}

/* Goes on in the same file. Points that came from another file can only be replayed. */
static Screen *resume_game(App *app, const Link *link, Error *error)
{
    PlayOptions options = {.record = value_of(link, "_saved"), .replace = true, .resumes = true};
    Record record;
    Screen *screen = NULL;
    bool read = saved_games_read(app_context(app)->host, options.record, &record, error);
    if (read && !alice_find(game_position(record.game)->settings->alice)) {
        screen = open_replay(app, link, error);
    } else if (read) {
        options.result = record.finished ? &record.optimum : NULL;
        PlaySession *play = play_session_new(app_context(app), record.game, &options, error);
        record.game = NULL;
        if (play && record.finished && play->alice_is_person)
            play_session_finish(play, NULL);
        screen = play_screen_new(app, play);
    }
    record_clear(&record);
    return screen;
}

static bool read_length(const Link *link, const char *key, Coord *length, Error *error)
{
    const char *value = value_of(link, key);
    return !value || (coord_was_read(coord_parse(value, strlen(value), length)) && *length > 0) ||
           FAIL(error, "%s must be a number above 0, not '%.40s'", key, value);
}

static Screen *open_game(App *app, const Link *link, Error *error)
{
    const char *bob = value_of(link, "bob");
    Pairing pairing = {value_of(link, "alice"), bob ? bob : "human", value_of(link, "space"),
                       .seed = DEFAULT_SEED};
    uint64_t dim = 0;
    Coord speed = 0;
    if (value_of(link, "_saved"))
        return resume_game(app, link, error);
    if (!read_whole(link, "dim", 1, MAX_DIM, &dim, error) ||
        !read_whole(link, "seed", 0, MAX_SEED, &pairing.seed, error) ||
        !read_length(link, "epsilon", &pairing.epsilon, error) ||
        !read_length(link, "speed", &speed, error))
        return NULL;
    if (strchr(pairing.bob, ':') || (pairing.alice && strchr(pairing.alice, ':'))) {
        error_set(error, "a link never runs a program; a bot needs unitcover in a terminal");
        return NULL;
    }
    pairing.dim = (int)dim;
    PlaySession *play = play_session_for(app_context(app), &pairing, &(PlayOptions){0}, error);
    if (play && speed)
        play->autoplay.speed = fmin(coord_to_double(speed), AUTOPLAY_FASTEST);
    return play_screen_new(app, play);
}

/* Takes over the lesson. */
static Screen *start_lesson(App *app, Lesson *lesson, const Link *link, Error *error)
{
    uint64_t step = 1, short_route = 0;
    if (lesson && read_whole(link, "step", 1, lesson->step_count, &step, error) &&
        read_whole(link, "short", 0, 1, &short_route, error))
        return lesson_screen_start(
            app, lesson, (LessonStart){(size_t)step, short_route, value_of(link, "_tries")}, error);
    lesson_free(lesson);
    return NULL;
}

static Screen *open_lesson(App *app, const Link *link, Error *error)
{
    const char *name = value_of(link, "name");
    return name ? start_lesson(app, lesson_built_in(name, error), link, error)
                : menu_screen_new(app, TAB_LEARN);
}

/* Takes over the lesson. */
static Screen *start_puzzle(App *app, Lesson *lesson, const Link *link, Error *error)
{
    Screen *screen = puzzle_screen_new(app, lesson, error);
    if (screen && value_of(link, "_moves"))
        puzzle_screen_resume(screen, value_of(link, "_moves"));
    return screen;
}

static Screen *open_puzzle(App *app, const Link *link, Error *error)
{
    const char *name = value_of(link, "name");
    return name ? start_puzzle(app, puzzle_built_in(name, error), link, error)
                : menu_screen_new(app, TAB_PUZZLES);
}

static Screen *open_quiz(App *app, const Link *link, Error *error)
{
    const char *student = value_of(link, "student");
    QuizTerms terms = {0};
    uint64_t questions = 0, answered = 0, score = 0;
    bool valid =
        (!student || quiz_set_student(&terms, student, error)) &&
        read_whole(link, "questions", 1, QUIZ_MOST_QUESTIONS, &questions, error) &&
        read_whole(link, "_seed", 0, UINT64_MAX, &terms.seed, error) &&
        read_whole(link, "_answered", 0, questions ? questions : INT32_MAX, &answered, error) &&
        read_whole(link, "_score", 0, answered, &score, error);
    for (size_t i = 0; valid && i < link->count; i++)
        valid = strcmp(link->pairs[i].key, "lesson") != 0 ||
                quiz_add_lesson(&terms, link->pairs[i].value, error);
    terms.question_count = (size_t)questions;
    QuizSession *quiz =
        valid ? quiz_session_new(app_context(app), &terms, value_of(link, "_saved"), error) : NULL;
    if (quiz && !student) {
        quiz->answered = (size_t)answered;
        quiz->score = (size_t)score;
        quiz_session_go_on(quiz);
    }
    return quiz_screen_new(app, quiz);
}

/* A homework that has been opened is stored under its digest, where links and sheets find it. */
static Phrase homework_path(uint64_t digest)
{
    return text_phrase("opened/homework-%016llx", (unsigned long long)digest);
}

static HomeworkFile *stored_homework(App *app, uint64_t digest, Error *error)
{
    FILE *stream = app_context(app)->host->storage->read(homework_path(digest).text, NULL);
    if (!stream)
        error_set(error, "its homework is not here; open that first");
    return stream ? homework_file_new(lesson_read(stream, error), error) : NULL;
}

/* Takes over the homework. */
static Screen *start_homework(App *app, HomeworkFile *homework, const char *student,
                              const char *sheet, Error *error)
{
    if (!homework)
        return NULL;
    char *text = homework_file_text(homework);
    app_context(app)->host->storage->write(homework_path(homework->digest).text, text, strlen(text),
                                           NULL);
    free(text);
    return quiz_screen_new(
        app, quiz_session_of_homework(app_context(app), homework, student, sheet, error));
}

static Screen *open_homework(App *app, const Link *link, Error *error)
{
    const char *name = value_of(link, "name");
    uint64_t digest = 0;
    if (!read_whole(link, "_digest", 1, UINT64_MAX, &digest, error))
        return NULL;
    Screen *screen = start_homework(
        app, name ? homework_file_built_in(name, error) : stored_homework(app, digest, error),
        value_of(link, "student"), value_of(link, "_saved"), error);
    if (screen && value_of(link, "_moves"))
        quiz_screen_resume_puzzle(screen, value_of(link, "_moves"));
    return screen;
}

/* For free(); NULL if nothing is stored there. */
static char *stored_text(const Storage *storage, const char *path, Error *error)
{
    FILE *stream = storage->read(path, error);
    if (!stream)
        return NULL;
    size_t size = (size_t)storage->size(path);
    char *text = must_allocate(size + 1, 1);
    text[fread(text, 1, size, stream)] = '\0';
    fclose(stream);
    return text;
}

/* A student's ID finds only the sheet with the usual name. So that one is to hold all the answers,
 * unless it has different ones. */
static bool take_over(const Storage *storage, const char *usual, const char *opened)
{
    char *held = stored_text(storage, usual, NULL);
    bool taken = !held || text_starts_with(opened, held)
                     ? storage->write(usual, opened, strlen(opened), NULL)
                     : text_starts_with(held, opened);
    free(held);
    return taken;
}

/* A complete sheet is shown, and another goes on. */
static Screen *open_sheet(App *app, const char *path, char *text, Error *error)
{
    const Storage *storage = app_context(app)->host->storage;
    SheetMarks marks;
    FILE *stream = must_have(fmemopen(text, strlen(text), "r"));
    bool valid = sheet_reader_mark(stream, &marks, error);
    HomeworkFile *homework =
        marks.homework_digest ? stored_homework(app, marks.homework_digest, error) : NULL;
    rewind(stream);
    valid = homework ? sheet_reader_visit(stream, homework, NULL, NULL, &marks, error) : valid;
    fclose(stream);
    if (!valid) {
        homework_file_free(homework);
        return NULL;
    }
    if (marks.answered == quiz_length(&marks.terms))
        return sheet_screen_open(app, path, homework, error);
    /* A sheet lists every lesson where its student named none. */
    if (quiz_same_terms(&marks.terms, &(QuizTerms){.question_count = quiz_length(&marks.terms)}))
        marks.terms.lessons = 0;
    Phrase usual = sheet_writer_usual_name(&marks.terms);
    if (!marks.first_other_line && take_over(storage, usual.text, text))
        path = usual.text;
    return homework ? start_homework(app, homework, marks.terms.student, path, error)
                    : quiz_screen_new(
                          app, quiz_session_new(app_context(app), &marks.terms, path, error));
}

static Screen *open_lesson_file(App *app, const Link *link, const char *text, Error *error)
{
    Lesson *lesson = lesson_parse(text, strlen(text), error);
    if (lesson && homework_file_recognises(lesson))
        return start_homework(app, homework_file_new(lesson, error), NULL, NULL, error);
    bool is_puzzle = lesson && puzzle_is_step(lesson, 0);
    if (lesson && (is_puzzle ? puzzle_check_file : lesson_state_rehearse)(lesson, error))
        return (is_puzzle ? start_puzzle : start_lesson)(app, lesson, link, error);
    lesson_free(lesson);
    return NULL;
}

/* A stored file, as whatever it holds. */
static Screen *open_stored(App *app, const Link *link, Error *error)
{
    const Storage *storage = app_context(app)->host->storage;
    const char *path = value_of(link, "_saved");
    char *text = stored_text(storage, path ? path : "", error);
    if (!text)
        return NULL;
    Screen *screen =
        sheet_reader_recognises(text, strlen(text))  ? open_sheet(app, path, text, error)
        : text[strspn(text, " \t\r\n\uFEFF")] == '{' ? open_replay(app, link, error)
                                                     : open_lesson_file(app, link, text, error);
    free(text);
    screen_set_origin(screen, "_saved", path);
    return screen;
}

static const struct {
    const char *name, *keys; /* each key has a space on both sides */
    Screen *(*open)(App *app, const Link *link, Error *error);
} targets[] = {
    {"play", " alice bob space dim epsilon seed speed ", open_game},
    {"lesson", " name step short ", open_lesson},
    {"puzzle", " name ", open_puzzle},
    {"quiz", " student questions lesson ", open_quiz},
    {"homework", " name student ", open_homework},
    {"replay", " sample move ", open_replay},
    {"file", " step short ", open_stored},
};

static void decode(char *text)
{
    char *to = text;
    for (const char *from = text; *from; from++) {
        bool escaped =
            *from == '%' && isxdigit((unsigned char)from[1]) && isxdigit((unsigned char)from[2]);
        *to++ = (char)(escaped ? strtol((char[]){from[1], from[2], '\0'}, NULL, 16) : *from);
        from += escaped ? 2 : 0;
    }
    *to = '\0';
}

static bool take_apart(const char *query, const char *keys, Link *link, Error *error)
{
    if (strlen(query) >= sizeof link->text)
        return FAIL(error, "it is too long");
    text_copy(link->text, sizeof link->text, query);
    for (char *rest = link->text, *key; (key = strsep(&rest, "&"));) {
        char *value = strchr(key, '=');
        if (!*key)
            continue;
        if (!value || link->count == COUNT_OF(link->pairs))
            return FAIL(error, value ? "it has too many parts" : "'%.40s' has no value", key);
        *value++ = '\0';
        if (*key != '_' && (strchr(key, ' ') || !strstr(keys, text_phrase(" %s ", key).text)))
            return FAIL(error, "it has the unknown part '%.40s'; it may have:%.*s", key,
                        (int)strlen(keys) - 1, keys);
        decode(value);
        link->pairs[link->count].key = key;
        link->pairs[link->count++].value = value;
    }
    return true;
}

static Screen *screen_of(App *app, const char *text, Error *error)
{
    size_t length = strcspn(text, "?");
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        Link link = {0};
        if (length == strlen(targets[i].name) && text_starts_with(text, targets[i].name))
            return take_apart(text + length + (text[length] != '\0'), targets[i].keys, &link, error)
                       ? targets[i].open(app, &link, error)
                       : NULL;
    }
    error_set(error, "'%.*s' names no screen, as 'play' or 'lesson' does",
              (int)(length < 40 ? length : 40), text);
    return NULL;
}

/* `screen` may be NULL. */
static void show_over_menu(App *app, Screen *screen)
{
    if (!app_return_to_first(app))
        app_open(app, menu_screen_new(app, TAB_PLAY));
    app_open(app, screen);
}

static bool show(App *app, Screen *screen, const char *what, Error *error)
{
    if (screen || !app_is_running(app))
        show_over_menu(app, screen);
    if (screen)
        return true;
    error_prefix(error, "%s cannot be opened", what);
    app_warn(app, error);
    return false;
}

bool link_open(App *app, const char *link)
{
    Error error;
    app_tell(app, "%s", "");
    if (*link)
        return show(app, screen_of(app, link, &error), "This link", &error);
    show_over_menu(app, NULL);
    return true;
}

bool link_open_file(App *app, const char *name, const char *text, size_t size)
{
    const Storage *storage = app_context(app)->host->storage;
    Phrase path =
        text_phrase("opened/%016llx", (unsigned long long)digest_text(DIGEST_START, text));
    Link link = {.pairs = {{"_saved", path.text}}, .count = 1};
    Error error;
    app_tell(app, "%s", "");
    bool stored =
        size == 0 ? FAIL(&error, "it is empty")
        : strlen(text) < size
            ? FAIL(&error, "it is not text, as a game, an answer sheet or a lesson is")
            : storage->size(path.text) >= 0 || storage->write(path.text, text, size, &error);
    return show(app, stored ? open_stored(app, &link, &error) : NULL,
                text_phrase("%.120s", name).text, &error);
}
