#include "course/quiz/quiz.h"

#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/digest.h"
#include "base/text.h"
#include "course/quiz/judging.h"

typedef enum { ALICE, CASE, OPT, CATCH, BOB, NUMBER, WHY, FLAW, ORDER } Kind;

static const struct {
    const char *word, *title;
} kinds[] = {
    [ALICE] = {"alice", "Be Alice"},
    [CASE] = {"case", "Name the case"},
    [OPT] = {"opt", "Be OPT"},
    [CATCH] = {"catch", "Catch a Bob"},
    [BOB] = {"bob", "Be Bob"},
    [NUMBER] = {"number", "A number"},
    [WHY] = {"why", "Which step fails?"},
    [FLAW] = {"flaw", "Beat this Alice"},
    [ORDER] = {"order", "Order the steps"},
};

typedef struct {
    Kind kind;
    Recipe *make;
} Row;

/* A quiz goes round its lessons, and each time takes their next rows. So every student gets the
 * same kinds, and the first six questions are one of each. */
static const struct {
    const char *name;
    Row rows[5];
} lessons[] = {
    {"planar", {{ALICE, recipe_alice_planar}, {CASE, recipe_case_planar}, {OPT, recipe_opt_four}}},
    {"square",
     {{CASE, recipe_case_square},
      {ALICE, recipe_alice_square},
      {CATCH, recipe_catch_bricks},
      {NUMBER, recipe_number_bricks},
      {OPT, recipe_opt_square}}},
    {"volume",
     {{OPT, recipe_opt_three}, {ALICE, recipe_alice_volume}, {NUMBER, recipe_number_radius}}},
    {"centered", {{CATCH, recipe_catch_centered}, {NUMBER, recipe_number_centered}}},
    {"dimension", {{NUMBER, recipe_number_dimension}, {CASE, recipe_case_escape}}},
    {"open",
     {{BOB, recipe_bob_two_disks}, {ALICE, recipe_alice_fifth}, {BOB, recipe_bob_last_disk}}},
    {"hemisphere",
     {{CASE, recipe_case_hemisphere},
      {ALICE, recipe_alice_hemisphere},
      {NUMBER, recipe_number_poles}}},
    {"hex",
     {{CATCH, recipe_catch_flowers},
      {ALICE, recipe_alice_hex},
      {CASE, recipe_case_hex},
      {NUMBER, recipe_number_flowers},
      {OPT, recipe_opt_hex}}},
    {"one-more",
     {{ALICE, recipe_alice_one_more}, {OPT, recipe_opt_four}, {CASE, recipe_case_escape}}},
    {"rules", {{BOB, recipe_bob_line}, {NUMBER, recipe_number_line}, {ALICE, recipe_alice_line}}},
    {"coin",
     {{NUMBER, recipe_number_coin}, {CATCH, recipe_catch_grid}, {ALICE, recipe_alice_coin}}},
    {"cubic", {{CASE, recipe_case_cubic}, {NUMBER, recipe_number_cubic}}},
};

/* What homework and practice also ask. Each is the step with that title in assets/questions. */
static const Kind scripted_kinds[] = {WHY, FLAW, ORDER};
enum { MOST_SEED = 1000000000, SEED_TRIES = 20 };

#define ALL_LESSONS ((UINT32_C(1) << COUNT_OF(lessons)) - 1)

bool quiz_set_student(QuizTerms *terms, const char *id, Error *error)
{
    id += strspn(id, " \t");
    size_t length = strlen(id);
    while (length > 0 && strchr(" \t\r\n", id[length - 1]))
        length--;
    if (length == 0 || length >= QUIZ_STUDENT_SIZE)
        return FAIL(error, "a student's ID has 1 to %d bytes", QUIZ_STUDENT_SIZE - 1);
    for (const char *cursor = id; cursor < id + length;) {
        uint32_t character = text_decode(&cursor);
        if (character == TEXT_INVALID || !text_is_printable(character))
            return FAIL(error, "a student's ID must be UTF-8 text with no control characters");
    }
    snprintf(terms->student, sizeof terms->student, "%.*s", (int)length, id);
    return true;
}

bool quiz_add_lesson(QuizTerms *terms, const char *name, Error *error)
{
    char all[200] = "";
    for (size_t i = 0; i < COUNT_OF(lessons); i++) {
        if (strcmp(lessons[i].name, name) == 0) {
            terms->lessons |= UINT32_C(1) << i;
            return true;
        }
        text_list(all, sizeof all, lessons[i].name);
    }
    return FAIL(error, "the quiz has no lesson '%.40s'; choose from %s", name, all);
}

static uint32_t lessons_of(const QuizTerms *terms)
{
    return terms->lessons & ALL_LESSONS ? terms->lessons & ALL_LESSONS : ALL_LESSONS;
}

/* Lists the rows of `lessons` that the terms choose, and returns how many they are. */
static size_t list_lessons(const QuizTerms *terms, size_t *chosen)
{
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(lessons); i++)
        if (lessons_of(terms) >> i & 1)
            chosen[count++] = i;
    return count;
}

