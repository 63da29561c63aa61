#include "support/headless_app.h"

#include <ftw.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "base/unused.h"
#include "cli/native_host.h"
#include "support/scratch.h"
#include "support/test.h"

#define PATIENCE_SECONDS 120

static Scratch scratch;
static char *old_folder;
static Host host;
static Tui tui;

HeadlessApp headless_app_open(int columns, int rows)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    scratch = scratch_new();
    old_folder = getcwd(NULL, 0);
    assert_int_equal(chdir(scratch.folder), 0);
    setenv("XDG_DATA_HOME", scratch.folder, 1);
    host = native_host(NULL);
    tui = (Tui){.app = app_new(&host)};
    HeadlessApp headless = {&host, tui.app, &tui, .frame = {.tinted = true, .aspect = 2}};
    headless_app_resize(&headless, columns, rows);
    return headless;
}

static int remove_entry(const char *path, UNUSED const struct stat *status, UNUSED int kind,
                        UNUSED struct FTW *place)
{
    return remove(path);
}

void headless_app_close(HeadlessApp *headless)
{
    app_free(headless->app, NULL);
    free(headless->frame.cells);
    free(headless->text);
    assert_int_equal(chdir(old_folder), 0);
    free(old_folder);
    nftw(scratch.folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

void headless_app_resize(HeadlessApp *headless, int columns, int rows)
{
    free(headless->frame.cells);
    free(headless->text);
    headless->frame.columns = columns;
    headless->frame.rows = rows;
    headless->frame.cells = must_allocate((size_t)columns * rows, sizeof(Cell));
    headless->text = must_allocate((size_t)(4 * columns + 1) * rows + 1, 1);
}

void headless_app_show(HeadlessApp *headless, Screen *screen, const Error *error)
{
    if (!screen)
        fail_msg("%s", error->message);
    app_open(headless->app, screen);
}

void headless_app_send(HeadlessApp *headless, Event event)
{
    app_tick(headless->app);
    tui_handle(headless->tui, &event);
    double end = clock_seconds() + PATIENCE_SECONDS;
    app_tick(headless->app);
    while (app_is_holding(headless->app)) {
        assert_true(clock_seconds() < end);
        usleep(500);
        app_tick(headless->app);
    }
}

void headless_app_press(HeadlessApp *headless, uint32_t key)
{
    headless_app_send(headless, (Event){.kind = EVENT_KEY, .key = key});
}

void headless_app_type(HeadlessApp *headless, const char *keys)
{
    for (; *keys; keys++)
        headless_app_press(headless, *keys == '\n' ? PRESS_ENTER : (uint32_t)*keys);
}

const char *headless_app_look(HeadlessApp *headless)
{
    Frame *frame = &headless->frame;
    for (int i = 0; i < frame->columns * frame->rows; i++)
        frame->cells[i] = (Cell){.character = ' '};
    app_tick(headless->app);
    tui_draw(headless->tui, frame);
    char *end = headless->text;
    for (int i = 0; i < frame->columns * frame->rows; i++) {
        uint32_t character = frame->cells[i].character;
        assert_true(character == CELL_CONTINUED || text_is_printable(character));
        assert_true(!frame->ascii || character < 0x80);
        if (character != CELL_CONTINUED)
            end += text_encode(character, end);
        if ((i + 1) % frame->columns == 0)
            *end++ = '\n';
    }
    *end = '\0';
    return headless->text;
}

void headless_app_expect(HeadlessApp *headless, const char *text)
{
    for (double end = clock_seconds() + PATIENCE_SECONDS;
         !strstr(headless_app_look(headless), text);) {
        if (clock_seconds() > end) {
            fprintf(stderr, "%s", headless->text);
            fail_msg("the screen never showed '%s'", text);
        }
        usleep(500);
    }
}
