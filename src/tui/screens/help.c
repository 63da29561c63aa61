#include "tui/screens/help.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/screen_layout.h"
#include "tui/text_block.h"

enum { KEY_COLUMNS = 12, LEAST_WIDTH = 37, MOST_WIDTH = 52, GUTTER = 2, ROWS_FOR_KEYS = 18 };
enum { MOST_SECTIONS = 8 }; /* with the two for higher dimensions, and a NULL */

typedef struct {
    const char *title;
    KeyHint keys[14];
} Section;

static const Section menu = {"Menu",
                             {{"↑ ↓", "choose; or click"},
                              {"← →, Tab", "another list"},
                              {"Enter", "start"},
                              {"+ -", "change the dimension"},
                              {"b", "change the Bob"},
                              {"T", "light or dark colours"}}};
static const Section aiming = {"Your move",
                               {{"arrows", "aim; Shift: small steps"},
                                {"h j k l", "left, down, up, right"},
                                {"mouse", "click or drag to aim"},
                                {"Enter", "place; or click again"},
                                {":", "type the coordinates"},
                                {"s", "the next exact centre"}}};
static const Section playing = {"The game",
                                {{"u r", "undo, redo"},
                                 {".", "aim at the point again"},
                                 {"i", "hint, in the plane"},
                                 {"d", "end, if you are Alice"},
                                 {"F", "save in another file"},
                                 {"a p n", "at the end: play again, replay, next Alice"},
                                 {"q", "leave; the game is saved"}}};
static const Section watching = {"Watching",
                                 {{"Space", "pause; then one move"},
                                  {"Enter", "continue"},
                                  {"← →", "one move back, forward"},
                                  {"< >", "slower, faster"},
                                  {"F", "save in another file"},
                                  {"a p n", "at the end: play again, replay, next Alice"}}};
static const Section replaying = {"Replay",
                                  {{"← →", "step; Shift: a tenth"},
                                   {"PgUp PgDn", "step"},
                                   {"Home End", "first move, last move"},
                                   {":", "go to a move; or click the timeline"},
                                   {"Space", "play, pause"},
                                   {"< >", "slower, faster"},
                                   {"t", "play as Bob from here"}}};
static const Section learning = {"Lesson",
                                 {{"PgDn Space", "next step; at a question, show the answer"},
                                  {"PgUp", "go back"},
                                  {"← →", "the same, unless you aim"},
                                  {"Home End", "start again, last step"}}};
static const Section answering = {"A question",
                                  {{"digits", "choose, or type a number"},
                                   {"Enter", "answer, or try again"},
                                   {"i", "hint"},
                                   {"u", "undo the last move"}}};
static const Section quizzing = {
    "Quiz", {{"PgDn", "show the answer"}, {"Enter", "then: the next question"}, {"q", "leave"}}};
static const Section marked = {"A marked quiz",
                               {{"digits", "choose, or type a number"},
                                {"Enter", "answer; then the next question"},
                                {"PgDn", "twice: skip, and score 0"},
                                {"q", "leave; the same command resumes the quiz"}}};
static const Section seeing = {"Show or hide",
                               {{"g", "Alice's answer to the aim"},
                                {"m", "map of centres by case"},
                                {"c", "the cases of the proof"},
                                {"w", "Alice's construction"},
                                {"f", "where she can still play"},
                                {"o", "the best cover, OPT"}}};
static const Section viewing = {"The view",
                                {{"+ - 0", "zoom (or wheel), fit"},
                                 {"W A S D", "move the view"},
                                 {"e", "save the picture"},
                                 {"T", "light or dark colours"}}};
static const Section turning = {
    "In dimension 3",
    {{"z Z", "aim nearer, farther"}, {"[ ] { }", "turn, tilt; or drag"}, {"V", "spin"}}};
static const Section cutting = {"Sections",
                                {{"v", "a section, or the overview"},
                                 {"Tab", "the next section"},
                                 {"x", "a section along two axes"}}};

