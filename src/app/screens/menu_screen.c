#include "app/screens/menu_screen.h"

#include "app/app.h"
#include "app/screens/menu_detail.h"
#include "app/screens/quiz_screen.h"

typedef struct {
    Screen screen;
    MenuTab tab;
    MenuList list;
    size_t chosen[TAB_COUNT];
    Game *preview;
} Menu;

/* No list is ever empty: even Replay always has the samples. */
static MenuItem *chosen_item(const Menu *menu)
{
    return &menu->list.items[menu->chosen[menu->tab]];
}

static void choose(Menu *menu, size_t row)
{
    GameView *view = menu->screen.view;
    menu->chosen[menu->tab] = row < menu->list.count ? row : menu->list.count - 1;
    game_view_release(view);
    game_free(menu->preview);
    menu->preview = menu_item_preview(chosen_item(menu), view->context->host);
    if (!menu->preview)
        return;
    menu->screen.camera = (Camera){0};
    game_view_show_sample(view, game_position(menu->preview));
}

static void open_list(Menu *menu, size_t tab)
{
    menu_list_free(&menu->list);
    menu->tab = tab % TAB_COUNT;
    menu->list = menu_list_new(menu->tab, menu->screen.view->context->host);
    app_start_text(menu->screen.app);
    choose(menu, menu->chosen[menu->tab]);
}

/* A game may have been saved meanwhile, or a lesson or a puzzle finished. */
static void resume(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    if (menu->tab == TAB_REPLAY || menu->tab == TAB_LEARN || menu->tab == TAB_PUZZLES)
        open_list(menu, menu->tab);
}

static bool start_marked_quiz(Screen *screen, const char *student, Error *error)
{
    App *app = screen->app;
    QuizTerms terms = {0};
    return quiz_set_student(&terms, student, error) &&
           app_open(app,
                    quiz_screen_new(app, quiz_session_new(app_context(app), &terms, NULL, error)));
}

static void start(Menu *menu)
{
    App *app = menu->screen.app;
    Error error;
    if (chosen_item(menu)->kind == ITEM_MARKED_QUIZ)
        app_ask(app, &(PromptRequest){"Your student ID:", start_marked_quiz, NULL}, "");
    else if (!app_open(app, menu_item_open(chosen_item(menu), app, &error)))
        app_warn(app, &error);
}

static bool act(Screen *screen, Action action, size_t number)
{
    Menu *menu = (Menu *)screen;
    size_t row = menu->chosen[menu->tab];
    if (action == ACTION_DIMENSION)
        menu_item_change_dimension(chosen_item(menu), number == 0 ? 1 : -1);
    if (action == ACTION_OTHER_BOB)
        menu_item_change_bob(chosen_item(menu));
    switch (action == ACTION_PICK_ITEM && number == row ? ACTION_START : action) {
    case ACTION_START: start(menu); break;
    case ACTION_PICK_ITEM: choose(menu, number); break;
    case ACTION_ITEM: choose(menu, number == 1 ? row + 1 : row - (row > 0)); break;
    case ACTION_ITEM_END: choose(menu, number == 1 ? SIZE_MAX : 0); break;
    case ACTION_LIST: open_list(menu, menu->tab + (number == 1 ? 1 : TAB_COUNT - 1)); break;
    case ACTION_PICK_LIST: open_list(menu, number); break;
    case ACTION_DIMENSION:
    case ACTION_OTHER_BOB: choose(menu, row); break;
    default: return false;
    }
    return true;
}

static void offer(Screen *screen, Offers *offers)
{
    const Menu *menu = (Menu *)screen;
    offers_list(offers, ACTION_START, menu_tabs[menu->tab].verb);
    offers_list(offers, ACTION_ITEM, NULL);
    if (menu_item_has_dimensions(chosen_item(menu)))
        offers_list(offers, ACTION_DIMENSION, NULL);
    if (chosen_item(menu)->bob_is_free)
        offers_list(offers, ACTION_OTHER_BOB, NULL);
    offers_list(offers, ACTION_LIST, NULL);
    offers_allow(offers, ACTION_ITEM_END, false);
}

static void write_goal(Paragraph *goal)
{
    paragraph_append(goal, INK_PENDING, STRONG("Alice"));
    paragraph_append(goal, INK_TEXT, " shows points, one at a time. ");
    paragraph_append(goal, INK_BALL, STRONG("Bob"));
    paragraph_append(
        goal, INK_TEXT,
        " must cover each at once with a unit disk that never moves, using as few as he can. ");
    paragraph_append(goal, INK_WITNESS, STRONG("One is enough."));
}

static void describe(Screen *screen, Page *page)
{
    const Menu *menu = (Menu *)screen;
    page_reset(page, PAGE_MENU);
    text_copy(page->title, sizeof page->title, "Lower bounds that you can lose to");
    write_goal(&page->lead);
    page->lists[LIST_TABS].pick = ACTION_PICK_LIST;
    for (MenuTab tab = 0; tab < TAB_COUNT; tab++)
        page_add_row(page, LIST_TABS, "", menu_tabs[tab].name)->chosen = tab == menu->tab;
    page->lists[LIST_ITEMS].pick = ACTION_PICK_ITEM;
    for (const MenuItem *item = menu->list.items; item < menu->list.items + menu->list.count;
         item++) {
        Row *row = page_add_row(page, LIST_ITEMS, "", item->title);
        row->chosen = item == chosen_item(menu);
        row->has_tick = item->kind == ITEM_LESSON || item->kind == ITEM_PUZZLE ||
                        (item->kind == ITEM_PRACTICE && item->name);
        row->ticked = item->finished;
    }
    menu_item_describe(chosen_item(menu), screen->view->context->host, page);
    if (menu->preview)
        screen_compose(screen, page);
}

static void close_menu(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    game_view_free(screen->view);
    game_free(menu->preview);
    menu_list_free(&menu->list);
}

Screen *menu_screen_new(App *app, MenuTab first)
{
    static const ScreenType type = {
        .offer = offer, .act = act, .describe = describe, .resume = resume, .close = close_menu};
    Menu *menu = screen_new(sizeof *menu, &type, app, game_view_new(app_context(app)), TOPIC_MENU);
    open_list(menu, first);
    return &menu->screen;
}
