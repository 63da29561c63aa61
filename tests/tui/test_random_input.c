/* Random keys, clicks and resizes on every screen. No frame may hold an unprintable character, and
 * every game saved on the way must be valid; the sanitizers watch for the rest.
 *
 * For a longer search: tui_random_input SEEDS [FIRST_SEED] */
#include "support/test.h"

#include <stdlib.h>
#include <string.h>

#include "app/screens/lesson_screen.h"
#include "app/screens/menu_screen.h"
#include "app/screens/play_screen.h"
#include "app/screens/puzzle_screen.h"
#include "app/screens/quiz_screen.h"
#include "app/screens/replay_screen.h"
#include "base/array.h"
#include "base/random.h"
#include "base/unused.h"
#include "support/awkward.h"
#include "support/headless_app.h"

enum { EVENTS_A_VISIT = 200 };

static uint64_t first_seed = 1, seed_count = 1;

#define PICK(random, array) ((array)[random_below(random, COUNT_OF(array))])

static int below(Random *random, int bound)
{
    return (int)random_below(random, bound);
}

/* Never a slash or a tilde: at the start of a file's name they would lead out of the folder. */
static uint32_t random_character(Random *random)
{
    static const char bound[] = "hjklHJKLs.uuriidFapnbtgmcwfo+-=0WASDexvV[]{}<> :?qzZ123";
    static const uint32_t odd[] = {0x01, 0x7F, 0x9B, 0xE9, 0x0301, 0x202E, 0x2212, 0x5186, 0x1F600};
    int kind = below(random, 20);
    uint32_t character = kind == 0  ? PICK(random, odd)
                         : kind < 3 ? (uint32_t)(' ' + below(random, '~' - ' '))
                                    : (uint32_t)bound[below(random, (int)strlen(bound))];
    return character == '/' ? '%' : character;
}

static void press_key(HeadlessApp *headless, Random *random)
{
    Event event = {.kind = EVENT_KEY, .key = PRESS_ENTER};
    int kind = below(random, 10);
    if (kind < 5)
        event.key = random_character(random);
    else if (kind < 8)
        event = (Event){.kind = EVENT_KEY,
                        .key = PRESS_UP + below(random, PRESS_TAB - PRESS_UP + 1),
                        .shift = below(random, 4) == 0};
    /* As if it were held, which takes zooming and panning to their ends. */
    int times = below(random, 40) == 0 && event.key != PRESS_ENTER ? 60 : 1;
    while (times-- > 0)
        headless_app_send(headless, event);
}

/* Single keys would hardly ever make an answer that a question accepts. */
static void answer_question(HeadlessApp *headless, Random *random)
{
    static const char *const answers[] = {
        ":0 0\n",     ":1/2 -1/2\n", ":1 1\n",        ":0.6 0.8 0\n", ":x1=1e9\n", ":x2=-1e9\n",
        ":1e9 1e9\n", ":x1=1\n",     ":x3=0.5\n",     ":1e-9\n",      ":3\n",      "x1 3\n",
        "x3 2\n",     "e\n",         "efigure.tex\n", "F\n",
    };
    headless_app_press(headless, PRESS_ESCAPE);
    headless_app_type(headless, PICK(random, answers));
    if (below(random, 2))
        headless_app_press(headless, PRESS_ESCAPE);
}

/* Now and then beyond the window, as after a drag or a resize. */
static void use_mouse(HeadlessApp *headless, Random *random)
{
    Event event = {.column = below(random, headless->frame.columns + 3),
                   .row = below(random, headless->frame.rows + 2)};
    for (int times = 1 + below(random, 4); times > 0; times--) {
        event.kind = EVENT_PRESS + below(random, EVENT_WHEEL_DOWN - EVENT_PRESS + 1);
        headless_app_send(headless, event);
        event.column += below(random, 2) * below(random, 9);
    }
}

static void change_window(HeadlessApp *headless, Random *random)
{
    static const int columns[] = {1, 2, 39, 40, 41, 63, 64, 80, 80, 132, 240};
    static const int rows[] = {1, 2, 11, 12, 13, 16, 24, 24, 60};
    static const double aspects[] = {1, 2, 2, 3};
    headless_app_resize(headless, PICK(random, columns), PICK(random, rows));
    headless->frame.ascii = below(random, 4) == 0;
    headless->frame.tinted = below(random, 2) == 0;
    headless->frame.aspect = PICK(random, aspects);
}

