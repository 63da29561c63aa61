/* unitcover, with no command: the menu. */
#include "app/screens/menu_screen.h"
#include "base/unused.h"
#include "cli/commands/full_screen.h"

static Screen *open_menu(App *app, UNUSED void *context, UNUSED Error *error)
{
    return menu_screen_new(app, TAB_PLAY);
}

static Status menu(const Arguments *arguments)
{
    return full_screen_run(arguments, open_menu, NULL);
}

const Command menu_command = {
    .name = "",
    .operands = "",
    .summary = "open the menu: play, lessons, quiz, recorded games",
    .about = "",
    .examples = "unitcover\n",
    .options = DISPLAY_OPTIONS | OPTION(CLICKER),
    .run = menu,
};
