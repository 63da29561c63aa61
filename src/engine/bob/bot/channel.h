/* Lines to and from a bot, under a time limit. A failure says what the bot most likely did wrong,
 * and after one the channel is only to be closed. */
#pragma once

#include "engine/bob/bob.h"

typedef struct Channel Channel;

/* Starts the command in that player's name, and tells it the game. */
Channel *channel_open(const Settings *settings, Side side, const BobOptions *options, Error *error);
void channel_close(Channel *channel);

/* The text may stay in a buffer until a response is next awaited. */
bool channel_send(Channel *channel, const char *text, Error *error);
/* The same for a line with a word and coordinates. */
bool channel_send_place(Channel *channel, const char *word, const Space *space, const Coord *place,
                        Error *error);
/* The next line that is not blank, without its ending; it lasts until the next call. */
const char *channel_receive(Channel *channel, Error *error);
/* Whether a further line has come, or comes in a moment. */
bool channel_has_more(Channel *channel);
/* Sends what is left, closes the bot's input and gives it a moment to exit. Returns the first line
 * that nobody has received, or NULL. */
const char *channel_finish(Channel *channel);
