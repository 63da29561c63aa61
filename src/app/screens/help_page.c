#include "app/screens/help_page.h"

static void write_rules(const Space *space, Paragraph *lead)
{
    bool cubes = space && !space_is_round(space);
    const char *noun = cubes ? space_ball_noun(space) : "ball";
    text_append(
        lead->text, sizeof lead->text,
        "Alice shows points. Bob must cover each at once with a%s %s of %s, which never moves. "
        "OPT is the fewest %ss that cover all her points. The ratio is his %ss divided by OPT. "
        "The target is the number of %ss that this Alice plays for.",
        cubes && space->dim == 1 ? "n" : "", noun, cubes ? space_ball_size(space).text : "radius 1",
        noun, noun, noun);
}

static void write_topic(const Host *host, Topic topic, Page *page)
{
    const char *title = action_topic_title(topic);
    for (Action action = 0; action < ACTION_COUNT; action++) {
        if (!(action_table[action].topics & topic) ||
            (action == ACTION_SAVE_AS && !host->typed_path))
            continue;
        page_add_row(page, LIST_KEYS, action_keys(action, 0).text, action_table[action].help)
            ->group = title;
        title = NULL;
    }
}

void help_page_write(const Screen *screen, Page *page)
{
    const Space *space = screen->topics & TOPIC_VIEW ? screen->view->composer.position.space : NULL;
    int dim = space ? space->dim : 0;
    unsigned topics =
        screen->topics | (dim == 3 ? TOPIC_SPACE : 0) | (dim >= 3 ? TOPIC_SECTIONS : 0);
    page_reset(page, PAGE_HELP);
    text_copy(page->title, sizeof page->title, "Help");
    write_rules(space, &page->lead);
    for (unsigned topic = 1; topic < TOPIC_END; topic *= 2)
        if (topics & topic)
            write_topic(screen->view->context->host, topic, page);
}