static void act(HeadlessApp *headless, Random *random)
{
    int kind = below(random, 100);
    if (kind < 70)
        press_key(headless, random);
    else if (kind < 76)
        answer_question(headless, random);
    else if (kind < 92)
        use_mouse(headless, random);
    else
        change_window(headless, random);
    /* A busy program handles several events between two frames. */
    if (app_is_running(headless->app) && below(random, 4) > 0)
        headless_app_look(headless);
}

static void assert_saved_games_are_valid(const Host *host)
{
    SavedGames games = saved_games_list(host);
    for (size_t i = 0; i < games.count; i++) {
        Record record;
        Error error;
        if (!record_load(games.paths[i], &record, &error))
            fail_msg("%s: %s", games.paths[i], error.message);
        record_clear(&record);
    }
    saved_games_free(&games);
}

typedef Screen *Opener(App *app, const void *subject, Error *error);

static void visit(Opener *open_screen, const void *subject)
{
    static uint64_t visits;
    visits++;
    for (uint64_t seed = first_seed; seed < first_seed + seed_count; seed++) {
        Random random = random_stream(seed, visits);
        HeadlessApp headless = headless_app_open(80, 24);
        headless.host->speed = below(&random, 2) ? 1000 : 0;
        if (below(&random, 4) == 0) /* so that the first events come before any picture */
            headless_app_resize(&headless, 1, 1);
        for (int i = 0; i < EVENTS_A_VISIT; i++) {
            Error error;
            if (!app_is_running(headless.app))
                headless_app_show(&headless, open_screen(headless.app, subject, &error), &error);
            act(&headless, &random);
        }
        assert_saved_games_are_valid(headless.host);
        headless_app_close(&headless);
    }
}

static Screen *open_menu(App *app, const void *list, UNUSED Error *error)
{
    return menu_screen_new(app, *(const MenuTab *)list);
}

TEST(the_menu)
{
    for (MenuTab list = 0; list < TAB_COUNT; list++)
        visit(open_menu, &list);
}

static Screen *open_game(App *app, const void *pairing, Error *error)
{
    return play_screen_new(app,
                           play_session_for(app_context(app), pairing, &(PlayOptions){0}, error));
}

static void visit_every_alice(const char *bob)
{
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        visit(open_game, &(Pairing){(*alice)->name, bob, .dim = (*alice)->first_dim});
}

TEST(playing_every_alice)
{
    visit_every_alice("human");
}

TEST(watching_every_alice)
{
    visit_every_alice("random");
}

TEST(other_dimensions)
{
    static const Pairing pairings[] = {
        {"hemisphere", "human", .dim = 1},       {"hemisphere", "human", .dim = 2},
        {"hemisphere-plus", "human", .dim = 4},  {"hemisphere-plus", "human", .dim = 17},
        {"hemisphere", "human", .dim = MAX_DIM}, {"hemisphere", "grid", .dim = 5},
    };
    for (size_t i = 0; i < COUNT_OF(pairings); i++)
        visit(open_game, &pairings[i]);
}

static Screen *open_puzzle(App *app, const void *name, Error *error)
{
    return puzzle_screen_new(app, puzzle_built_in(name, error), error);
}

TEST(playing_as_alice)
{
    static const Pairing pairings[] = {
        {"human", "charikar", .dim = 2},
        {"human", "human", .dim = 1},
        {"human", "human", .space = "hex"},
        {"human", "human", .space = "cubic"},
        {"human", "exec:while read a b; do [ $a = point ] && echo $b; done", .space = "square"},
        {"human", "exec:read a; read a b; echo $b; echo tired >&2", .dim = 2},
    };
    for (size_t i = 0; i < COUNT_OF(pairings); i++)
        visit(open_game, &pairings[i]);
    static const char *const puzzles[] = {"line", "unturned", "hex-w", "far-p2", "cubes", "cross"};
    for (size_t i = 0; i < COUNT_OF(puzzles); i++)
        visit(open_puzzle, puzzles[i]);
}

