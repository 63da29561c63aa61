#include "engine/bob/bot/start_fault.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/array.h"

#define FOUND(error, ...) (error_set(error, "the bot cannot start: " __VA_ARGS__), true)

enum { WORD_SIZE = 256 };

/* Copies the next word without its quotes, and returns the rest of the command. */
static const char *take_word(const char *command, char word[WORD_SIZE])
{
    size_t length = 0;
    char quote = '\0';
    for (command += strspn(command, " \t"); *command && length < WORD_SIZE - 1; command++) {
        if (!quote && strchr(" \t\n;&|<>()", *command))
            break;
        if (quote ? *command == quote : *command == '"' || *command == '\'')
            quote = (char)(quote ? '\0' : *command);
        else
            word[length++] = *command;
    }
    word[length] = '\0';
    return command;
}

static bool ends_with(const char *text, const char *ending)
{
    size_t length = strlen(text), wanted = strlen(ending);
    return length >= wanted && strcmp(text + length - wanted, ending) == 0;
}

/* The start of a regular file, padded with NULs. */
static bool read_start(const char *path, char start[WORD_SIZE])
{
    memset(start, 0, WORD_SIZE);
    struct stat status;
    int file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? open(path, O_RDONLY) : -1;
    if (file < 0)
        return false;
    bool was_read = read(file, start, WORD_SIZE - 1) >= 0;
    close(file);
    return was_read;
}

static bool has_windows_line_end(const char *path, const char *start, Error *error)
{
    return start[strcspn(start, "\r\n")] == '\r' &&
           FOUND(error,
                 "the first line of %s has a Windows line end (CR LF); save the file with "
                 "Unix line ends (LF)",
                 path);
}

static bool needs_compiler(const char *path, Error *error)
{
    static const char *const endings[] = {".c", ".cc", ".cpp", ".cs", ".go", ".java", ".rs"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (ends_with(path, endings[i]))
            return FOUND(error, "%s is source code; compile it, and name the program", path);
    return false;
}

static bool lacks_interpreter(const char *path, const char *start, const char *complaint,
                              Error *error)
{
    char name[WORD_SIZE];
    const char *rest = take_word(start + strlen("#!"), name);
    bool missing = access(name, X_OK) != 0;
    if (!missing && ends_with(name, "/env")) {
        take_word(rest, name);
        missing = strstr(complaint, "env: ") && strstr(complaint, name);
    }
    return missing &&
           FOUND(error, "the first line of %s asks for '%s', which is not installed", path, name);
}

static bool fault_of_file(const char *path, const char *complaint, Error *error)
{
    char start[WORD_SIZE];
    struct stat status;
    if (stat(path, &status) != 0)
        return strstr(complaint, path) && FOUND(error, "there is no file %s", path);
    if (S_ISDIR(status.st_mode))
        return FOUND(error, "%s is a folder", path);
    if (!read_start(path, start))
        return false;
    bool names_interpreter = text_starts_with(start, "#!");
    if (!names_interpreter && needs_compiler(path, error))
        return true;
    if (access(path, X_OK) != 0)
        return FOUND(error,
                     "%s is not executable; use chmod +x, or name its interpreter, as in "
                     "'exec:python3 my_bob.py'",
                     path);
    if (names_interpreter)
        return has_windows_line_end(path, start, error) ||
               lacks_interpreter(path, start, complaint, error);
    if (text_starts_with(start, "\xEF\xBB\xBF#!"))
        return FOUND(error, "%s has a byte order mark before its #!; save it without one", path);
    if (strstr(complaint, "Exec format") || strstr(complaint, "cannot execute binary"))
        return FOUND(error, "%s is a program for another system; compile it on this one", path);
    /* The shell takes any other text for a shell script. */
    bool is_text = strchr(start, '\n') && start[0] != '\x7F';
    return is_text && strchr(strrchr(path, '/'), '.') && !ends_with(path, "sh") &&
           FOUND(error,
                 "%s does not begin with a #! line; add one, or name its interpreter, as "
                 "in 'exec:python3 my_bob.py'",
                 path);
}

static bool fault_of_name(const char *name, const char *complaint, Error *error)
{
    char shell_says[WORD_SIZE + 4];
    snprintf(shell_says, sizeof shell_says, ": %s: ", name);
    if (!strstr(complaint, shell_says) || !ends_with(complaint, "not found"))
        return false;
    if (access(name, F_OK) == 0)
        return needs_compiler(name, error) ||
               FOUND(error, "a program in this folder needs ./ before its name, as in ./%s", name);
    return FOUND(error, "the command '%s' is not installed, or not on your PATH%s", name,
                 strcmp(name, "python") == 0 ? "; try python3" : "");
}

bool start_fault_find(const char *command, const char *complaint, Error *error)
{
    char word[WORD_SIZE], start[WORD_SIZE];
    do
        command = take_word(command, word);
    while (word[strcspn(word, "=/")] == '='); /* NAME=value */
    if (strchr(word, '/') ? fault_of_file(word, complaint, error)
                          : fault_of_name(word, complaint, error))
        return true;
    /* Other interpreters accept Windows line ends. */
    bool is_shell = strcmp(word, "sh") == 0 || strcmp(word, "bash") == 0;
    take_word(command, word);
    return is_shell && read_start(word, start) && has_windows_line_end(word, start, error);
}
