#include "export/class_report.h"

#include <stdlib.h>
#include <string.h>

#include "app/session/quiz_session.h"
#include "base/assets.h"
#include "base/must_allocate.h"
#include "base/output_file.h"
#include "course/lesson/idea.h"
#include "export/deck.h"
#include "export/figure_page.h"
#include "export/svg_device.h"
#include "picture/draw/painter.h"

#define MOST_BARS 21
#define MOST_PICTURES 12
#define MOST_MISTAKES 8 /* kinds, for one idea */
#define LABEL_ROOM 16.0

/* One kind of mistake, and the first answer that makes it. */
typedef struct {
    const FileMark *mark;
    const TaskMark *task;
    size_t count;
} Mistake;

typedef struct {
    const TaskMark *first;
    size_t order; /* of its first question */
    size_t answers, right, skipped;
    Mistake mistakes[MOST_MISTAKES];
    const Mistake *typical; /* NULL if the idea gets no picture */
    Idea idea;
} IdeaTally;

typedef struct {
    FILE *out;
    const Assignment *assignment;
    IdeaTally *tallies;
    size_t count, capacity;
    SvgDevice svg; /* one for all the pictures, so that their gradients have different ids */
    QuizItem item;
    Attempt attempt;
    Slide slide;
} ClassReport;

static bool same_text(const char *a, const char *b)
{
    return a == b || (a && b && strcmp(a, b) == 0);
}

static void count_task(ClassReport *report, const FileMark *mark, const TaskMark *task)
{
    size_t i = 0;
    while (i < report->count && !(same_text(report->tallies[i].first->lesson, task->lesson) &&
                                  same_text(report->tallies[i].first->idea.text, task->idea.text)))
        i++;
    MUST_RESERVE(report->tallies, report->capacity, i + 1);
    if (i == report->count)
        report->tallies[report->count++] = (IdeaTally){.first = task, .order = i};
    IdeaTally *tally = &report->tallies[i];
    tally->answers++;
    tally->right += task->right;
    tally->skipped += !task->right && !task->mistake;
    for (size_t k = 0; (task->answer || task->game) && k < MOST_MISTAKES; k++) {
        Mistake *mistake = &tally->mistakes[k];
        if (!mistake->task)
            *mistake = (Mistake){mark, task, 0};
        if (same_text(mistake->task->mistake, task->mistake)) {
            mistake->count++;
            return;
        }
    }
}

static int compare_success(const void *a, const void *b)
{
    const IdeaTally *first = a, *second = b;
    size_t left = first->right * second->answers, right = second->right * first->answers;
    return left != right ? (left < right ? -1 : 1) : (int)first->order - (int)second->order;
}

/* The hardest idea comes first. */
static void count_ideas(ClassReport *report, const Students *students)
{
    for (size_t i = 0; i < students->count; i++)
        for (size_t k = 0; k < students->items[i].counted->task_count; k++)
            count_task(report, students->items[i].counted, &students->items[i].counted->tasks[k]);
    if (report->count)
        qsort(report->tallies, report->count, sizeof *report->tallies, compare_success);
    for (size_t i = 0, pictures = 0; i < report->count; i++) {
        IdeaTally *tally = &report->tallies[i];
        for (size_t k = 0; pictures < MOST_PICTURES && k < MOST_MISTAKES; k++)
            if (tally->mistakes[k].count > (tally->typical ? tally->typical->count : 0))
                tally->typical = &tally->mistakes[k];
        pictures += tally->typical != NULL;
        if (!idea_find(tally->first->lesson, tally->first->idea.text, &tally->idea))
            tally->idea = (Idea){
                .title = text_phrase("%s%s", tally->first->lesson ? "" : "The game against Alice ",
                                     tally->first->idea.text)};
    }
}

static size_t percent(size_t part, size_t whole)
{
    return whole ? (100 * part + whole / 2) / whole : 0;
}

