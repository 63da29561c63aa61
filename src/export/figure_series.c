#include "export/figure_series.h"

#include <limits.h>
#include <string.h>

#include "base/output_file.h"
#include "export/export.h"

typedef struct {
    const FigureSeries *series;
    PageFile *file;
    FigureLayout layout;
    Scene scene;
} Job;

static const Scene *compose(Job *job, size_t move)
{
    figure_draw(job->series->figure, move, job->series->with_construction, &job->scene);
    return &job->scene;
}

/* The numbers are padded, so that the names sort in the order of play. */
static bool name_file(const FigureSeries *series, size_t move, char path[PATH_MAX], Error *error)
{
    const char *ending = strrchr(series->path, '.');
    int digits = series->count < 100 ? 2 : series->count < 1000 ? 3 : 4;
    int length = series->format == FORMAT_PDF
                     ? snprintf(path, PATH_MAX, "%s", series->path)
                     : snprintf(path, PATH_MAX, "%.*s-%0*zu%s", (int)(ending - series->path),
                                series->path, digits, move, ending);
    return length < PATH_MAX || FAIL(error, "the name given to -o is too long");
}

static bool plan(Job *job, Error *error)
{
    const FigureSeries *series = job->series;
    for (size_t move = 1; move <= series->count && !cancel_requested(series->cancel); move++) {
        char path[PATH_MAX];
        OutputFile trial;
        if (series->format != FORMAT_PDF) {
            if (!name_file(series, move, path, error) ||
                !output_file_open(&trial, path, series->replace, error))
                return false;
            output_file_discard(&trial);
        }
        const Scene *scene = compose(job, move);
        figure_page_include(&job->layout, page_file_device(job->file), scene, scene->focus);
    }
    return true;
}

static bool write_file(Job *job, size_t first, size_t count, Error *error)
{
    char path[PATH_MAX];
    if (!name_file(job->series, first, path, error) ||
        !page_file_open(job->file, path, job->series->replace, figure_page_size(&job->layout),
                        error))
        return false;
    for (size_t move = first; move < first + count; move++) {
        page_file_start_page(job->file, compose(job, move));
        figure_page_draw(page_file_device(job->file), &job->scene, &job->layout);
    }
    if (!page_file_commit(job->file, error))
        return false;
    job->series->written(path);
    return true;
}

bool figure_series_write(const FigureSeries *series, Error *error)
{
    Job job = {series, export_file_new(series->format), .layout.view = box_empty()};
    size_t pages = series->format == FORMAT_PDF ? series->count : 1;
    bool written = plan(&job, error);
    for (size_t move = 1; written && move <= series->count && !cancel_requested(series->cancel);
         move += pages)
        written = write_file(&job, move, pages, error);
    scene_free(&job.scene);
    page_file_free(job.file);
    return written;
}
