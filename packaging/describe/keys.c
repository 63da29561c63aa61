#include <stdio.h>

#include "app/action.h"
#include "describe.h"

/* Topic 0 stands for the actions that have several. */
static void put_topic(unsigned topic, const char *title)
{
    for (Action action = 0; action < ACTION_COUNT; action++) {
        unsigned topics = action_table[action].topics;
        if (topic ? topics != topic : !(topics & (topics - 1)))
            continue;
        printf("|%s|`%s`|%s|\n", title, action_keys(action, 0).text, action_table[action].help);
        title = "";
    }
}

void describe_keys(void)
{
    puts("Where | Key | What it does\n--- | --- | ---");
    for (unsigned topic = 1; topic < TOPIC_END; topic *= 2)
        put_topic(topic, action_topic_title(topic));
    put_topic(0, "Several screens");
}