static void put(const ClassReport *report, const char *before, const char *text, const char *after)
{
    fputs(before, report->out);
    deck_html_put_text(report->out, typeset_text(text, TEXT_CAPTION, 0));
    fputs(after, report->out);
}

static Phrase assignment_phrase(const Assignment *assignment)
{
    if (assignment->sets_quiz)
        return quiz_terms_phrase(&assignment->quiz);
    Phrase phrase = assignment->alice
                        ? text_phrase("A game against Alice %s", assignment->alice->name)
                        : (Phrase){"The homework"};
    if (assignment->most_balls)
        text_append(phrase.text, sizeof phrase.text, ", in which Bob pays at most %zu",
                    assignment->most_balls);
    return phrase;
}

/* A bar is one score, or for a long quiz a tenth of the marks. */
static void put_spread(const ClassReport *report, const Students *students)
{
    size_t most = students->usual_max_score, last = most < MOST_BARS ? most : 10;
    size_t bars[MOST_BARS] = {0}, count = 0, tallest = 0;
    double sum = 0;
    for (const Student *student = students->items; student < students->items + students->count;
         student++) {
        /* A stray file that is no one's is not a student. */
        if (!*student->who.id && !student->counted->kind)
            continue;
        size_t height = ++bars[student->counted->score * last / student->max_score];
        tallest = height > tallest ? height : tallest;
        sum += (double)(student->counted->score * most) / (double)student->max_score;
        count++;
    }
    put(report, "<section class=\"spread\">\n<header><h1>How the class did</h1><p>",
        assignment_phrase(report->assignment).text, "</p></header>\n");
    fprintf(
        report->out,
        "<ul><li><b>%zu</b> student%s</li><li><b>%.1f</b> of %zu on average</li>"
        "<li><b>%zu</b> with full marks</li></ul>\n<ol aria-label=\"Students with each mark\">\n",
        count, text_plural(count), count ? sum / (double)count : 0, most, bars[last]);
    for (size_t i = 0; i <= last; i++)
        fprintf(report->out, "<li><b style=\"--share:%zu\">%zu</b> <span>%zu%s</span></li>\n",
                percent(bars[i], tallest), bars[i], last == most ? i : 10 * i,
                last == most ? ""
                : i < last   ? "%+"
                             : "%");
    fputs("</ol>\n<footer>The number of students with each mark</footer>\n</section>\n",
          report->out);
}

static void put_step(const ClassReport *report, const Idea *idea)
{
    if (idea->lesson) {
        fprintf(report->out, "Lesson <b>%s</b>, step %zu: ", idea->lesson, idea->step);
        put(report, "", idea->heading.text, "");
    }
}

static void put_ideas(const ClassReport *report)
{
    fputs("<section class=\"ideas\">\n<header><h2>Right answers for each idea</h2>"
          "<p>The hardest comes first</p></header>\n<ol>\n",
          report->out);
    for (size_t i = 0; i < report->count; i++) {
        const IdeaTally *tally = &report->tallies[i];
        size_t share = percent(tally->right, tally->answers);
        fprintf(report->out, "<li class=\"%s\" style=\"--share:%zu\"><b>%zu%%</b>",
                share < 50 ? "hard" : "", share, share);
        fprintf(report->out, tally->typical ? "<a href=\"#idea-%zu\">" : "<a>", i + 1);
        put(report, "", tally->idea.title.text, "</a><small>");
        put_step(report, &tally->idea);
        fprintf(report->out, "</small><span>%zu of %zu", tally->right, tally->answers);
        if (tally->skipped)
            fprintf(report->out, ", %zu skipped", tally->skipped);
        fputs("</span></li>\n", report->out);
    }
    fputs("</ol>\n</section>\n", report->out);
}

