#include "course/mark/students.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/must_allocate.h"

#define DIGITS "0123456789"
#define MOST_FILES_REMARKED 3
#define REMARK(remarks, ...) error_set(&(remarks)->items[(remarks)->count++], __VA_ARGS__)

/* Numbers go by their value, so Canvas's and Blackboard's names come in the order of time. A point
 * comes first, so "quiz.jsonl" is before "quiz (1).jsonl" and "quiz-2.jsonl". */
static int compare_names(const char *a, const char *b)
{
    for (; *a && *b; a++, b++) {
        size_t a_digits = strspn(a, DIGITS), b_digits = strspn(b, DIGITS);
        if (a_digits && b_digits && a_digits != b_digits)
            return a_digits < b_digits ? -1 : 1;
        if (*a != *b)
            return *a == '.' ? -1 : *b == '.' ? 1 : (unsigned char)*a - (unsigned char)*b;
    }
    return (*a != '\0') - (*b != '\0');
}

/* The outermost folder that holds the file, below the one that was given. */
static Phrase folder_of(const FileMark *mark)
{
    const char *inner = mark->file->inner, *end = strchr(inner, '/');
    return end && !mark->sender.system ? text_phrase("%.*s", (int)(end - inner), inner)
                                       : (Phrase){""};
}

/* By the path alone, since a receipt may have changed the ID in its own mark. */
static int compare_places(const FileMark *a, const FileMark *b)
{
    if (a->sender.system != b->sender.system)
        return a->sender.system > b->sender.system ? -1 : 1;
    return a->sender.system ? compare_names(a->file->sender.id, b->file->sender.id)
                            : compare_names(folder_of(a).text, folder_of(b).text);
}

static int compare_times(const void *a, const void *b)
{
    const Submission *first = (*(const FileMark *const *)a)->file;
    const Submission *second = (*(const FileMark *const *)b)->file;
    int order = first->sender.late - second->sender.late;
    return order ? order : compare_names(first->path, second->path);
}

/* Within a place, the files that have no ID in them come last. */
static int compare_owners(const void *a, const void *b)
{
    const FileMark *first = *(const FileMark *const *)a, *second = *(const FileMark *const *)b;
    int order = compare_places(first, second);
    if (!order)
        order = !*first->terms.student - !*second->terms.student;
    if (!order)
        order = compare_names(first->terms.student, second->terms.student);
    return order ? order : compare_times(a, b);
}

/* A plain folder with sheets of several IDs holds several students. */
static bool has_same_owner(const FileMark *first, const FileMark *next)
{
    if (compare_places(first, next) != 0)
        return false;
    if (next->sender.system)
        return true;
    return *next->terms.student ? strcmp(first->terms.student, next->terms.student) == 0
                                : *folder_of(next).text != '\0';
}

/* "quiz_1_20240117_ada" has the form of Canvas's names. In a real download few of the people have
 * sheets of several IDs. The files are in the order of their owners. */
static bool only_look_like_canvas(const FileMark **files, size_t count)
{
    size_t people = 0, joined = 0;
    for (size_t i = 0; i < count; i++) {
        const char *id = files[i]->terms.student;
        if (files[i]->sender.system != SENDER_CANVAS)
            continue;
        if (i > 0 && compare_places(files[i - 1], files[i]) == 0)
            joined += *id && strcmp(id, files[i - 1]->terms.student) != 0;
        else
            people += i == 0 || strcmp(files[i - 1]->sender.name, files[i]->sender.name) != 0;
    }
    return joined > 0 && 2 * joined >= people;
}

static int rank_of(const FileMark *mark)
{
    if (mark->valid || mark->kind)
        return mark->valid ? 5 : 4;
    if (submission_is_empty_folder(mark->file))
        return 0;
    return mark->sender.is_note ? 1 : mark->is_attachment ? 2 : 3;
}

static Student student_of(const FileMark **files, size_t count)
{
    qsort((void *)files, count, sizeof(FileMark *), compare_times);
    Student student = {.files = files, .file_count = count, .counted = files[0]};
    const Sender *named = &files[0]->sender;
    for (size_t i = 0; i < count; i++) {
        if (rank_of(files[i]) >= rank_of(student.counted))
            student.counted = files[i];
        if (*files[i]->sender.name)
            named = &files[i]->sender;
    }
    student.who = *named;
    if (!named->system) {
        const char *id = student.counted->terms.student;
        text_copy(student.who.name, SENDER_TEXT_SIZE, folder_of(student.counted).text);
        text_copy(student.who.id, SENDER_TEXT_SIZE, *id ? id : student.who.name);
    }
    return student;
}

