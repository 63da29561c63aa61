#include <stdio.h>

#include "app/action.h"
#include "describe.h"

/* An action of several topics stands under the first. */
void describe_keys(void)
{
    puts("Where | Key | What it does\n--- | --- | ---");
    for (unsigned topic = 1; topic < TOPIC_END; topic *= 2) {
        const char *title = action_topic_title(topic);
        for (Action action = 0; action < ACTION_COUNT; action++) {
            unsigned topics = action_table[action].topics;
            if (!(topics & topic) || topics & (topic - 1))
                continue;
            printf("|%s|`%s`|%s|\n", title, action_keys(action, 0).text, action_table[action].help);
            title = "";
        }
    }
}
