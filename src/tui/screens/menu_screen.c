#include "tui/screens/menu_screen.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/game/game_pane.h"
#include "tui/screen_layout.h"
#include "tui/screens/help.h"
#include "tui/screens/menu_detail.h"
#include "tui/screens/quiz_screen.h"

enum { LIST_COLUMNS = 42, LEAST_DETAIL_COLUMNS = 28, LEAST_PREVIEW_ROWS = 7 };

typedef struct {
    Screen screen;
    App *app;
    MenuListId id;
    MenuList list;
    size_t chosen[LIST_COUNT], first_shown;
    GamePane pane;
    Game *preview;
    Rect tabs[LIST_COUNT], rows; /* as last drawn, for the mouse */
} Menu;

/* No list is ever empty: even Replay always has the samples. */
static MenuItem *chosen_item(const Menu *menu)
{
    return &menu->list.items[menu->chosen[menu->id]];
}

static void choose(Menu *menu, size_t row)
{
    menu->chosen[menu->id] = row < menu->list.count ? row : menu->list.count - 1;
    game_view_release(menu->pane.view);
    game_free(menu->preview);
    menu->preview = menu_item_preview(chosen_item(menu));
    if (!menu->preview)
        return;
    menu->pane.picture = (PicturePane){0};
    game_view_show_sample(menu->pane.view, game_position(menu->preview));
}

static void open_list(Menu *menu, int id)
{
    menu_list_free(&menu->list);
    menu->id = (MenuListId)((id + LIST_COUNT) % LIST_COUNT);
    menu->list = menu_list_new(menu->id);
    menu->first_shown = 0;
    choose(menu, menu->chosen[menu->id]);
}

/* A game may have been saved meanwhile, or a lesson finished. */
static void resume(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    if (menu->id == LIST_REPLAY || menu->id == LIST_LEARN)
        open_list(menu, (int)menu->id);
}

static bool start_marked_quiz(void *context, const char *student, Error *error)
{
    App *app = context;
    QuizTerms terms = {0};
    if (!quiz_set_student(&terms, student, error))
        return false;
    Screen *screen = quiz_screen_new(app, quiz_session_new(app_context(app), &terms, NULL, error));
    app_open(app, screen);
    return screen != NULL;
}

static void start(Menu *menu)
{
    Error error;
    if (chosen_item(menu)->kind == ITEM_MARKED_QUIZ) {
        app_ask(menu->app, &(PromptRequest){"Your student ID:", start_marked_quiz, NULL, menu->app},
                "");
        return;
    }
    Screen *screen = menu_item_open(chosen_item(menu), menu->app, &error);
    if (screen)
        app_open(menu->app, screen);
    else
        app_warn(menu->app, &error);
}

static void move(Menu *menu, long by)
{
    long row = (long)menu->chosen[menu->id] + by;
    choose(menu, row < 0 ? 0 : (size_t)row);
}

static void handle_key(Menu *menu, const Event *event)
{
    switch (event->key) {
    case PRESS_ENTER:
    case ' ': start(menu); return;
    case PRESS_TAB: open_list(menu, (int)menu->id + (event->shift ? -1 : 1)); return;
    case PRESS_RIGHT:
    case 'l': open_list(menu, (int)menu->id + 1); return;
    case PRESS_LEFT:
    case 'h': open_list(menu, (int)menu->id - 1); return;
    case PRESS_HOME: choose(menu, 0); return;
    case PRESS_END: choose(menu, SIZE_MAX); return;
    case '+':
    case '=': menu_item_change_dimension(chosen_item(menu), 1); break;
    case '-': menu_item_change_dimension(chosen_item(menu), -1); break;
    case 'b': menu_item_change_bob(chosen_item(menu)); break;
    default: break;
    }
    move(menu, screen_layout_step_of(event));
}

static void handle_press(Menu *menu, const Event *event)
{
    for (int id = 0; id < LIST_COUNT; id++)
        if (rect_contains(menu->tabs[id], event->column, event->row))
            open_list(menu, id);
    size_t row = menu->first_shown + (size_t)(event->row - menu->rows.row);
    if (!rect_contains(menu->rows, event->column, event->row) || row >= menu->list.count)
        return;
    if (row == menu->chosen[menu->id])
        start(menu);
    else
        choose(menu, row);
}

static bool handle(Screen *screen, const Event *event)
{
    Menu *menu = (Menu *)screen;
    if (event->kind == EVENT_KEY && !help_handle(menu->app, HELP_MENU, 0, event))
        handle_key(menu, event);
    else if (event->kind == EVENT_PRESS)
        handle_press(menu, event);
    else if (event->kind == EVENT_WHEEL_UP || event->kind == EVENT_WHEEL_DOWN)
        move(menu, event->kind == EVENT_WHEEL_UP ? -1 : 1);
    return true;
}