static const Section *const topics[][MOST_SECTIONS] = {
    [HELP_MENU] = {&menu},
    [HELP_PLAY] = {&aiming, &playing, &seeing, &viewing},
    [HELP_WATCH] = {&watching, &seeing, &viewing},
    [HELP_REPLAY] = {&replaying, &seeing, &viewing},
    [HELP_LESSON] = {&learning, &answering, &aiming, &seeing, &viewing},
    [HELP_QUIZ] = {&quizzing, &answering, &aiming, &viewing},
    [HELP_MARKED_QUIZ] = {&marked, &aiming, &viewing},
};

static const char rules[] =
    "Alice shows points. Bob must cover each at once with a ball of radius 1, which never moves. "
    "OPT is the fewest balls that cover all her points. The ratio is his balls divided by OPT. "
    "The target is the number of balls that this Alice plays for.";

typedef struct {
    Screen screen;
    App *app;
    const Section *sections[MOST_SECTIONS];
    size_t first, next; /* the first section on this page, and on the one after; 0 if none */
} Help;

static void write_section(TextBlock *block, const Section *section)
{
    text_block_heading(block, section->title);
    for (const KeyHint *hint = section->keys; hint->key; hint++) {
        text_block_write(block, BOLD(TEXT), "%s ", hint->key);
        text_block_tab(block, KEY_COLUMNS);
        text_block_say(block, PEN(TEXT), hint->does);
    }
}

/* Fills one column with whole sections, and returns the next; 0 after the last. */
static size_t draw_column(const Help *help, Frame *frame, Rect rect, size_t section)
{
    TextBlock block = text_block_new(frame, rect.columns);
    for (; help->sections[section]; section++) {
        int rows = block.rows;
        text_block_gap(&block);
        write_section(&block, help->sections[section]);
        if (block.rows > rect.rows && rows > 0) {
            text_block_cut(&block, rows);
            break;
        }
    }
    text_block_draw(&block, frame, rect, 0);
    text_block_free(&block);
    return help->sections[section] ? section : 0;
}

/* Returns the first row below them. A low window needs all its rows for the keys. */
static int draw_rules(Frame *frame)
{
    TextBlock block = text_block_new(frame, frame->columns - 2);
    text_block_say(&block, PEN(TEXT), rules);
    text_block_gap(&block);
    int rows = frame->rows - block.rows >= ROWS_FOR_KEYS ? block.rows : 0;
    text_block_draw(&block, frame, (Rect){1, 1, block.width, rows}, 0);
    text_block_free(&block);
    return 1 + rows;
}

static void draw(Screen *screen, Frame *frame)
{
    Help *help = (Help *)screen;
    int count = frame->columns / (LEAST_WIDTH + GUTTER), width = frame->columns / count - GUTTER;
    int top = help->first == 0 ? draw_rules(frame) : 1;
    Rect column = {1, top, width < MOST_WIDTH ? width : MOST_WIDTH, frame->rows - top - 1};
    help->next = help->first;
    for (int i = 0; i < count && (i == 0 || help->next > 0); i++) {
        help->next = draw_column(help, frame, column, help->next);
        column.column += column.columns + GUTTER;
    }
    screen_layout_title(frame, "Help", "");
    frame_text_write(frame, &(Rect){1, frame->rows - 1, frame->columns - 1, 1}, BOLD(ACCENT),
                     help->next ? "Space: more   any other key: back" : "any key: back");
}

static bool handle(Screen *screen, const Event *event)
{
    Help *help = (Help *)screen;
    bool onward = event->key == ' ' || event->key == PRESS_PAGE_DOWN;
    if (onward && help->next)
        help->first = help->next;
    else if (event->kind == EVENT_KEY || event->kind == EVENT_RELEASE)
        app_leave(help->app);
    return true;
}

static void close_help(Screen *screen)
{
    free(screen);
}

bool help_handle(App *app, HelpTopic topic, int dim, const Event *event)
{
    if (event->key != '?' && event->key != 'q')
        return false;
    if (event->key == 'q') {
        app_leave(app);
        return true;
    }
    Help *help = must_allocate(1, sizeof *help);
    *help = (Help){.screen = {.draw = draw, .handle = handle, .close = close_help}, .app = app};
    size_t count = 0;
    for (; topics[topic][count]; count++)
        help->sections[count] = topics[topic][count];
    if (dim == 3)
        help->sections[count++] = &turning;
    if (dim >= 3)
        help->sections[count] = &cutting;
    app_open(app, &help->screen);
    return true;
}
