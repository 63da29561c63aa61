#include "tui/screens/menu.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/game/board.h"
#include "tui/screen_layout.h"
#include "tui/screens/help.h"
#include "tui/screens/menu_detail.h"

enum { LIST_COLUMNS = 40, LEAST_DETAIL_COLUMNS = 28, LEAST_PREVIEW_ROWS = 7 };

typedef struct {
    Screen screen;
    App *app;
    ListId id;
    ItemList list;
    size_t chosen[LIST_COUNT], first_shown;
    Board *board;
    Game *preview;
    Rect tabs[LIST_COUNT], rows; /* as last drawn, for the mouse */
} Menu;

/* No list is ever empty: even Replay always has the samples. */
static Item *chosen_item(const Menu *menu)
{
    return &menu->list.items[menu->chosen[menu->id]];
}

static void choose(Menu *menu, size_t row)
{
    menu->chosen[menu->id] = row < menu->list.count ? row : menu->list.count - 1;
    board_release(menu->board);
    game_free(menu->preview);
    menu->preview = item_preview(chosen_item(menu));
    if (!menu->preview)
        return;
    menu->board->camera = (Camera){0};
    menu->board->overlays.cover = menu->board->viewpoint.solid = true;
    board_show(menu->board, &(Moment){.position = game_position(menu->preview)});
}

static void open_list(Menu *menu, int id)
{
    item_list_free(&menu->list);
    menu->id = (ListId)((id + LIST_COUNT) % LIST_COUNT);
    menu->list = item_list_new(menu->id);
    menu->first_shown = 0;
    choose(menu, menu->chosen[menu->id]);
}

/* A game may have been saved meanwhile. */
static void resume(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    if (menu->id == LIST_REPLAY)
        open_list(menu, LIST_REPLAY);
}

static void start(Menu *menu)
{
    Error error;
    Screen *screen = item_open(chosen_item(menu), menu->app, &error);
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
    case '=': item_change_dimension(chosen_item(menu), 1); break;
    case '-': item_change_dimension(chosen_item(menu), -1); break;
    case 'b': item_change_bob(chosen_item(menu)); break;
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
    if (event->kind == EVENT_KEY && !help_handle(menu->app, HELP_MENU, event))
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
    TextBlock page = text_block_new(frame, frame->columns - 2);
    text_block_write(&page, BOLD(PENDING), "Alice");
    text_block_write(&page, PEN(TEXT), " shows points, one at a time. ");
    text_block_write(&page, BOLD(BALL), "Bob");
    text_block_write(&page, PEN(TEXT),
                     " must cover each at once with a unit disk that never moves, ");
    text_block_write(&page, PEN(TEXT), "using as few as he can. ");
    text_block_write(&page, BOLD(WITNESS), "One would have done.");
    int top = frame->rows < 20 ? 1 : 2, rows = frame->rows < 16 ? 0 : page.rows;
    text_block_draw(&page, frame, (Rect){1, top, page.width, rows}, 0);
    text_block_free(&page);
    return top + rows + (top - 1);
}

static void draw_tabs(Menu *menu, Frame *frame, int row)
{
    Rect line = {1, row, frame->columns - 1, 1};
    const char *padding = frame->columns < 50 ? "" : " ";
    for (ListId id = 0; id < LIST_COUNT; id++) {
        TextStyle pen = {INK_ACCENT, TINT_NONE, id == menu->id ? STYLE_BOLD | STYLE_REVERSE : 0};
        menu->tabs[id] = line;
        frame_text_text(frame, &line, pen, padding);
        frame_text_text(frame, &line, pen, item_list_name(id));
        frame_text_text(frame, &line, pen, padding);
        menu->tabs[id].columns = line.column - menu->tabs[id].column;
        frame_text_text(frame, &line, PEN(TEXT), " ");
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
        frame_text_text(frame, &line, pen, i == chosen ? "▶ " : more ? "↓ " : "  ");
        frame_text_text(frame, &line, pen, menu->list.items[i].title);
    }
}

static void draw_detail(Menu *menu, Frame *frame, Rect rect)
{
    TextBlock page = text_block_new(frame, rect.columns);
    item_describe(chosen_item(menu), &page);
    if (page.rows > rect.rows)
        text_block_cut_short(&page, rect.rows);
    text_block_draw(&page, frame, rect, 0);
    rect.row += page.rows;
    rect.rows -= page.rows;
    text_block_free(&page);
    if (menu->preview && rect.rows >= LEAST_PREVIEW_ROWS)
        board_draw(menu->board, NULL, frame, rect);
}

static void draw(Screen *screen, Frame *frame)
{
    static const char *const verbs[] = {"play as Bob", "start", "watch", "play as Alice", "open"};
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
    if (item_has_dimensions(chosen_item(menu)))
        key_line_add(&keys, "+ -", "dimension");
    if (chosen_item(menu)->bob_is_free)
        key_line_add(&keys, "b", "other Bob");
    screen_layout_keys(frame, &keys, app_leaving_verb(menu->app));
}

static void close_menu(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    board_free(menu->board);
    game_free(menu->preview);
    item_list_free(&menu->list);
    free(menu);
}

Screen *menu_screen(App *app, ListId first)
{
    Menu *menu = must_allocate(1, sizeof *menu);
    menu->screen = (Screen){NULL, draw, handle, close_menu, resume};
    menu->app = app;
    menu->board = board_new(app);
    open_list(menu, (int)first);
    return &menu->screen;
}
