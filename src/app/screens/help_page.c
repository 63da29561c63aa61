#include "app/screens/help_page.h"

static const char rules[] =
    "Alice shows points. Bob must cover each at once with a ball of radius 1, which never moves. "
    "OPT is the fewest balls that cover all her points. The ratio is his balls divided by OPT. "
    "The target is the number of balls that this Alice plays for.";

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
    text_copy(page->lead.text, sizeof page->lead.text, rules);
    for (unsigned topic = 1; topic < TOPIC_END; topic *= 2)
        if (topics & topic)
            write_topic(screen->view->context->host, topic, page);
}
