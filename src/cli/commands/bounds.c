/* `unitcover bounds`: what is proved about the competitive ratio, by dimension. */
#include "engine/match/bounds.h"

#include <stdio.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/output/json_line.h"
#include "cli/output/table.h"
#include "cli/output/wrap.h"
#include "engine/geometry/kissing.h"
#include "engine/geometry/max_norm.h"

enum { NOTE_INDENT = 12 };

static const int usual_dims[] = {1, 2, 3, 4, 5, 6, 7, 8, 16, 24, 64, MAX_DIM};

static const TableColumn ratio_columns[] = {
    {"d", ALIGN_RIGHT},      {"volume", ALIGN_RIGHT},   {"paper", ALIGN_RIGHT},
    {"ours", ALIGN_RIGHT},   {"Centered", ALIGN_RIGHT}, {"kissing", ALIGN_RIGHT},
    {"Rankin", ALIGN_RIGHT}, {"Charikar", ALIGN_RIGHT},
};

typedef struct {
    const char *term, *text;
} Note;

static const Note lower_notes[] = {
    {"volume", "The earlier argument, by Charikar et al.; its radii are below."},
    {"paper", "Dumitrescu, Ghosh and Toth: d + 1, and d + 2 for d = 2 and 3."},
    {"ours", "d + 2 for every d >= 2. Rows marked * are this project's extension, and are not in "
             "the paper."},
};

static const Note upper_notes[] = {
    {"Centered", "Its exact ratio, as given in the paper."},
    {"kissing", "The kissing number. The paper proves that Centered is no worse."},
    {"Rankin", "His bound on the kissing number, integrated numerically."},
    {"Charikar", "The earlier algorithm, by Charikar et al., which keeps balls in reserve."},
};

static const Note plane_notes[] = {
    {"gap", "4 and 5 are the best bounds known for a deterministic Bob."},
    {"coin", "Bob shifted pays at most 4.519 on average against points fixed beforehand, and 7 at "
             "worst. This is ours; the paper only defines the randomized ratio."},
    {"lattices", "Exactly 3, on the square and on the hexagonal lattice; in the paper."},
};

static const Note cubic_notes[] = {
    {"lower", "4. This is ours, checked by computer."},
    {"upper", "5, from the paper's journal version; the tiling of Bob partition reaches it."},
};

static const Note max_norm_notes[] = {
    {"lower", "2^d, by Dumitrescu and Toth. Alice corners forces it up to d = 4."},
    {"upper", "2^d, by the paper's Algorithm Grid. Centered reaches it too."},
};

static const Note asymptotic_notes[] = {
    {"lower", "Omega(log d / log log log d) by Charikar et al., before d + 1."},
    {"upper", "O(1.321^d) for Centered, in the paper; before it, O(2^d d log d)."},
    {"kissing", "Between Omega(1.154^d), by Jenssen et al., and O(1.321^d), by Kabatiansky and "
                "Levenshtein."},
    {"Rankin", "His bound grows as sqrt(pi/8) d^(3/2) 2^(d/2)."},
};

static const Note our_notes[] = {
    {"Centered", "His ratio is at least 1.12^d. Alice scatter shows such points."},
    {"anchor", "This Bob places at most 4d(2d + 1) balls when OPT is 1. That is not a ratio."},
    {"upper", "O(d^2 log^2 d), for a deterministic Bob who takes exponential time. So no lower "
              "bound is exponential, which the paper leaves open."},
};

static void print_json(int dim)
{
    VolumeBound volume = bounds_volume(dim);
    json_t *radii = must_have(json_array());
    for (int t = 0; t <= volume.lower; t++)
        must_have(json_array_append_new(radii, json_real(volume.radii[t])) == 0 ? radii : NULL);

    json_t *line = json_line_new();
    json_line_set_count(line, "dim", dim);
    json_line_set_count(line, "lower", bounds_lower(dim));
    json_line_set_count(line, "paper_lower", bounds_paper_lower(dim));
    json_line_set_count(line, "volume_lower", volume.lower);
    json_line_set(line, "volume_radii", radii);
    json_line_set(line, "centered", json_line_known_count(bounds_centered_ratio(dim)));
    json_line_set(line, "kissing", json_line_known_count(kissing_number(dim)));
    json_line_set(line, "rankin", json_line_known_real(bounds_rankin(dim)));
    OtherBounds other = bounds_other(dim);
    json_line_set(line, "charikar", json_line_known_count(other.charikar));
    json_line_set(line, "shifted_mean", json_line_known_real(other.shifted_mean));
    json_line_set(line, "lattice_lower", json_line_known_count(other.lattice_lower));
    json_line_set(line, "lattice_upper", json_line_known_count(other.lattice_upper));
    json_line_set(line, "max_norm", json_line_known_count(max_norm_corners(dim)));
    json_line_print(line);
}

