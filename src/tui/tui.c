#include "tui/tui.h"

#include "base/clock.h"
#include "tui/help_layout.h"
#include "tui/menu_layout.h"
#include "tui/side_panel.h"

#define FRAME_SECONDS (1.0 / 30)
enum { GAME_PANEL_COLUMNS = 31, SLIDE_PANEL_COLUMNS = 35, TEXT_COLUMNS = 70 };

/* As action.h has it. */
static Phrase key_name(const Event *event)
{
    static const char *const names[] = {"↑",    "↓",   "←",     "→",   "PgUp",      "PgDn",
                                        "Home", "End", "Enter", "Esc", "Backspace", "Tab"};
    Phrase name = {""};
    bool shifts = event->shift && (event->key <= PRESS_RIGHT || event->key == PRESS_TAB);
    if (event->key >= PRESS_UP)
        return text_phrase("%s%s", shifts ? "Shift+" : "", names[event->key - PRESS_UP]);
    text_encode(event->key, name.text);
    return event->key == ' ' ? (Phrase){"Space"} : name;
}

static const Page *fresh_page(Tui *tui)
{
    const Page *page = app_page(tui->app);
    layout_follow(&tui->layout, page);
    return page;
}

/* A text that is too long for its place takes the keys that page, until it has been read. It is
 * measured afresh, as a clicker can be quicker than the frames. */
static bool turn_text(Tui *tui, const char *key)
{
    Layout *layout = &tui->layout;
    size_t way = 0;
    if (layout->next_topic && action_way_of(ACTION_NEXT, key) >= 0) {
        layout->first_topic = layout->next_topic;
        layout->next_topic = 0;
        return true;
    }
    layout->first_topic = layout->next_topic = 0;
    TextTurn turn = action_table[app_action_of(tui->app, key, &way)].turns_text;
    bool forward = turn == TURNS_BY_WAY ? way == 1 : turn == TURNS_FORWARD;
    return turn != TURNS_NOT && side_panel_turn(layout, fresh_page(tui), forward);
}

static void handle_mouse(Tui *tui, const Event *event)
{
    const Target *target = layout_target_at(&tui->layout, event);
    bool wheel = event->kind == EVENT_WHEEL_UP || event->kind == EVENT_WHEEL_DOWN;
    if (target)
        app_act(tui->app, target->action, layout_target_number(target, event));
    else if (wheel && tui->layout.kind == PAGE_MENU)
        app_act(tui->app, ACTION_ITEM, event->kind == EVENT_WHEEL_DOWN);
    else
        app_pointer(tui->app, picture_pane_pointer(&tui->layout.pane, event));
}

void tui_handle(Tui *tui, const Event *event)
{
    if (event->kind == EVENT_KEY && !turn_text(tui, key_name(event).text))
        app_key(tui->app, key_name(event).text);
    else if (event->kind >= EVENT_PRESS && event->kind <= EVENT_WHEEL_DOWN)
        handle_mouse(tui, event);
}

static Rect draw_text(const Page *page, Frame *frame)
{
    int width = frame->columns - 4 < TEXT_COLUMNS ? frame->columns - 4 : TEXT_COLUMNS;
    TextBlock block = text_block_new(frame, width);
    text_block_passage(&block, &page->text);
    text_block_show(&block, frame, (Rect){2, 2, width, frame->rows - 3});
    return (Rect){0};
}

/* Returns the place that is left for the picture. */
static Rect draw_words(Layout *layout, const Page *page, Frame *frame)
{
    switch (page->kind) {
    case PAGE_MENU: return menu_layout_draw(layout, page, frame);
    case PAGE_HELP: help_layout_draw(layout, page, frame); return (Rect){0};
    case PAGE_TEXT: return draw_text(page, frame);
    default: break;
    }
    bool game = page->kind == PAGE_GAME;
    Rect picture = layout_split(layout, frame,
                                game                ? GAME_PANEL_COLUMNS
                                : page->has_picture ? SLIDE_PANEL_COLUMNS
                                                    : 0);
    (game ? side_panel_draw_game : side_panel_draw_slide)(layout, page, frame);
    layout_draw_status(layout, page, frame);
    return picture;
}

static void draw_picture(Tui *tui, const Page *page, Frame *frame, Rect rect)
{
    PicturePane *pane = &tui->layout.pane;
    if (page->view_name[0] && frame_text_width(frame, page->view_name) < rect.columns) {
        frame_text_write(frame, &(Rect){rect.column + 1, rect.row, rect.columns - 1, 1}, PEN(QUIET),
                         page->view_name);
        rect.row++;
        rect.rows--;
    }
    *pane = picture_pane_of(frame, rect);
    picture_pane_draw(pane, frame, app_picture(tui->app, &pane->surface));
    frame_text_paragraph(frame, &(Rect){1, rect.row + rect.rows - 1, rect.columns - 1, 1},
                         &page->view_note);
}

void tui_draw(Tui *tui, Frame *frame)
{
    if (layout_is_too_small(frame))
        return;
    const Page *page = fresh_page(tui);
    tui->layout.target_count = 0;
    tui->layout.has_more_text = false;
    layout_draw_title(page, frame);
    Rect picture = draw_words(&tui->layout, page, frame);
    if (page->has_picture && picture.rows > 0)
        draw_picture(tui, page, frame, picture);
    layout_draw_notice(page, frame);
    if (page->prompt)
        layout_draw_prompt(page, frame);
    else if (page->kind != PAGE_HELP)
        layout_draw_keys(&tui->layout, page, frame);
}

/* Takes all events that are waiting, so that held keys never queue up behind the drawing. A flood
 * still gets a frame now and then. False if the terminal is gone. */
static bool take_events(Tui *tui, Terminal *terminal, double wait)
{
    Event event = terminal_wait(terminal, wait);
    for (double end = clock_seconds() + FRAME_SECONDS;
         event.kind != EVENT_NONE && event.kind != EVENT_QUIT; event = terminal_wait(terminal, 0)) {
        tui_handle(tui, &event);
        if (!app_is_running(tui->app) || app_has_just_asked(tui->app) || clock_seconds() > end)
            break;
        app_tick(tui->app);
    }
    return event.kind != EVENT_QUIT;
}

void tui_run(Tui *tui, Terminal *terminal)
{
    App *app = tui->app;
    double wait = app_tick(app);
    while (app_is_running(app)) {
        tui_draw(tui, terminal_begin_frame(terminal));
        terminal_present(terminal);
        if (!take_events(tui, terminal, app_is_moving(app) ? fmin(wait, FRAME_SECONDS) : wait))
            return;
        wait = app_tick(app);
    }
}
