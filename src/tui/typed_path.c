#include "tui/typed_path.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bool typed_path_read(const char *text, char path[PATH_MAX], Error *error)
{
    text += strspn(text, " ");
    int length = (int)strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    if (length == 0)
        return FAIL(error, "type the name of a new file");

    bool at_home = text_starts_with(text, "~/");
    const char *home = at_home ? getenv("HOME") : "";
    if (at_home && (!home || !home[0]))
        return FAIL(error, "~ stands for nothing, since HOME is not set");
    if (snprintf(path, PATH_MAX, "%s%.*s", home, length - at_home, text + at_home) >= PATH_MAX)
        return FAIL(error, "that name is too long");
    struct stat status;
    return lstat(path, &status) != 0 || FAIL(error, "%s already exists; type another name", path);
}