static void print_ratios(const int *dims, size_t count)
{
    Table *table = table_new(ratio_columns, COUNT_OF(ratio_columns));
    for (size_t i = 0; i < count; i++) {
        int dim = dims[i], paper = bounds_paper_lower(dim), ours = bounds_lower(dim);
        table_add(table, "%d", dim);
        table_add(table, "%d", bounds_volume(dim).lower);
        table_add(table, "%d", paper);
        table_add(table, "%s%d", ours > paper ? "*" : "", ours);
        table_add_known(table, bounds_centered_ratio(dim));
        table_add_known(table, kissing_number(dim));
        table_add_known(table, bounds_rankin(dim));
        table_add_known(table, bounds_other(dim).charikar);
    }
    table_print(table);
    table_free(table);
}

static void print_note(const char *term, const char *text)
{
    wrap_print(text_phrase("  %s", term).text, NOTE_INDENT, text);
}

static void print_notes(const char *heading, const Note *notes, size_t count)
{
    printf("\n%s\n", heading);
    for (size_t i = 0; i < count; i++)
        print_note(notes[i].term, notes[i].text);
}

static void print_radii(int dim)
{
    VolumeBound volume = bounds_volume(dim);
    Phrase radii = {""};
    for (int t = 0; t <= volume.lower; t++)
        text_list(radii.text, sizeof radii.text, text_phrase("%.5g", volume.radii[t]).text);
    print_note(text_phrase("d = %d", dim).text, radii.text);
}

static void print_text(const int *dims, size_t count)
{
    puts("The competitive ratio of online unit covering in dimension d\n");
    print_ratios(dims, count);
    print_notes("Lower bounds, on every deterministic algorithm:", lower_notes,
                COUNT_OF(lower_notes));
    print_notes("Upper bounds, all but the last for Centered (- where there is no value):",
                upper_notes, COUNT_OF(upper_notes));
    for (size_t i = 0; i < count; i++) {
        if (dims[i] == 2)
            print_notes("In the plane:", plane_notes, COUNT_OF(plane_notes));
        if (dims[i] == 3)
            print_notes("On the cubic lattice:", cubic_notes, COUNT_OF(cubic_notes));
    }
    print_notes("With the maximum norm (--space max), where a ball is a cube:", max_norm_notes,
                COUNT_OF(max_norm_notes));
    puts("\nThe volume argument's radii R1, R2, ...; it forces t balls while Rt <= 1:");
    for (size_t i = 0; i < count; i++)
        print_radii(dims[i]);
    print_notes("Asymptotic only, so no figure for any one d:", asymptotic_notes,
                COUNT_OF(asymptotic_notes));
    print_notes("Ours, not in the paper and not peer reviewed:", our_notes, COUNT_OF(our_notes));
}

static Status run_bounds(const Arguments *arguments)
{
    bool one = arguments->given & OPTION(DIM);
    const int *dims = one ? &arguments->pairing.dim : usual_dims;
    size_t count = one ? 1 : COUNT_OF(usual_dims);
    if (arguments->json) {
        for (size_t i = 0; i < count; i++)
            print_json(dims[i]);
    } else {
        print_text(dims, count);
    }
    return STATUS_DONE;
}

const Command bounds_command = {
    .name = "bounds",
    .operands = "",
    .summary = "show the proved bounds on the competitive ratio",
    .about = "Shows the lower bounds (the earlier one, the paper's and this project's) beside the "
             "upper bounds for Centered, in one dimension or in a choice of them from 1 to 512. "
             "Dimensions 2 and 3 add the lattices, and 2 a Bob with a coin.",
    .examples = "unitcover bounds\n"
                "unitcover bounds --dim 3\n"
                "unitcover bounds --dim 24 --json",
    .options = OPTION(DIM) | OPTION(JSON),
    .run = run_bounds,
};
