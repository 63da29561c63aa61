#include "course/mark/sender.h"

#include <string.h>

#include "base/text.h"

#define DIGITS "0123456789"
#define MOODLE_SIGN "_assignsubmission_"
#define BLACKBOARD_SIGN "_attempt_"
#define BLACKBOARD_TIME "2026-03-02-10-15-00"

static void set_text(char *text, const char *start, const char *end)
{
    *text = '\0';
    text_append(text, SENDER_TEXT_SIZE, "%.*s", (int)(end - start), start);
}

static const char *after(const char *text, const char *start)
{
    return text_starts_with(text, start) ? text + strlen(start) : text;
}

static bool read_blackboard(const char *name, Sender *sender)
{
    const char *sign = strstr(name, BLACKBOARD_SIGN), *title_end = strchr(name, '_');
    const char *time = sign ? after(sign, BLACKBOARD_SIGN) : "";
    if (title_end == sign || strspn(time, DIGITS "-") != strlen(BLACKBOARD_TIME))
        return false;
    *sender = (Sender){.system = SENDER_BLACKBOARD,
                       .is_note = strcmp(time + strlen(BLACKBOARD_TIME), ".txt") == 0};
    set_text(sender->id, title_end + 1, sign);
    return true;
}

static bool read_canvas(const char *name, Sender *sender)
{
    const char *start = after(name, "LATE_"), *name_end = start + strcspn(start, "_");
    const char *id = after(after(name_end, "_LATE"), "_late");
    bool anonymous = text_starts_with(start, "anon_");
    if (*id++ != '_' || name_end == start)
        return false;
    const char *rest = id + (anonymous ? strcspn(id, "_") : strspn(id, DIGITS));
    if (rest == id || *rest != '_')
        return false;
    size_t file_digits = strspn(rest + 1, DIGITS);
    bool is_note = strcmp(rest, "_text.html") == 0 || strcmp(rest, "_link.html") == 0;
    if (!is_note && (file_digits < 3 || rest[1 + file_digits] != '_'))
        return false;
    *sender = (Sender){.system = anonymous ? SENDER_CANVAS_ANONYMOUS : SENDER_CANVAS,
                       .late = start != name || id != name_end + 1,
                       .is_note = is_note};
    set_text(sender->name, start, anonymous ? start : name_end);
    set_text(sender->id, id, rest);
    return true;
}

/* `name` is what comes before Moodle's sign, and `kind` what comes after it. */
static void read_moodle(const char *name, const char *kind, Sender *sender)
{
    const char *gap = strrchr(name, '_');
    if (!gap || gap == name || !gap[1] || gap[1 + strspn(gap + 1, DIGITS)])
        return;
    *sender = (Sender){.system = SENDER_MOODLE, .is_note = text_starts_with(kind, "onlinetext")};
    set_text(sender->name, name, gap);
    text_copy(sender->id, sizeof sender->id, gap + 1);
}

Sender sender_of(const char *path)
{
    Sender sender = {.system = SENDER_UNKNOWN};
    for (const char *part = path; *part && !sender.system; part += strcspn(part, "/")) {
        part += strspn(part, "/");
        char name[1024] = "";
        text_append(name, sizeof name, "%.*s", (int)strcspn(part, "/"), part);
        /* A student may have put one system's sign into the name that follows another's. */
        char *sign = strstr(name, MOODLE_SIGN);
        if (sign)
            *sign = '\0';
        bool is_file = !strchr(part, '/');
        if (!read_blackboard(name, &sender) && !(is_file && read_canvas(name, &sender)) && sign)
            read_moodle(name, sign + strlen(MOODLE_SIGN), &sender);
    }
    return sender;
}

/* Its first line is "Name: Ada Lovelace (ada7)", with the first word in the course's language. */
void sender_read_receipt(Sender *sender, const char *text)
{
    Phrase line = text_phrase("%.*s", (int)strcspn(text, "\r\n"), text);
    const char *name = strstr(line.text, ": "), *open = strrchr(line.text, '(');
    const char *close = open ? strchr(open, ')') : NULL;
    if (!name || !close || open < name + 3)
        return;
    size_t length = (size_t)(close - open - 1), whole = strlen(sender->id);
    if (length == 0 || length > whole || memcmp(sender->id + whole - length, open + 1, length) != 0)
        return;
    set_text(sender->id, open + 1, close);
    set_text(sender->name, name + 2, open - 1);
}