const char *quiz_lesson(const QuizTerms *terms, size_t i)
{
    size_t chosen[COUNT_OF(lessons)];
    return i < list_lessons(terms, chosen) ? lessons[chosen[i]].name : NULL;
}

size_t quiz_length(const QuizTerms *terms)
{
    if (terms->homework)
        return terms->homework->count;
    return terms->question_count || !terms->student[0] ? terms->question_count
                                                       : QUIZ_USUAL_QUESTIONS;
}

bool quiz_same_terms(const QuizTerms *a, const QuizTerms *b)
{
    if (a->homework || b->homework)
        return a->homework && b->homework && a->homework->digest == b->homework->digest;
    return lessons_of(a) == lessons_of(b) && quiz_length(a) == quiz_length(b);
}

Phrase quiz_terms_phrase(const QuizTerms *terms)
{
    if (terms->homework)
        return text_phrase("'%s'", terms->homework->lesson->title);
    Phrase phrase = {""}, names = {""};
    size_t length = quiz_length(terms);
    for (size_t i = 0; quiz_lesson(terms, i); i++)
        text_list(names.text, sizeof names.text, quiz_lesson(terms, i));
    if (length > 0)
        text_append(phrase.text, sizeof phrase.text, "%zu question%s", length, text_plural(length));
    text_append(phrase.text, sizeof phrase.text, "%s on %s", length > 0 ? "" : "practice",
                lessons_of(terms) == ALL_LESSONS ? "all lessons" : names.text);
    return phrase;
}

/* Other terms give other positions, so that one homework does not give away the next. */
static uint64_t seed_of(const QuizTerms *terms)
{
    if (!terms->student[0])
        return terms->seed;
    if (terms->homework)
        return digest_text(terms->homework->digest, terms->student);
    return digest_text(DIGEST_START, terms->student) ^
           ((uint64_t)lessons_of(terms) << 32 | quiz_length(terms));
}

static void make(Random *random, const Row *row, const char *lesson, QuizItem *item)
{
    do
        memset(item, 0, sizeof *item);
    while (!row->make(random, item));
    item->lesson = lesson;
    item->kind = kinds[row->kind].word;
    item->title = kinds[row->kind].title;
    item->idea = text_phrase("%s", item->kind);
}

/* A lecturer's numbers may leave a question without an answer. Seed 0 has been rehearsed. */
static void pose(Random *random, Script script, const char *kind, const char *title, QuizItem *item)
{
    int tries = SEED_TRIES;
    do {
        script.seed = tries-- > 0 ? random_below(random, MOST_SEED) : 0;
        *item = (QuizItem){.kind = kind, .title = title, .script = script};
    } while (!judging_pose(item) && tries >= 0);
}

/* Lists those that the file has, in the order of its steps, and returns how many they are. */
static size_t list_scripted(const Asset *file, Kind *found)
{
    size_t count = 0;
    for (size_t i = 0; file && i < COUNT_OF(scripted_kinds); i++)
        if (strstr(file->text, text_phrase("## %s", kinds[scripted_kinds[i]].title).text))
            found[count++] = scripted_kinds[i];
    return count;
}

/* Scripts and recipes take turns, and neighbouring lessons start at different places. */
static void draw(Random *random, const QuizTerms *terms, size_t turn, bool with_scripts,
                 QuizItem *item)
{
    size_t chosen[COUNT_OF(lessons)] = {0}, count = list_lessons(terms, chosen), row_count = 1;
    const char *name = lessons[chosen[turn % count]].name;
    const Row *rows = lessons[chosen[turn % count]].rows;
    while (row_count < COUNT_OF(lessons[0].rows) && rows[row_count].make)
        row_count++;
    const Asset *file = with_scripts ? asset_find("questions", name) : NULL;
    Kind scripted[COUNT_OF(scripted_kinds)];
    size_t script_count = list_scripted(file, scripted), round = turn / count;
    if (script_count > 0 && (round + turn % count) % 2 == 0) {
        size_t step = (round / 2 + turn % count) % script_count;
        pose(random, (Script){.file = file, .step = step}, kinds[scripted[step]].word,
             kinds[scripted[step]].title, item);
    } else {
        make(random, &rows[(script_count > 0 ? round / 2 : round) % row_count], name, item);
    }
}

void quiz_item(const QuizTerms *terms, size_t index, QuizItem *item)
{
    Random random = random_stream(seed_of(terms), index);
    const HomeworkTask *task = terms->homework ? &terms->homework->tasks[index] : NULL;
    const Lesson *lesson = task ? task->script.lesson : NULL;
    if (lesson)
        pose(&random, task->script, task->script.is_puzzle ? "puzzle" : "own",
             lesson->steps[task->script.step].heading, item);
    else if (task)
        draw(&random, &(QuizTerms){.lessons = task->lessons}, task->turn, true, item);
    else if (terms->student[0])
        draw(&random, terms, index, false, item);
    else /* practice starts anywhere in the round, or every visit would open with the same kinds */
        draw(&random, terms, index + terms->seed % 720, true, item);
}
