#include "app/action.h"

#include <string.h>

#include "picture/draw/passage.h"

enum {
    IN_GAMES = TOPIC_GAME | TOPIC_WATCH,
    IN_QUESTIONS = TOPIC_QUESTION | TOPIC_MARKED_QUIZ,
    IN_QUIZZES = TOPIC_QUIZ | TOPIC_MARKED_QUIZ,
};

/* clang-format off */
const ActionInfo action_table[ACTION_COUNT] = {
    [ACTION_ACCEPT] = {.keys = "Enter", "accept", .button = BUTTON_MAIN},
    [ACTION_CANCEL] = {.keys = "Esc", "cancel", .button = BUTTON_BACK},
    [ACTION_ERASE] = {.keys = "Backspace \x15"}, /* Ctrl-U erases all */
    [ACTION_PAGE_AWAY] = {.keys = "PgUp PgDn"},

    [ACTION_START] = {.keys = "Enter | Space", "start", "start", TOPIC_MENU,
                      .button = BUTTON_MAIN},
    [ACTION_ITEM] = {.keys = "↑ ↓ | k j | PgUp PgDn", "choose", "choose; or click", TOPIC_MENU},
    [ACTION_ITEM_END] = {.keys = "Home End"},
    [ACTION_LIST] = {.keys = "← → | h l | Shift+Tab Tab", "list", "another list", TOPIC_MENU},
    [ACTION_DIMENSION] = {.keys = "+ - | =", "dimension", "change the dimension", TOPIC_MENU,
                          .ways = {"higher dimension", "lower dimension"}},
    [ACTION_OTHER_BOB] = {.keys = "b", "other Bob", "change the Bob", TOPIC_MENU,
                          .button = BUTTON_AID},

    [ACTION_CLICKER] = {.keys = "← →", .turns_text = TURNS_BY_WAY},
    [ACTION_OPTION] = {.keys = "1 2 3 4 5 6", "choose", "choose an option", IN_QUESTIONS, "1-6"},
    [ACTION_OTHER_OPTION] = {.keys = "↑ ↓ | k j"},
    [ACTION_DIGIT] = {.keys = "0 1 2 3 4 5 6 7 8 9", "type", "type a number", IN_QUESTIONS, "0-9"},
    [ACTION_ANSWER] = {.keys = "Enter", "answer", "answer", IN_QUESTIONS, .button = BUTTON_MAIN},

    [ACTION_AIM] = {.keys = "← → ↑ ↓", "aim", "aim; Shift: small steps", TOPIC_AIM, "arrows",
                    {"left", "right", "up", "down"}, .button = BUTTON_PAD},
    [ACTION_AIM_BY_LETTER] = {.keys = "h l k j", "aim", "left, down, up, right", TOPIC_AIM, "hjkl"},
    [ACTION_AIM_FINE] = {.keys = "Shift+← Shift+→ Shift+↑ Shift+↓ | H L K J", "small steps",
                         .ways = {"left", "right", "up", "down"}, .button = BUTTON_PAD},
    [ACTION_POINT] = {.keys = "mouse", NULL, "click or drag to aim", TOPIC_AIM},
    [ACTION_PLACE] = {.keys = "Enter", "place", "place; or click again", TOPIC_AIM,
                      .button = BUTTON_MAIN},
    [ACTION_TYPE_PLACE] = {.keys = ":", "type", "type the coordinates", TOPIC_AIM,
                       .button = BUTTON_RARE},
    [ACTION_SNAP] = {.keys = "s", "snap", "the next exact centre", TOPIC_AIM},
    [ACTION_AIM_OPEN] = {.keys = "s", "open place", "as Alice: to the open region", TOPIC_GAME,
                         .button = BUTTON_AID},
    [ACTION_AIM_BACK] = {.keys = ".", "onto the point", "aim at the point again", TOPIC_GAME},

    [ACTION_RETRY] = {.keys = "Enter", "try again", .button = BUTTON_MAIN},
    [ACTION_UNDO] = {.keys = "u", "undo", "undo", IN_GAMES | TOPIC_PUZZLE | TOPIC_QUESTION,
                     .never_waits = true, .button = BUTTON_BACK},
    [ACTION_REDO] = {.keys = "r", "redo", "redo", TOPIC_GAME, .button = BUTTON_FORWARD},
    [ACTION_OTHER_LINE] = {.keys = "y", "other line", "the next line played", IN_GAMES},
    [ACTION_COMPARE] = {.keys = "Y", "compare", "two lines side by side", IN_GAMES},
    [ACTION_HINT] = {.keys = "i", "hint", "hint", TOPIC_GAME | TOPIC_PUZZLE | TOPIC_QUESTION,
                     .button = BUTTON_AID},
    [ACTION_FINISH] = {.keys = "d", "done", "end, if you are Alice", TOPIC_GAME,
                       .button = BUTTON_FORWARD},
    [ACTION_PAUSE] = {.keys = "Space", "pause", "pause; then one move", TOPIC_WATCH,
                      .button = BUTTON_MAIN},
    [ACTION_CONTINUE] = {.keys = "Enter", "continue", "continue", TOPIC_WATCH,
                         .button = BUTTON_AID},
    [ACTION_STEP] = {.keys = "← → | PgUp PgDn | ↑ ↓ | h l | k j | Backspace Enter", "step",
                     "one move back, forward", TOPIC_WATCH | TOPIC_REPLAY,
                     .ways = {"back", "forward"}, .button = BUTTON_BACK_AND_FORWARD},
    [ACTION_STRIDE] = {.keys = "Shift+← Shift+→ | Shift+↑ Shift+↓", NULL, "a tenth of the game",
                       TOPIC_REPLAY, "Shift+← →"},
    [ACTION_ENDS] = {.keys = "Home End", NULL, "first move, last move", TOPIC_REPLAY},
    [ACTION_JUMP] = {.keys = ":", "go to", "go to a move; or click the timeline", TOPIC_REPLAY},
    [ACTION_PLAY] = {.keys = "Space", "play", "play, pause", TOPIC_REPLAY, .button = BUTTON_MAIN},
    [ACTION_SPEED] = {.keys = "< >", "speed", "slower, faster", TOPIC_WATCH | TOPIC_REPLAY,
                      .ways = {"slower", "faster"}},
    [ACTION_TAKE_OVER] = {.keys = "t", "be Bob", "play as Bob from here", TOPIC_REPLAY,
                          .button = BUTTON_AID},
    [ACTION_SAVE_AS] = {.keys = "F", "save as", "save in another file", IN_GAMES},
    [ACTION_AGAIN] = {.keys = "a", "again", "at the end: play again", IN_GAMES | TOPIC_PUZZLE,
                      .button = BUTTON_AID},
    [ACTION_REPLAY] = {.keys = "p", "replay", "at the end: replay", IN_GAMES,
                       .button = BUTTON_MAIN},
    [ACTION_NEXT_GAME] = {.keys = "n", "next Alice", "at the end: next Alice", IN_GAMES,
                          .button = BUTTON_FORWARD},
    [ACTION_MISTAKE] = {.keys = "b", "to the mistake", "lost hunt: to the mistake", TOPIC_GAME},
    [ACTION_REAL_ALICE] = {.keys = "Enter | p", "the real Alice", "after a win: the real Alice",
                           TOPIC_PUZZLE, .button = BUTTON_MAIN},
    [ACTION_NEXT_PUZZLE] = {.keys = "n | Enter", "next puzzle", "after a win: the next one",
                            TOPIC_PUZZLE, .button = BUTTON_FORWARD},

    [ACTION_NEXT] = {.keys = "PgDn | Space", "next", "next step; at a question, show the answer",
                     TOPIC_LESSON, .turns_text = TURNS_FORWARD, .button = BUTTON_FORWARD},
    [ACTION_ONWARD] = {.keys = "→ | ↓ | l | j | Enter", NULL, "next step, unless you aim",
                       TOPIC_LESSON, .turns_text = TURNS_FORWARD},
    [ACTION_BACK] = {.keys = "PgUp | Backspace | u | ← | ↑ | h | k", "back", "go back",
                     TOPIC_LESSON, .turns_text = TURNS_BACK, .button = BUTTON_BACK},
    [ACTION_RESTART] = {.keys = "Home", "start again", "start again", TOPIC_LESSON},
    [ACTION_LAST_STEP] = {.keys = "End", "last step", "last step", TOPIC_LESSON},
    [ACTION_GO_TO_STEP] = {.keys = "G", "go to", "go to a step; or click", TOPIC_LESSON},
    [ACTION_SHORT_ROUTE] = {.keys = "R", "short route", "the short route", TOPIC_LESSON},
    [ACTION_SWEEP] = {.keys = "p", "pause", "pause or repeat a motion", TOPIC_LESSON},
    [ACTION_BEGIN] = {.keys = "Enter", "start", "start a puzzle", TOPIC_MARKED_QUIZ,
                      .button = BUTTON_MAIN},
    [ACTION_REVEAL] = {.keys = "PgDn", "show answer", "show the answer", TOPIC_QUIZ,
                       .turns_text = TURNS_FORWARD, .button = BUTTON_FORWARD},
    [ACTION_SKIP] = {.keys = "PgDn", "skip", "twice: skip, and score 0", TOPIC_MARKED_QUIZ,
                     .turns_text = TURNS_FORWARD, .button = BUTTON_FORWARD},
    [ACTION_NEXT_QUESTION] = {.keys = "Enter | Space | PgDn", "next", "then: the next question",
                              IN_QUIZZES, .turns_text = TURNS_FORWARD, .button = BUTTON_FORWARD},
    [ACTION_OTHER_ANSWER] = {.keys = "← → | PgUp PgDn | ↑ ↓ | h l | k j | Backspace Enter", "question",
                             "one question back, forward", TOPIC_SHEET, .ways = {"back", "forward"},
                             .turns_text = TURNS_BY_WAY, .button = BUTTON_BACK_AND_FORWARD},
    [ACTION_TURN_TEXT] = {.keys = "PgUp PgDn", .turns_text = TURNS_BY_WAY},

    [ACTION_SHOW_REPLY] = {.keys = "g", "her reply", "Alice's reply to the aim", TOPIC_SHOW},
    [ACTION_SHOW_MAP] = {.keys = "m", "case map", "map of centres by case", TOPIC_SHOW},
    [ACTION_SHOW_CASES] = {.keys = "c", "cases", "the cases of the proof", TOPIC_SHOW},
    [ACTION_SHOW_CONSTRUCTION] = {.keys = "w", "construction", "Alice's construction", TOPIC_SHOW},
    [ACTION_SHOW_OPEN] = {.keys = "f", "open region", "where she can still play", TOPIC_SHOW},
    [ACTION_SHOW_COVER] = {.keys = "o", "OPT", "the best cover, OPT", TOPIC_SHOW},

    [ACTION_ZOOM] = {.keys = "+ - | =", "zoom", "zoom; or the wheel", TOPIC_VIEW,
                     .ways = {"zoom in", "zoom out"}, .never_waits = true, .button = BUTTON_VIEW},
    [ACTION_FIT] = {.keys = "0", "fit", "fit the view", TOPIC_VIEW, .never_waits = true,
                    .button = BUTTON_VIEW},
    [ACTION_PAN] = {.keys = "A D W S", NULL, "move the view", TOPIC_VIEW, "W A S D",
                    .never_waits = true},
    [ACTION_EXPORT] = {.keys = "e", "export", "save the picture", TOPIC_VIEW,
                       .button = BUTTON_RARE},
    [ACTION_DEPTH] = {.keys = "z Z", "depth", "aim nearer, farther", TOPIC_SPACE,
                      .ways = {"nearer", "farther"}, .button = BUTTON_PAD},
    [ACTION_LAYER] = {.keys = "z Z", "x3", "in layers: aim at a higher, lower x3", TOPIC_SPACE,
                      .ways = {"x3 up", "x3 down"}, .button = BUTTON_PAD},
    [ACTION_TURN] = {.keys = "[ ]", "turn", "turn; or drag", TOPIC_SPACE},
    [ACTION_TILT] = {.keys = "{ }", "tilt", "tilt", TOPIC_SPACE},
    [ACTION_SPIN] = {.keys = "V", "spin", "spin", TOPIC_SPACE},
    [ACTION_OVERVIEW] = {.keys = "v", "section", "another view", TOPIC_SECTIONS},
    [ACTION_SECTION] = {.keys = "Tab Shift+Tab", "next section", "the next section",
                        TOPIC_SECTIONS, "Tab",
                        {"next section"}},
    [ACTION_AXES] = {.keys = "x", "axes", "a section along two axes", TOPIC_SECTIONS},

    [ACTION_THEME] = {.keys = "T", "colours", "light or dark colours", TOPIC_MENU | TOPIC_VIEW,
                      .never_waits = true},
    [ACTION_HELP] = {.keys = "?", "help", .never_waits = true},
    [ACTION_LEAVE] = {.keys = "q", "back", "leave; all is saved", TOPIC_GAME | TOPIC_MARKED_QUIZ,
                      .never_waits = true, .button = BUTTON_LEAVE},
};
/* clang-format on */