static void put_picture(ClassReport *report, GameView *view, const char *title)
{
    Box focus = game_view_compose(view, box_empty())->focus;
    focus = figure_page_crop(game_view_add_background(view, focus), focus);
    Viewport viewport = viewport_fit((Box){{0, 0}, DECK_PICTURE}, focus, LABEL_ROOM);
    game_view_add_background(view, viewport_window(&viewport));
    /* Those of a game could quote the name that a student gave to Bob. */
    text_copy(view->scene.title, sizeof view->scene.title, title);
    view->scene.caption[0] = '\0';
    fputs("<figure>", report->out);
    svg_device_begin(&report->svg, report->out, DECK_PICTURE, &view->scene);
    painter_draw(&report->svg.device, &view->scene, &viewport);
    svg_device_end(&report->svg);
    fputs("</figure>\n<div>\n", report->out);
}

static void put_lost_game(ClassReport *report, GameView *view, const Mistake *mistake)
{
    const Position *position = game_position(mistake->task->game);
    game_view_show_sample(view, position);
    put_picture(report, view, mistake->task->mistake);
    fputs("<p>This is the end of one such game, with the cover of OPT.</p>\n", report->out);
    put(report, "<p class=\"why\">", mistake->mark->reason.message, ".</p>\n");
}

static void put_wrong_answer(ClassReport *report, GameView *view, const Mistake *mistake)
{
    Attempt *attempt = &report->attempt;
    const Question *question = &attempt->question;
    const FileMark *mark = mistake->mark;
    quiz_item(&mark->terms, (size_t)(mistake->task - mark->tasks), &report->item);
    judging_review(&report->item, mistake->task->answer, attempt, &report->slide);
    quiz_session_show(view, &report->item, attempt, &report->slide, false);
    if (game_view_is_only_text(view))
        fputs("<div>\n", report->out);
    else
        put_picture(report, view, mistake->task->mistake);
    put(report, "<p>", question->task.text, "</p>\n");
    size_t option = question_chosen(question, &attempt->answer);
    if (question->form == QUESTION_CHOICE && option < question->option_count)
        put(report, "<p>The answer that was given: <b>", question->options[option], "</b></p>\n");
    put(report, "<p class=\"why\">", attempt->reason.text, "</p>\n");
}

static void put_mistake(ClassReport *report, size_t i)
{
    const IdeaTally *tally = &report->tallies[i];
    const Mistake *mistake = tally->typical;
    fprintf(report->out, "<section class=\"mistake\" id=\"idea-%zu\">\n", i + 1);
    put(report, "<header><h2>", tally->idea.title.text, "</h2>");
    fprintf(report->out, "<p><b>%s</b> in %zu of %zu answers</p></header>\n",
            mistake->task->mistake, mistake->count, tally->answers);
    SessionContext context = {.host = &(Host){0}};
    GameView *view = game_view_new(&context);
    (mistake->task->game ? put_lost_game : put_wrong_answer)(report, view, mistake);
    game_view_free(view);
    fputs("<footer>", report->out);
    put_step(report, &tally->idea);
    fputs("</footer>\n</div>\n</section>\n", report->out);
}

bool class_report_write(const Students *students, const Assignment *assignment, const char *path,
                        bool replace, Error *error)
{
    OutputFile file;
    if (!output_file_open(&file, path, replace, error))
        return false;
    ClassReport *report = must_allocate(1, sizeof *report);
    report->out = file.stream;
    report->assignment = assignment;
    report->svg = svg_device_new(THEME_LIGHT);
    count_ideas(report, students);
    fprintf(report->out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<title>How the class did</title>\n<link rel=\"icon\" "
            "href=\"data:,\">\n<style>\n%s</style>\n</head>\n<body>\n",
            asset_find("html", "report")->text);
    put_spread(report, students);
    if (report->count)
        put_ideas(report);
    for (size_t i = 0; i < report->count; i++)
        if (report->tallies[i].typical)
            put_mistake(report, i);
    fputs("</body>\n</html>\n", report->out);
    free(report->tallies);
    free(report);
    return output_file_commit(&file, error);
}
