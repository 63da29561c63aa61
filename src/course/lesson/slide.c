#include "course/lesson/slide.h"

#include <string.h>

#include "base/text.h"
#include "picture/scene/annotation_shapes.h"
#include "picture/scene/diagram.h"
#include "picture/scene/tiles.h"

/* It holds the tiles that a ball near the middle meets. */
#define CUBES_ROOM 2.8
#define TALLY_MARGIN 0.035 /* of the window's height */

bool slide_wants_overview(const Slide *slide, const Space *space)
{
    const SlidePicture *picture = &slide->picture;
    if (space->dim != 3)
        return slide->shows & SHOW_STAIRCASE;
    return slide->shows & (SHOW_SOLID | SHOW_GLOBE) ||
           (!picture->has_section &&
            (picture->globe.has_globe || picture->globe.has_front || space_is_lattice(space)));
}

GlobeChoice slide_globe(const Slide *slide, const Space *space)
{
    GlobeChoice choice = slide->picture.globe;
    /* The cubic lattice is drawn around the probe. */
    if (!choice.has_globe && space->kind == SPACE_CUBIC && slide->preview_kind == PREVIEW_PROBE) {
        choice.has_globe = true;
        for (int axis = 0; axis < 3; axis++)
            choice.centre[axis] = floor_divide(slide->preview[axis], COORD_ONE) * COORD_ONE;
    }
    for (size_t i = 0; i < slide->picture.drawings.count && !choice.has_globe; i++) {
        Annotation drawing = annotations_get(&slide->picture.drawings, i);
        if (space->dim != 3 || (drawing.kind != ANNOTATION_HALF && drawing.kind != ANNOTATION_RING))
            continue;
        choice.has_globe = true;
        choice.radius = space_distance(space, drawing.at, drawing.to);
        space_copy_point(space, drawing.at, choice.centre);
        if (!choice.has_top)
            space_copy_point(space, drawing.to, choice.top);
        choice.has_top = true;
    }
    return choice;
}

static bool has_ball(uint64_t set, size_t ball)
{
    return set >> (ball < 63 ? ball : 63) & 1;
}

bool slide_shows_ball(const Slide *slide, size_t ball)
{
    return !(slide->shows & SHOW_BARE) && !has_ball(slide->picture.hidden_balls, ball);
}

/* The view still has room for a hidden ball, so it holds still when the ball comes back. */
static void pick_balls(const SlidePicture *picture, Scene *scene)
{
    size_t kept = 0;
    for (size_t i = 0; i < scene->shape_count; i++) {
        Shape shape = scene->shapes[i];
        if (shape.role == ROLE_BALL && picture->faint_balls) {
            shape.far = shape.far || has_ball(picture->faint_balls, shape.shade);
            shape.heavy = !shape.far;
        }
        if (shape.role != ROLE_BALL || !has_ball(picture->hidden_balls, shape.shade))
            scene->shapes[kept++] = shape;
    }
    scene->shape_count = kept;
}

static void drop_hidden_gaps(const Slide *slide, Scene *scene)
{
    size_t kept = 0;
    for (size_t i = 0; i < scene->gap_count; i++) {
        Gap gap = scene->gaps[i];
        bool is_drawn = gap.ball_role != ROLE_BALL || slide_shows_ball(slide, gap.shade);
        if (gap.forced || (is_drawn && !(slide->shows & SHOW_UNMAGNIFIED)))
            scene->gaps[kept++] = gap;
    }
    scene->gap_count = kept;
}

static const Coord *probe_of(const Slide *slide)
{
    return slide->preview_kind == PREVIEW_PROBE ? slide->preview : NULL;
}

void slide_draw(const Slide *slide, const SceneBuilder *builder, const Position *position)
{
    const SlidePicture *picture = &slide->picture;
    if (picture->chart == CHART_BOUNDS)
        charts_draw_bounds(builder->scene, picture->chart_dims);
    else if (picture->chart == CHART_MEAN)
        charts_draw_mean(builder->scene, slide->preview, picture->throws);
    else if (picture->chart == CHART_BARS)
        charts_draw_bars(builder->scene, picture->bars, picture->bar_count);
    if (builder->scene->is_diagram)
        return;
    Position imagined = slide->preview_kind == PREVIEW_TURN
                            ? position_with_ball(position, slide->preview)
                            : *position;
    pick_balls(picture, builder->scene);
    annotation_shapes_draw_all(builder, &imagined, &picture->drawings);
    drop_hidden_gaps(slide, builder->scene);
    if (picture->has_tiles && (picture->tiling == TILING_CUBES || picture->tiling == TILING_CELLS))
        scene_focus_on(builder->scene, (Vec2){0, 0}, CUBES_ROOM);
    if (probe_of(slide)) {
        /* Among tiles it stands for a disk of the offline cover. */
        bool tiled = picture->has_tiles || picture->has_hexagons;
        scene_builder_ball(builder, tiled ? ROLE_WITNESS : ROLE_PREVIEW, 0, slide->preview, "");
        scene_builder_dot_or_shadow(builder, ROLE_PREVIEW, slide->preview, "");
    }
}