int action_way_of(Action action, const char *key)
{
    const char *keys = action_table[action].keys;
    for (int way = 0; keys && *keys; keys += strspn(keys, " ")) {
        size_t length = strcspn(keys, " ");
        if (*keys != '|' && length == strlen(key) && strncmp(keys, key, length) == 0)
            return way;
        way = *keys == '|' ? 0 : way + 1;
        keys += length;
    }
    return -1;
}

Phrase action_keys(Action action, size_t ways)
{
    const ActionInfo *info = &action_table[action];
    if (ways > 0)
        return text_phrase("%c%c%c", info->keys[0], ways == 2 ? ' ' : '-',
                           info->keys[2 * ways - 2]);
    const char *keys = info->shown ? info->shown : info->keys ? info->keys : "";
    const char *bar = strstr(keys, " |");
    return text_phrase("%.*s", (int)(bar ? (size_t)(bar - keys) : strlen(keys)), keys);
}

const char *action_topic_title(Topic topic)
{
    static const char *const titles[] = {
        "Menu",      "Lesson",         "A puzzle", "Quiz",   "A marked quiz",   "A question",
        "Your move", "The game",       "Watching", "Replay", "An answer sheet", "Show or hide",
        "The view",  "In dimension 3", "Sections"};
    return titles[__builtin_ctz(topic)];
}

Mention action_mention(Action action)
{
    return (Mention){{RUN_ACTION, (char)(RUN_ZERO + action)}};
}
