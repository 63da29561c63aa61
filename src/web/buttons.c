#include "web/buttons.h"

#include <string.h>

#include "base/array.h"
#include "web/html.h"

static Phrase key_of(Action action, size_t way)
{
    const char *keys = action_table[action].keys;
    for (; way > 0; way--)
        keys += strcspn(keys, " ") + 1;
    return text_phrase("%.*s", (int)strcspn(keys, " "), keys);
}

static size_t count_buttons(const Offer *offer)
{
    const ActionInfo *info = &action_table[offer->action];
    size_t count = 0;
    while (count < COUNT_OF(info->ways) && info->ways[count])
        count++;
    const char *second = strchr(info->keys, ' ');
    bool single = !second || second[1] == '|';
    return offer->refused ? 0 : count ? count : single && offer->label;
}

/* Where room is short, a key that is a symbol is the whole face of the button. */
static void put_button(FILE *out, const Offer *offer, size_t way)
{
    const ActionInfo *info = &action_table[offer->action];
    const char *label = info->ways[way] ? info->ways[way] : offer->label;
    bool fine = offer->action == ACTION_AIM_FINE, arrow = fine || offer->action == ACTION_AIM;
    Phrase key = key_of(fine ? ACTION_AIM : offer->action, way);
    fprintf(out, "<button data-action=\"%d\" data-way=\"%zu\"", offer->action, way);
    if (offer->is_switch)
        fprintf(out, " aria-pressed=\"%s\"", offer->is_on ? "true" : "false");
    if (arrow || offer->action == ACTION_ZOOM) {
        fprintf(out, " class=\"symbol%s\" aria-label=\"%s\">%s</button>",
                fine    ? " fine"
                : arrow ? " coarse"
                        : "",
                label, *key.text == '-' ? "−" : key.text);
        return;
    }
    fputs("><span>", out);
    html_text(out, label);
    fputs("</span><kbd aria-hidden=\"true\">", out);
    html_text(out, key.text);
    fputs("</kbd></button>", out);
}

static bool stands_at(const Offer *offer, ButtonPlace place)
{
    ButtonPlace own = action_table[offer->action].button;
    bool both = own == BUTTON_BACK_AND_FORWARD && (place == BUTTON_BACK || place == BUTTON_FORWARD);
    return count_buttons(offer) > 0 && (own == place || both);
}

/* One of the four fixed places goes to the latest action of those that are listed, or else of all.
 */
static const Offer *holder_of(const Offers *offers, ButtonPlace place)
{
    const Offer *best = NULL;
    for (const Offer *offer = offers->items; offer < offers->items + offers->count; offer++)
        if (stands_at(offer, place) &&
            (!best ||
             (offer->listed == best->listed ? offer->action > best->action : offer->listed)))
            best = offer;
    return best;
}

static void send_fixed(const Offers *offers, ButtonPlace place, const char *name)
{
    const Offer *offer = holder_of(offers, place);
    FILE *out = html_begin();
    if (offer)
        put_button(out, offer, place == BUTTON_FORWARD && stands_at(offer, BUTTON_BACK));
    html_send(name);
}

/* One that has lost its fixed place to another becomes a tool. */
static ButtonPlace place_of(const Offers *offers, const Offer *offer)
{
    ButtonPlace own = action_table[offer->action].button;
    if (own == BUTTON_RARE)
        return BUTTON_TOOL;
    if (own == BUTTON_TOOL || own > BUTTON_BACK_AND_FORWARD)
        return own;
    return holder_of(offers, own == BUTTON_BACK_AND_FORWARD ? BUTTON_FORWARD : own) == offer
               ? own
               : BUTTON_TOOL;
}

typedef enum { ALL_OFFERS, LISTED_OFFERS, OTHER_OFFERS } Selection;

static void send_group(const Offers *offers, ButtonPlace place, Selection which, const char *name)
{
    FILE *out = html_begin();
    for (const Offer *offer = offers->items; offer < offers->items + offers->count; offer++) {
        bool in_sight = offer->listed && action_table[offer->action].button != BUTTON_RARE;
        bool wanted = which == ALL_OFFERS || in_sight == (which == LISTED_OFFERS);
        for (size_t way = 0;
             wanted && place_of(offers, offer) == place && way < count_buttons(offer); way++)
            put_button(out, offer, way);
    }
    html_send(name);
}

void buttons_send(const Page *page)
{
    const Offers *offers = &page->offers;
    send_fixed(offers, BUTTON_BACK, "back");
    send_fixed(offers, BUTTON_AID, "aid");
    send_fixed(offers, BUTTON_MAIN, "main");
    send_fixed(offers, BUTTON_FORWARD, "forward");
    send_group(offers, BUTTON_PAD, ALL_OFFERS, "arrows");
    send_group(offers, BUTTON_VIEW, ALL_OFFERS, "zoom");
    send_group(offers, BUTTON_LEAVE, ALL_OFFERS, "leave");
    send_group(offers, BUTTON_TOOL, LISTED_OFFERS, "tools");
    send_group(offers, BUTTON_TOOL, OTHER_OFFERS, "other-tools");
}