/* Returns the first row below it. */
static int draw_goal(Frame *frame)
{
    TextBlock block = text_block_new(frame, frame->columns - 2);
    text_block_write(&block, BOLD(PENDING), "Alice");
    text_block_write(&block, PEN(TEXT), " shows points, one at a time. ");
    text_block_write(&block, BOLD(BALL), "Bob");
    text_block_write(
        &block, PEN(TEXT),
        " must cover each at once with a unit disk that never moves, using as few as he can. ");
    text_block_write(&block, BOLD(WITNESS), "One is enough.");
    int top = frame->rows < 20 ? 1 : 2, rows = frame->rows < 16 ? 0 : block.rows;
    text_block_draw(&block, frame, (Rect){1, top, block.width, rows}, 0);
    text_block_free(&block);
    return top + rows + (top - 1);
}

static void draw_tabs(Menu *menu, Frame *frame, int row)
{
    Rect line = {1, row, frame->columns - 1, 1};
    const char *padding = frame->columns < 54 ? "" : " ";
    for (MenuListId id = 0; id < LIST_COUNT; id++) {
        TextStyle pen = {INK_ACCENT, TINT_NONE, id == menu->id ? STYLE_BOLD | STYLE_REVERSE : 0};
        menu->tabs[id] = line;
        frame_text_write(frame, &line, pen, padding);
        frame_text_write(frame, &line, pen, menu_list_name(id));
        frame_text_write(frame, &line, pen, padding);
        menu->tabs[id].columns = line.column - menu->tabs[id].column;
        frame_text_write(frame, &line, PEN(TEXT), " ");
    }
    frame_text_fill(frame, (Rect){1, row + 1, frame->columns - 2, 1}, PEN(FAINT), "─");
}

static void draw_rows(Menu *menu, Frame *frame, Rect rect)
{
    size_t chosen = menu->chosen[menu->id], room = (size_t)rect.rows;
    if (chosen < menu->first_shown)
        menu->first_shown = chosen;
    if (chosen >= menu->first_shown + room)
        menu->first_shown = chosen + 1 - room;
    menu->rows = rect;
    for (size_t i = menu->first_shown; i < menu->list.count && i < menu->first_shown + room; i++) {
        Rect line = {rect.column, rect.row + (int)(i - menu->first_shown), rect.columns, 1};
        TextStyle pen = {INK_TEXT, TINT_NONE, i == chosen ? STYLE_BOLD | STYLE_REVERSE : 0};
        bool more = i + 1 == menu->first_shown + room && i + 1 < menu->list.count;
        frame_text_fill(frame, line, pen, " ");
        frame_text_write(frame, &line, pen, i == chosen ? "▶ " : more ? "↓ " : "  ");
        const MenuItem *item = &menu->list.items[i];
        if (item->kind == ITEM_LESSON || (item->kind == ITEM_PRACTICE && item->name))
            frame_text_write(frame, &line, i == chosen ? pen : BOLD(GOOD),
                             item->finished ? "✓ " : "  ");
        frame_text_write(frame, &line, pen, item->title);
    }
}

static void draw_detail(Menu *menu, Frame *frame, Rect rect)
{
    TextBlock block = text_block_new(frame, rect.columns);
    menu_item_describe(chosen_item(menu), &block);
    if (block.rows > rect.rows)
        text_block_cut_short(&block, rect.rows);
    text_block_draw(&block, frame, rect, 0);
    rect.row += block.rows;
    rect.rows -= block.rows;
    text_block_free(&block);
    if (menu->preview && rect.rows >= LEAST_PREVIEW_ROWS)
        game_pane_draw(&menu->pane, frame, rect);
}

static void draw(Screen *screen, Frame *frame)
{
    static const char *const verbs[] = {"play as Bob", "start",         "start",
                                        "watch",       "play as Alice", "open"};
    Menu *menu = (Menu *)screen;
    screen_layout_title(frame, "Lower bounds that you can lose to", "");
    int row = draw_goal(frame);
    draw_tabs(menu, frame, row);
    Rect body = {1, row + 2, frame->columns - 2, frame->rows - row - 3};
    if (body.columns >= LIST_COLUMNS + 2 + LEAST_DETAIL_COLUMNS) {
        draw_detail(menu, frame,
                    (Rect){LIST_COLUMNS + 3, body.row, body.columns - LIST_COLUMNS - 2, body.rows});
        body.columns = LIST_COLUMNS;
    } else {
        body.rows -= 3;
        draw_detail(menu, frame, (Rect){1, body.row + body.rows, body.columns, 3});
    }
    draw_rows(menu, frame, body);
    KeyLine keys = {0};
    key_line_add(&keys, "Enter", verbs[menu->id]);
    key_line_add(&keys, "arrows", "choose");
    if (menu_item_has_dimensions(chosen_item(menu)))
        key_line_add(&keys, "+ -", "dimension");
    if (chosen_item(menu)->bob_is_free)
        key_line_add(&keys, "b", "other Bob");
    screen_layout_keys(frame, &keys, app_leaving_verb(menu->app));
}

static void close_menu(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    game_view_free(menu->pane.view);
    game_free(menu->preview);
    menu_list_free(&menu->list);
    free(menu);
}

Screen *menu_screen_new(App *app, MenuListId first)
{
    Menu *menu = must_allocate(1, sizeof *menu);
    menu->screen = (Screen){.draw = draw, .handle = handle, .close = close_menu, .resume = resume};
    menu->app = app;
    menu->pane = (GamePane){.app = app, .view = game_view_new(app_context(app))};
    open_list(menu, (int)first);
    return &menu->screen;
}