static Screen *open_played_game(App *app, const void *pairing, UNUSED Error *error)
{
    Match *match = test_match(*(const Pairing *)pairing);
    assert_true(match_play_out(match, NULL));
    Screen *screen = replay_screen_new(
        app, replay_session_of(app_context(app), match_position(match), match_result(match)),
        play_screen_new);
    match_free(match);
    return screen;
}

static Screen *open_record(App *app, const void *text, Error *error)
{
    Record record;
    FILE *stream = fmemopen((void *)text, strlen(text), "r");
    assert_non_null(stream);
    Screen *screen = NULL;
    if (record_read(stream, &record, error))
        screen = replay_screen_new(app, replay_session_new(app_context(app), &record, true),
                                   play_screen_new);
    fclose(stream);
    record_clear(&record);
    return screen;
}

#define HEADER(rest) "{\"format\":\"unitcover-game\",\"version\":1," rest "}\n"

TEST(replaying)
{
    static const char *const records[] = {
        HEADER("\"space\":\"hex\",\"dim\":2"),
        HEADER("\"space\":\"euclidean\",\"dim\":3") "{\"result\":{\"balls\":0,\"opt\":[0,0]}}\n",
        HEADER("\"space\":\"euclidean\",\"dim\":2,\"alice\":\"hunter\",\"bob\":\"\\u001b[2J\"") //
        "{\"point\":[7,7]}\n{\"ball\":[7,8]}\n{\"point\":[7,9]}\n{\"point\":[-1e9,1e9]}\n",
        HEADER("\"space\":\"euclidean\",\"dim\":2,\"alice\":\"human\",\"radius\":1e-9") //
        "{\"point\":[0,0]}\n{\"ball\":[0,1e-9]}\n",
        HEADER("\"space\":\"euclidean\",\"dim\":4,\"radius\":1e8") //
        "{\"point\":[0,0,0,0]}\n{\"ball\":[0,0,0,0]}\n{\"point\":[0,0,0,1e9]}\n",
    };
    for (size_t i = 0; i < COUNT_OF(records); i++)
        visit(open_record, records[i]);
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        if ((*alice)->move)
            visit(open_played_game,
                  &(Pairing){(*alice)->name, "random", .dim = (*alice)->first_dim});
}

static Screen *open_lesson(App *app, const void *name, Error *error)
{
    return lesson_screen_new(app, lesson_built_in(name, error), error);
}

TEST(every_lesson)
{
    for (const char *const *name = lesson_names; *name; name++)
        visit(open_lesson, *name);
}

static Screen *open_homework(App *app, const void *student, Error *error)
{
    static const char text[] =
        "# Mixed\n## Tasks\n@puzzle unturned\n@quiz 6 planar\n@puzzle line\n";
    HomeworkFile *homework = homework_file_new(lesson_parse(text, sizeof text - 1, error), error);
    return quiz_screen_new(
        app, quiz_session_of_homework(app_context(app), homework, student, NULL, error));
}

static Screen *open_quiz(App *app, const void *terms, Error *error)
{
    return quiz_screen_new(app, quiz_session_new(app_context(app), terms, NULL, error));
}

TEST(quizzes)
{
    for (size_t i = 0; quiz_lesson(&(QuizTerms){0}, i); i++) {
        QuizTerms terms = {.seed = first_seed + i};
        assert_true(quiz_add_lesson(&terms, quiz_lesson(&(QuizTerms){0}, i), NULL));
        visit(open_quiz, &terms);
    }
    visit(open_quiz, &(QuizTerms){.student = "ada"});
    visit(open_homework, NULL);
    visit(open_homework, "cy");
    visit(open_quiz, &(QuizTerms){.student = "bo", .question_count = 1});
}

int main(int argc, char **argv)
{
    if (argc > 1)
        seed_count = strtoull(argv[1], NULL, 10);
    if (argc > 2)
        first_seed = strtoull(argv[2], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_menu),
        cmocka_unit_test(playing_every_alice),
        cmocka_unit_test(watching_every_alice),
        cmocka_unit_test(other_dimensions),
        cmocka_unit_test(playing_as_alice),
        cmocka_unit_test(replaying),
        cmocka_unit_test(every_lesson),
        cmocka_unit_test(quizzes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
