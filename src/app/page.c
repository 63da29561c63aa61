#include "app/page.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/must_allocate.h"

void page_reset(Page *page, PageKind kind)
{
    page->kind = kind;
    page->title[0] = page->progress[0] = page->link[0] = page->file.text[0] = '\0';
    page->lead = page->notice = (Paragraph){0};
    page->view_note = (Paragraph){.tone = TONE_QUIET};
    page->text.count = page->notes.count = page->status.count = page->offers.count = 0;
    page->options_at = page->timeline_at = page->timeline_of = 0;
    page->has_picture = false;
    page->view_name = page->footnote = "";
    page->prompt = NULL;
    for (List *list = page->lists; list < page->lists + LIST_COUNT; list++)
        *list = (List){.rows = list->rows, .capacity = list->capacity};
}

void page_free(Page *page)
{
    for (int i = 0; i < LIST_COUNT; i++)
        free(page->lists[i].rows);
}

Row *page_add_row(Page *page, ListKind list, const char *name, const char *text)
{
    List *rows = &page->lists[list];
    MUST_RESERVE(rows->rows, rows->capacity, rows->count + 1);
    Row *row = &rows->rows[rows->count++];
    *row = (Row){0};
    text_copy_clean(row->name, sizeof row->name, name);
    text_copy_clean(row->text, sizeof row->text, text);
    return row;
}

void page_link(Page *page, const char *key, const char *format, ...)
{
    char value[PAGE_LINK_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(value, sizeof value, format, arguments);
    va_end(arguments);
    text_append(page->link, sizeof page->link, "%c%s=", strchr(page->link, '?') ? '&' : '?', key);
    for (const char *at = value; *at; at++) {
        bool plain = isalnum(*at & 0xFF) || strchr("-._/@", *at);
        text_append(page->link, sizeof page->link, plain ? "%c" : "%%%02X", *at & 0xFF);
    }
}

const Offer *offers_find(const Offers *offers, Action action)
{
    for (size_t i = 0; i < offers->count; i++)
        if (offers->items[i].action == action)
            return &offers->items[i];
    return NULL;
}

Offer *offers_allow(Offers *offers, Action action, bool listed)
{
    const Offer *known = offers_find(offers, action);
    Offer *offer = &offers->items[known ? (size_t)(known - offers->items) : offers->count++];
    if (!known)
        *offer = (Offer){action, action_table[action].label, .listed = listed};
    return offer;
}

Offer *offers_list(Offers *offers, Action action, const char *label)
{
    Offer *offer = offers_allow(offers, action, true);
    offer->label = label ? label : offer->label;
    return offer;
}

void offers_switch(Offers *offers, Action action, bool listed, bool is_on)
{
    Offer *offer = offers_allow(offers, action, listed);
    offer->is_switch = true;
    offer->is_on = is_on;
}
