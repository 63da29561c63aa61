/* What a screen is to the application, and what the application does for a screen. */
#pragma once

#include "app/page.h"
#include "app/surface.h"
#include "app/view/game_view.h"
#include "picture/draw/camera.h"

typedef struct App App;
typedef struct Screen Screen;

typedef struct {
    /* Optional. Lets time pass, and returns the seconds until it next needs to, or INFINITY. */
    double (*update)(Screen *screen);
    /* Only what it offers reaches act(), besides the ACTION_PICK_ ones. */
    void (*offer)(Screen *screen, Offers *offers);
    /* False leaves the action to the aim, the view and the application. */
    bool (*act)(Screen *screen, Action action, size_t number);
    /* Starts with page_reset(). */
    void (*describe)(Screen *screen, Page *page);
    /* With an aim: it has moved, or the person has chosen it. */
    void (*aimed)(Screen *screen, bool chosen);
    /* Optional. Whether this action, and all input after it, must be kept for later. */
    bool (*must_wait)(Screen *screen, Action action);
    /* Optional. The screen on top of it has gone. */
    void (*resume)(Screen *screen);
    /* Optional. What a person may download: the file that the page names. */
    bool (*print)(Screen *screen, FILE *stream, Error *error);
    /* Frees all but the screen itself. */
    void (*close)(Screen *screen);
} ScreenType;

/* What the pointer's button is doing. */
typedef enum {
    GRIP_NONE,
    GRIP_ON_AIM,    /* it went down on the aim and has not left it, so letting go places */
    GRIP_AIMING,    /* it drags the aim */
    GRIP_UNDECIDED, /* it has not moved yet, so this may be a click */
    GRIP_VIEW,      /* it turns or moves the view */
} Grip;

/* Whether the aim follows a pointer that only hovers. */
typedef enum {
    HOVER_READY,
    HOVER_FOLLOWING,
    HOVER_PINNED, /* the person has aimed on purpose */
} Hover;

/* One action, in one way, that comes again and again. */
typedef struct {
    size_t way, repeats;
    double last, since; /* when it last came; and when it began to repeat, if it has */
} Repetition;

/* The first member of each screen's own structure. */
struct Screen {
    const ScreenType *type;
    App *app;
    GameView *view;
    const Scene *scene; /* optional: a complete picture, in place of the view's */
    unsigned topics;    /* of its help */
    bool may_hang;      /* a wait may last for ever, so leaving overtakes the input that is kept */
    Camera camera;
    Surface surface; /* as last drawn */
    Grip grip;
    Vec2 gripped; /* where the pointer last was, on the surface */
    Vec2 finger_to_aim;
    Hover hover;
    Repetition stepping;
    Coord before_preview[MAX_DIM]; /* the aim, before typing or hovering moved it */
    const char *origin_key;        /* the part of its link that says where its file is from */
    Phrase origin;
};

/* `size` is that of the screen's own structure, which starts as all zero. */
void *screen_new(size_t size, const ScreenType *type, App *app, GameView *view, unsigned topics);
void screen_set_origin(Screen *screen, const char *key, const char *value);
/* Draws its view, which the words about that need first, and says on the page what it shows. */
void screen_compose(Screen *screen, Page *page);

typedef struct {
    const char *label;
    /* After a false the prompt stays open, with the error above it. */
    bool (*accept)(Screen *screen, const char *text, Error *error);
    /* Optional: after each change. Cancelling empties the text, which takes a preview back. */
    void (*preview)(Screen *screen, const char *text);
} PromptRequest;

typedef struct {
    char key[16];  /* or else: */
    Action action; /* with its number, or for ACTION_POINT with the pointer */
    size_t number;
    Pointer pointer;
} AppInput;

/* Only app.c and screen.c look inside. */
struct App {
    SessionContext context;
    Screen *stack[4], *incoming;
    size_t depth;
    bool leaving, helping;
    AppInput *held; /* oldest first */
    size_t held_count, held_capacity;
    double last_taken;
    Action acting, to_confirm;
    PromptRequest request;
    Prompt prompt;
    Paragraph notice;
    Page page;
    bool failed;
    Error failure;
};

SessionContext *app_context(App *app);
/* Leaves the top screen for this one; or, if that is NULL, stays and shows why. */
void app_switch(App *app, Screen *screen, const Error *error);
void app_leave(App *app);
/* Both stay until the next input. */
void app_tell(App *app, const char *format, ...) PRINTF_LIKE(2);
void app_warn(App *app, const Error *error);
void app_ask(App *app, const PromptRequest *request, const char *suggestion);
/* The text on show is another one, and not the same with other numbers. */
void app_start_text(App *app);
/* True if the last action was this one too, and was then told false: for "do it again to confirm".
 */
bool app_confirm(App *app);
/* Something was lost, which the exit status must tell. */
void app_fail(App *app, const Error *error);
