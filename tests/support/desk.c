#include "support/desk.h"

#include <ftw.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"
#include "base/unused.h"
#include "support/memory.h"
#include "support/scratch.h"
#include "support/test.h"

#define PATIENCE_SECONDS 120

static Scratch scratch;
static char *old_folder;

Desk desk_open(int columns, int rows)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    scratch = scratch_new();
    old_folder = getcwd(NULL, 0);
    assert_int_equal(chdir(scratch.folder), 0);
    setenv("XDG_DATA_HOME", scratch.folder, 1);
    Desk desk = {.app = app_new(&(Preferences){0}), .frame = {.tinted = true, .aspect = 2}};
    desk_resize(&desk, columns, rows);
    return desk;
}

static int remove_entry(const char *path, UNUSED const struct stat *status, UNUSED int kind,
                        UNUSED struct FTW *place)
{
    return remove(path);
}

void desk_close(Desk *desk)
{
    app_free(desk->app);
    free(desk->frame.cells);
    free(desk->text);
    assert_int_equal(chdir(old_folder), 0);
    free(old_folder);
    nftw(scratch.folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

void desk_resize(Desk *desk, int columns, int rows)
{
    free(desk->frame.cells);
    free(desk->text);
    desk->frame.columns = columns;
    desk->frame.rows = rows;
    desk->frame.cells = must_allocate((size_t)columns * rows, sizeof(Cell));
    desk->text = must_allocate((size_t)(4 * columns + 1) * rows + 1, 1);
}

void desk_show(Desk *desk, Screen *screen, const Error *error)
{
    if (!screen)
        fail_msg("%s", error->message);
    app_open(desk->app, screen);
}

void desk_send(Desk *desk, Event event)
{
    app_update(desk->app);
    app_handle(desk->app, &event);
    double end = clock_seconds() + PATIENCE_SECONDS;
    app_update(desk->app);
    while (app_is_holding(desk->app)) {
        assert_true(clock_seconds() < end);
        usleep(500);
        app_update(desk->app);
    }
}

void desk_press(Desk *desk, uint32_t key)
{
    desk_send(desk, (Event){.kind = EVENT_KEY, .key = key});
}

void desk_type(Desk *desk, const char *keys)
{
    for (; *keys; keys++)
        desk_press(desk, *keys == '\n' ? PRESS_ENTER : (uint32_t)*keys);
}

const char *desk_look(Desk *desk)
{
    Frame *frame = &desk->frame;
    for (int i = 0; i < frame->columns * frame->rows; i++)
        frame->cells[i] = (Cell){.character = ' '};
    app_update(desk->app);
    app_draw(desk->app, frame);
    char *end = desk->text;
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
    return desk->text;
}

void desk_expect(Desk *desk, const char *text)
{
    for (double end = clock_seconds() + PATIENCE_SECONDS; !strstr(desk_look(desk), text);) {
        if (clock_seconds() > end) {
            fprintf(stderr, "%s", desk->text);
            fail_msg("the screen never showed '%s'", text);
        }
        usleep(500);
    }
}
