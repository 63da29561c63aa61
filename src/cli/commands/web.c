/* unitcover web: the whole game as one web page. The page is made when the program is built. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/assets.h"
#include "base/must_allocate.h"
#include "base/output_file.h"
#include "cli/commands/homework_option.h"
#include "cli/commands/lesson_operand.h"
#include "engine/record/reader.h"

/* The page opens at what this element holds: "link:" and a link, or "file:" and base64. */
#define OPENING_START "<script type=\"text/plain\" id=\"opening\">"
#define OPENING_END "</script>"

enum { MOST_MIB = 8 };

/* Its first row is empty in a program that was built without the page. */
extern const Asset web_page[];

typedef struct {
    const char *lesson; /* the name of a built-in one */
    const char *path;
    HomeworkFile *homework;
} Opening;

static void print_base64(FILE *from, FILE *to)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (;;) {
        unsigned char bytes[3] = {0};
        size_t count = fread(bytes, 1, sizeof bytes, from);
        if (count == 0)
            return;
        unsigned bits = bytes[0] << 16 | bytes[1] << 8 | bytes[2];
        for (size_t i = 0; i < 4; i++)
            putc(i <= count ? digits[bits >> (18 - 6 * i) & 63] : '=', to);
    }
}

static void print_homework(const HomeworkFile *homework, FILE *out)
{
    char *text = homework_file_text(homework);
    FILE *stream = must_have(fmemopen(text, strlen(text), "r"));
    fputs("file:", out);
    print_base64(stream, out);
    fclose(stream);
    free(text);
}

static bool print_opening(const Opening *opening, FILE *out, Error *error)
{
    if (opening->lesson)
        fprintf(out, "link:lesson?name=%s", opening->lesson);
    if (opening->homework)
        print_homework(opening->homework, out);
    if (!opening->path)
        return true;
    FILE *in = fopen(opening->path, "re");
    if (in) {
        fputs("file:", out);
        print_base64(in, out);
    }
    bool read = (in && !ferror(in)) || FAIL(error, "%s: %s", opening->path, strerror(errno));
    if (in)
        fclose(in);
    return read;
}

static bool write_page(const Arguments *arguments, const Opening *opening, Error *error)
{
    const char *page = web_page->text;
    const char *rest = strstr(page, OPENING_START OPENING_END) + strlen(OPENING_START);
    OutputFile file;
    command_interruption();
    if (!output_file_open(&file, arguments->output, arguments->force, error))
        return false;
    fwrite(page, 1, rest - page, file.stream);
    if (!print_opening(opening, file.stream, error)) {
        output_file_discard(&file);
        return false;
    }
    fputs(rest, file.stream);
    return output_file_commit(&file, error);
}

/* A file is read twice: to check it, and to copy it. Its reader reports one that is missing. */
static bool can_be_built_in(const char *path, Error *error)
{
    struct stat status;
    if (stat(path, &status) != 0 || S_ISDIR(status.st_mode))
        return true;
    if (!S_ISREG(status.st_mode))
        return FAIL(error, "%s: only an ordinary file can be built into a page", path);
    return status.st_size <= MOST_MIB << 20 ||
           FAIL(error, "%s: a page can hold a file of at most %d MiB", path, MOST_MIB);
}

static Status check_game(const char *path)
{
    Error error;
    Record record;
    bool valid = record_load(path, &record, &error);
    record_clear(&record);
    if (valid)
        return STATUS_DONE;
    error_prefix(&error, "%s", path);
    return command_fail(STATUS_FAILED, &error);
}

static Status choose_opening(const Arguments *arguments, Opening *opening)
{
    const char *game = arguments->operands.count ? arguments->operands.items[0] : NULL;
    const char *name = VALUE(arguments, LESSON).text;
    *opening = name && asset_find("lessons", name) ? (Opening){.lesson = name}
                                                   : (Opening){.path = name ? name : game};
    Error error;
    if (opening->path && !can_be_built_in(opening->path, &error))
        return command_fail(STATUS_FAILED, &error);
    if (!name)
        return game ? check_game(game) : homework_option_read(arguments, &opening->homework);
    Lesson *lesson;
    Status status = lesson_operand_read(name, &lesson);
    lesson_free(lesson);
    return status;
}

static bool check_call(const Arguments *arguments, Error *error)
{
    if (!arguments->output)
        return FAIL(error, "web needs a file to write, such as -o unitcover.html");
    const char *ending = strrchr(arguments->output, '.');
    if (!ending || (strcasecmp(ending, ".html") != 0 && strcasecmp(ending, ".htm") != 0))
        return FAIL(error, "the name of the page must end in .html, or no browser will open it");
    return !arguments->operands.count ||
           !(arguments->given & (OPTION(LESSON) | OPTION(HOMEWORK))) ||
           FAIL(error, "a page opens at a game or at a %s, not at both",
                GIVEN(arguments, LESSON) ? "lesson" : "homework");
}

static Status run_web(const Arguments *arguments)
{
    Error error;
    if (!check_call(arguments, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    Opening opening;
    Status status = choose_opening(arguments, &opening);
    if (status != STATUS_DONE)
        return status;
    if (!web_page->text)
        error_set(&error, "this unitcover was built without the web page. In its source folder, "
                          "run 'scripts/run web -o FILE.html', or install it with -Dweb=true");
    bool written = web_page->text && write_page(arguments, &opening, &error);
    homework_file_free(opening.homework);
    return written ? STATUS_DONE : command_fail(STATUS_FAILED, &error);
}

const Command web_command = {
    .name = "web",
    .operands = "[GAME]",
    .most_operands = 1,
    .summary = "write the whole game as one web page, which needs no install",
    .about =
        "The page is this program in a browser, on a computer, a tablet or a phone. Put it on "
        "a course site, or mail it. It uses no network.\n\n"
        "It opens at the menu, or at the recorded game or the lesson that you name. --lesson "
        "takes a built-in lesson or a file. A file is checked, and built into the page. "
        "With --homework, the page asks for the student's ID, and ends with the file to hand in.",
    .examples = "unitcover web -o unitcover.html\n"
                "unitcover web -o planar.html --lesson planar\n"
                "unitcover web -o homework.html --homework plane\n",
    .options = OPTION(OUTPUT) | OPTION(LESSON) | OPTION(HOMEWORK) | OPTION(FORCE),
    .run = run_web,
};
