/* Everything that a person can ask for. One table gives the keys, the key row, the help, the
 * browser's buttons and the manual's list. No other code under the front ends names a key. */
#pragma once

#include "base/text.h"

/* Where a screen offers two actions with the same key, the earlier one has it. */
typedef enum {
    ACTION_NONE,
    ACTION_ACCEPT,
    ACTION_CANCEL,
    ACTION_ERASE,
    ACTION_PAGE_AWAY,

    ACTION_START,
    ACTION_ITEM,
    ACTION_ITEM_END,
    ACTION_LIST,
    ACTION_DIMENSION,
    ACTION_OTHER_BOB,

    ACTION_CLICKER,
    ACTION_OPTION,
    ACTION_OTHER_OPTION,
    ACTION_DIGIT,
    ACTION_ANSWER,

    ACTION_AIM,
    ACTION_AIM_BY_LETTER,
    ACTION_AIM_FINE,
    ACTION_POINT,
    ACTION_PLACE,
    ACTION_TYPE_PLACE,
    ACTION_SNAP,
    ACTION_AIM_OPEN,
    ACTION_AIM_BACK,

    ACTION_RETRY,
    ACTION_UNDO,
    ACTION_REDO,
    ACTION_OTHER_LINE,
    ACTION_COMPARE,
    ACTION_HINT,
    ACTION_FINISH,
    ACTION_PAUSE,
    ACTION_CONTINUE,
    ACTION_STEP,
    ACTION_STRIDE,
    ACTION_ENDS,
    ACTION_JUMP,
    ACTION_PLAY,
    ACTION_SPEED,
    ACTION_TAKE_OVER,
    ACTION_SAVE_AS,
    ACTION_AGAIN,
    ACTION_REPLAY,
    ACTION_NEXT_GAME,
    ACTION_MISTAKE,
    ACTION_REAL_ALICE,
    ACTION_NEXT_PUZZLE,

    ACTION_NEXT,
    ACTION_ONWARD,
    ACTION_BACK,
    ACTION_RESTART,
    ACTION_LAST_STEP,
    ACTION_GO_TO_STEP,
    ACTION_SHORT_ROUTE,
    ACTION_SWEEP,
    ACTION_BEGIN,
    ACTION_REVEAL,
    ACTION_SKIP,
    ACTION_NEXT_QUESTION,
    ACTION_OTHER_ANSWER,
    ACTION_TURN_TEXT,

    ACTION_SHOW_REPLY,
    ACTION_SHOW_MAP,
    ACTION_SHOW_CASES,
    ACTION_SHOW_CONSTRUCTION,
    ACTION_SHOW_OPEN,
    ACTION_SHOW_COVER,

    ACTION_ZOOM,
    ACTION_FIT,
    ACTION_PAN,
    ACTION_EXPORT,
    ACTION_DEPTH,
    ACTION_LAYER,
    ACTION_TURN,
    ACTION_TILT,
    ACTION_SPIN,
    ACTION_OVERVIEW,
    ACTION_SECTION,
    ACTION_AXES,

    ACTION_THEME,
    ACTION_HELP,
    ACTION_LEAVE,

    /* These have no key. Their number is a row of a list, or a place on the timeline. */
    ACTION_PICK_LIST,
    ACTION_PICK_ITEM,
    ACTION_PICK_OPTION,
    ACTION_PICK_STEP,
    ACTION_PICK_CLAIM,
    ACTION_COUNT,
} Action;

/* The parts of the help, a bit each, in their order. */
typedef enum {
    TOPIC_MENU = 1 << 0,
    TOPIC_LESSON = 1 << 1,
    TOPIC_PUZZLE = 1 << 2,
    TOPIC_QUIZ = 1 << 3,
    TOPIC_MARKED_QUIZ = 1 << 4,
    TOPIC_QUESTION = 1 << 5,
    TOPIC_AIM = 1 << 6,
    TOPIC_GAME = 1 << 7,
    TOPIC_WATCH = 1 << 8,
    TOPIC_REPLAY = 1 << 9,
    TOPIC_SHEET = 1 << 10,
    TOPIC_SHOW = 1 << 11,
    TOPIC_VIEW = 1 << 12,
    TOPIC_SPACE = 1 << 13,
    TOPIC_SECTIONS = 1 << 14,
    TOPIC_END = 1 << 15,
} Topic;

/* Where its button stands, on a front end that has buttons. The first four never move. */
typedef enum {
    BUTTON_TOOL,
    BUTTON_BACK,
    BUTTON_AID,
    BUTTON_MAIN,
    BUTTON_FORWARD,
    BUTTON_BACK_AND_FORWARD, /* for its two ways */
    BUTTON_PAD,              /* with those that aim */
    BUTTON_VIEW,             /* on the picture */
    BUTTON_LEAVE,
    BUTTON_RARE, /* never among the tools that are in sight */
} ButtonPlace;

/* Whether a text that is too long for its place is paged first, and which way. */
typedef enum { TURNS_NOT, TURNS_BACK, TURNS_FORWARD, TURNS_BY_WAY } TextTurn;

typedef struct {
    /* An action may have several ways, such as left and right, with a key each: "← →". Its number
     * is then the way, from 0. After a bar come other keys for the same ways. */
    const char *keys;
    const char *label; /* for the key row, and for a button */
    const char *help;
    unsigned topics;
    const char *shown;   /* optional: a shorter name for the keys */
    const char *ways[4]; /* with several ways, their buttons; without these it has none */
    ButtonPlace button;
    TextTurn turns_text;
    bool never_waits; /* it makes sense even while the other player is thinking */
} ActionInfo;

extern const ActionInfo action_table[ACTION_COUNT];

/* The way that this key stands for, or -1. A key is a character, an arrow such as "←", "Enter",
 * "Esc", "Space", "Tab", "Backspace", "PgUp", "PgDn", "Home" or "End". An arrow or Tab may have
 * "Shift+" before it. */
int action_way_of(Action action, const char *key);
/* Its first keys, as a person reads them. With `ways` above 0, only so many. */
Phrase action_keys(Action action, size_t ways);
const char *action_topic_title(Topic topic);

/* Stands for the action in a paragraph. A front end puts its key or its button there. */
typedef struct {
    char text[3];
} Mention;
Mention action_mention(Action action);