bool slide_is_only_text(const Slide *slide, const Position *position)
{
    const SlidePicture *picture = &slide->picture;
    return slide->shows & SHOW_ONLY_TEXT ||
           (position->point_count == 0 && !space_is_lattice(position->space) &&
            picture->drawings.count == 0 && !picture->has_hexagons &&
            picture->chart == CHART_NONE && slide->preview_kind == PREVIEW_NONE);
}

bool slide_chooses_view(const Slide *slide)
{
    const Annotations *drawings = &slide->picture.drawings;
    return annotations_first(drawings, ANNOTATION_ROOM).at ||
           annotations_first(drawings, ANNOTATION_ZOOM).at;
}

void slide_zoom(const Slide *slide, const SceneBuilder *builder)
{
    Annotation zoom = annotations_first(&slide->picture.drawings, ANNOTATION_ZOOM);
    if (zoom.at && !builder->scene->is_diagram)
        builder->scene->focus =
            box_around(projection_of_point(builder->projection, zoom.at).at, zoom.number);
}

void slide_draw_tally(const Position *position, const Optimum *optimum, Box window, Scene *scene)
{
    double margin = TALLY_MARGIN * box_size(window).y;
    Vec2 right = vec2_sub(window.high, (Vec2){margin, margin}),
         left = {window.low.x + margin, right.y};
    if (scene->is_diagram) {
        left = diagram_place(0, DIAGRAM_ROWS - 1);
        right = diagram_place(DIAGRAM_COLUMNS, DIAGRAM_ROWS - 1);
    }
    diagram_text(scene, ROLE_BALL, ALIGN_LEFT, left, "Bob: %zu", position->ball_count);
    diagram_text(scene, ROLE_WITNESS, ALIGN_RIGHT, right, "OPT: %s", optimum_phrase(optimum).text);
}

void slide_draw_background(const Slide *slide, const SceneBuilder *builder, Box window)
{
    const SlidePicture *picture = &slide->picture;
    if (builder->scene->is_diagram)
        return;
    const Coord *lit_by = picture->is_lit ? picture->lit_by : probe_of(slide);
    if (picture->has_tiles)
        tiles_draw(builder, window, picture->tiling, lit_by);
    if (picture->has_hexagons)
        tiles_draw_hexagons(builder, window, &picture->hexagons, lit_by);
}

static void add_with_heading(Slide *slide, Tone tone, const char *heading, const char *words)
{
    passage_add(&slide->text, tone, STRONG("%s") "%s%s", heading, words[0] ? " " : "", words);
}

static Phrase heading_of(const Attempt *attempt)
{
    const Question *question = &attempt->question;
    if (attempt->outcome == ATTEMPT_WRONG)
        return (Phrase){"Not right."};
    bool right = attempt->outcome == ATTEMPT_RIGHT;
    if (question_is_aimed(question))
        return right ? (Phrase){"Right."} : (Phrase){"Here is one answer."};
    return text_phrase("%s %s.", right ? "Right:" : "The answer:",
                       question->form == QUESTION_NUMBER
                           ? coord_text(attempt->answer.number).text
                           : question->options[question_chosen(question, &attempt->answer)]);
}

void slide_add_verdict(Slide *slide, const Attempt *attempt, bool with_reason)
{
    if (attempt->outcome == ATTEMPT_OPEN)
        passage_add(&slide->text, TONE_PLAIN, "%s", attempt->reason.text);
    else
        add_with_heading(slide, attempt->outcome == ATTEMPT_WRONG ? TONE_BAD : TONE_GOOD,
                         heading_of(attempt).text, with_reason ? attempt->reason.text : "");
}

void slide_add_hint(Slide *slide, const char *words)
{
    add_with_heading(slide, TONE_CONSTRUCTION, "Hint:", words);
}

void slide_of_question(Slide *slide, const Attempt *attempt)
{
    memset(slide, 0, sizeof *slide);
    passage_add(&slide->text, TONE_PLAIN, "%s", attempt->question.task.text);
    slide->task_paragraphs = slide->text.count;
    slide_add_verdict(slide, attempt, true);
    if (attempt->hint.text[0])
        slide_add_hint(slide, attempt->hint.text);
}