/* The maximum of most students, if there is a majority (Boyer and Moore's vote). */
static size_t usual_max_score(const Students *students)
{
    size_t usual = students->items[0].counted->max_score, lead = 0;
    for (size_t i = 0; i < students->count; i++) {
        const FileMark *mark = students->items[i].counted;
        if (mark->valid && lead == 0)
            usual = mark->max_score;
        if (mark->valid)
            lead = mark->max_score == usual ? lead + 1 : lead - 1;
    }
    return usual;
}

static Students gather(FileMark *marks, size_t count, bool as_one)
{
    Students students = {.items = must_allocate(count, sizeof(Student)),
                         .files = (const FileMark **)must_allocate(count, sizeof(FileMark *))};
    const FileMark **files = students.files;
    for (size_t i = 0; i < count; i++)
        files[i] = &marks[i];
    qsort((void *)files, count, sizeof(FileMark *), compare_owners);
    if (!as_one && only_look_like_canvas(files, count)) {
        for (size_t i = 0; i < count; i++)
            if (marks[i].sender.system == SENDER_CANVAS)
                marks[i].sender = (Sender){.system = SENDER_UNKNOWN};
        qsort((void *)files, count, sizeof(FileMark *), compare_owners);
    }
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (++end < count && (as_one || has_same_owner(files[first], files[end])))
            continue;
        students.items[students.count++] = student_of(files + first, end - first);
    }
    students.usual_max_score = count ? usual_max_score(&students) : 0;
    const FileMark **counted = (const FileMark **)must_allocate(count, sizeof(FileMark *));
    for (size_t i = 0; i < students.count; i++) {
        counted[i] = students.items[i].counted;
        students.items[i].max_score =
            counted[i]->kind ? counted[i]->max_score : students.usual_max_score;
    }
    students.copies = marking_find_copies(counted, students.count);
    free((void *)counted);
    return students;
}

Students students_gather(FileMark *marks, size_t count)
{
    return gather(marks, count, false);
}

Students students_as_one(FileMark *marks, size_t count)
{
    return gather(marks, count, true);
}

void students_free(Students *students)
{
    free(students->items);
    free((void *)students->files);
    free(students->copies);
}

bool students_is_other_work(const Students *students, const Student *student)
{
    return student->counted->valid && student->max_score != students->usual_max_score;
}

/* Enough to find the student: "4101 (Ada Lovelace)", or a path. */
static Phrase student_phrase(const Student *student)
{
    const Sender *who = &student->who;
    if (*who->name && strcmp(who->name, who->id) != 0)
        return text_phrase("%s (%s)", who->id, who->name);
    return text_phrase("%s", *who->id ? who->id : student->counted->file->path);
}

static void remark_on_copies(const Students *students, size_t i, Remarks *remarks)
{
    const Copy *copy = &students->copies[i];
    const FileMark *mark = students->items[i].counted;
    size_t other = copy->first;
    while (other < students->count && !marking_is_copy(mark, students->items[other].counted))
        other = students->copies[other].next;
    if (other == students->count)
        return;
    const char *id = mark->terms.student;
    bool same_id = *id && strcmp(id, students->items[other].counted->terms.student) == 0;
    REMARK(remarks, "%s handed in the same %s (copy group %zu, of %zu students)",
           student_phrase(&students->items[other]).text, same_id ? "ID" : mark->kind->parts,
           copy->group, copy->size);
}

static void remark_on_other_files(const Student *student, Remarks *remarks)
{
    size_t others = 0;
    for (size_t i = student->file_count; i-- > 0;) {
        const FileMark *mark = student->files[i];
        if (mark == student->counted || mark->is_attachment ||
            submission_is_empty_folder(mark->file) || ++others > MOST_FILES_REMARKED)
            continue;
        const char *slash = strrchr(mark->file->path, '/');
        Phrase replaced = text_phrase("it has %zu/%zu, but a later file replaces it", mark->score,
                                      mark->max_score);
        REMARK(remarks, "%.200s does not count: %s", slash ? slash + 1 : mark->file->path,
               mark->valid ? replaced.text : mark->reason.message);
    }
    if (others > MOST_FILES_REMARKED)
        REMARK(remarks, "%zu files in all do not count", others);
}

void students_remarks(const Students *students, size_t i, Remarks *remarks)
{
    const Student *student = &students->items[i];
    const FileMark *mark = student->counted;
    remarks->count = 0;
    if (mark->score < student->max_score)
        REMARK(remarks, "%s", mark->reason.message);
    if (*mark->remark.text)
        REMARK(remarks, "%s", mark->remark.text);
    if (mark->sender.late)
        REMARK(remarks, "late");
    if (*mark->terms.student && strcasecmp(mark->terms.student, student->who.id) != 0)
        REMARK(remarks, "the ID in the sheet is '%s'", mark->terms.student);
    if (students_is_other_work(students, student))
        REMARK(remarks, "others are marked out of %zu; give the options that you set",
               students->usual_max_score);
    remark_on_copies(students, i, remarks);
    remark_on_other_files(student, remarks);
}
