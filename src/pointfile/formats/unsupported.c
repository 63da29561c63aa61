/* Files that can be recognised but are not read. Each is refused by its name, with what to do. */
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "pointfile/formats/point_format.h"

enum { START_SIZE = 384 };

#define AS_CSV "save its points as CSV"
#define AS_MESH "save it as OBJ, OFF or ASCII PLY"
#define AS_LAYER "save its points as CSV or GeoJSON"
#define UNPACK "unpack it first"

typedef struct {
    const char *start; /* of the file, or of a line; or else an extension */
    const char *name, *advice;
    const char *within; /* if not NULL, this too is among the first bytes */
} Signature;

/* The Source has turned every CR into LF, and has refused zip, gzip and old workbooks itself. */
static const Signature file_starts[] = {
    {"ply", "binary PLY", "save it as ASCII PLY", "format binary"},
    {"OFF", "binary OFF", AS_MESH, "OFF BINARY"},
    {"", "binary PCD", "save it as ASCII PCD", "\nDATA binary"},
    {"solid", "STL", AS_MESH, "facet"},
    {"{", "a recorded game", "unitcover verify and unitcover replay open it", "\"unitcover-game\""},
    {"<", "KML", AS_LAYER, "<kml"},
    {"<", "GPX", AS_LAYER, "<gpx"},
    {"<", "SVG", AS_CSV, "<svg"},
    {"<", "HTML, a web page", "download the raw file, or copy the table into one", "html"},
    {"<?xml", "XML", AS_CSV, NULL},
    {"{\\rtf", "rich text (RTF)", "save it as plain text", NULL},
    {"%PDF-", "PDF", "copy its points into a text file", NULL},
    {"%!PS", "PostScript", "copy its points into a text file", NULL},
    {"%%MatrixMarket", "a Matrix Market file", AS_CSV, NULL},
    {"# vtk DataFile", "VTK", AS_MESH, NULL},
    {"#VRML", "VRML", AS_MESH, NULL},
    {"$MeshFormat", "a Gmsh mesh", AS_MESH, NULL},
    {"ISO-10303-21", "STEP", AS_MESH, NULL},
    {"version https://git-lfs", "a pointer of Git LFS", "get the file with git lfs pull", NULL},
    {"glTF", "glTF", AS_MESH, NULL},
    {"LASF", "LAS", "save its points as text", NULL},
    {"PAR1\x15", "Parquet", AS_CSV, NULL},
    {"ARROW1", "an Arrow or Feather file", AS_CSV, NULL},
    {"SQLite format 3", "an SQLite database or a GeoPackage", AS_LAYER, NULL},
    {"MATLAB 5.0 MAT", "a MATLAB file", "save the points with writematrix", NULL},
    {"\x93NUMPY", "a NumPy array", "save it with numpy.savetxt", NULL},
    {"\x89HDF", "HDF5", AS_CSV, NULL},
    {"\x89PNG", "a picture", "give a text file of coordinates", NULL},
    {"\xFF\xD8\xFF", "a picture", "give a text file of coordinates", NULL},
    {"BZh", "compressed with bzip2", "pipe it through bzcat", "1AY&SY"},
    {"\xFD\x37zXZ", "compressed with xz", "pipe it through xzcat", NULL},
    {"\x28\xB5\x2F\xFD", "compressed with zstd", "pipe it through zstdcat", NULL},
    {"7z\xBC\xAF", "a 7z archive", UNPACK, NULL},
    {"Rar!\x1A", "a RAR archive", UNPACK, NULL},
};

/* Of files that are not text, and have no signature at their start. */
static const Signature extensions[] = {
    {"stl", "binary STL", AS_MESH, NULL},           {"shp", "a shapefile", AS_LAYER, NULL},
    {"shx", "part of a shapefile", AS_LAYER, NULL}, {"dbf", "a dBase table", AS_CSV, NULL},
    {"tar", "a tar archive", UNPACK, NULL},
};

static const Signature line_starts[] = {
    {"MeshVersionFormatted", "a Medit mesh", AS_MESH, NULL},
    {"facet normal", "STL", AS_MESH, NULL},
    {"newmtl ", "a file of materials", "give the OBJ file that uses it", NULL},
    {"cellsize ", "a raster (Esri ASCII grid)", AS_LAYER, NULL},
    {"V-representation", "a polyhedron of cdd or lrs", AS_CSV, NULL},
    {"H-representation", "a polyhedron of cdd or lrs", AS_CSV, NULL},
    {"p edge ", "a DIMACS graph", AS_CSV, NULL},
    {"p aux sp co ", "a DIMACS graph", "keep the lines that start with v, without the v", NULL},
    {"p sp ", "a DIMACS graph", AS_CSV, NULL},
    {"ITEM: TIMESTEP", "a LAMMPS dump", AS_CSV, NULL},
    {"HETATM", "a molecule (PDB)", AS_CSV, NULL},
    {"ATOM  ", "a molecule (PDB)", AS_CSV, NULL},
};

static bool refuse(PointInput *input, const char *name, const char *advice)
{
    return REFUSE_AT(input, 0, "this is %s, which is not read; %s", name, advice);
}

bool unsupported_check_start(PointInput *input)
{
    Line rest = {.text = ""};
    bool readable = source_peek(input->source, START_SIZE, &rest, &input->fault);
    char bytes[START_SIZE + 1] = "";
    size_t size = rest.length < START_SIZE ? rest.length : START_SIZE;
    memcpy(bytes, rest.text, size);
    const char *text = bytes + (text_starts_with(bytes, "\uFEFF") ? strlen("\uFEFF") : 0);
    text += strspn(text, " \t\n");
    for (const Signature *kind = file_starts; kind < file_starts + COUNT_OF(file_starts); kind++)
        if (text_starts_with(text, kind->start) && (!kind->within || strstr(text, kind->within)))
            return refuse(input, kind->name, kind->advice);
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if ((!readable || strlen(bytes) < size) &&
            FIELD_IS(point_input_extension(input), extensions[i].start))
            return refuse(input, extensions[i].name, extensions[i].advice);
    return readable || point_input_fail(input, 0);
}

/* A file of nothing but "POINT (1 2)" is a list of named points, and is read as that. So is one of
 * "first point (1 2)": other than in capitals, the word must begin a cell. */
static bool holds_wkt(const char *line)
{
    static const char *const kinds[] = {"POINT", "LINESTRING", "POLYGON", "GEOMETRYCOLLECTION",
                                        "MULTIPOINT"};
    line += strspn(line, " \t\"");
    const char *rest = line + strcspn(line, ")");
    bool one_cell = strchr("#/", rest[strspn(rest, ") \t\",;")]);
    for (const char *word = line; *word; word++) {
        for (size_t i = 0; i < COUNT_OF(kinds); i++) {
            size_t length = strlen(kinds[i]);
            bool begins_cell = word == line || strchr(",;\t\"|", word[-1]);
            if ((begins_cell ? strncasecmp : strncmp)(word, kinds[i], length) != 0)
                continue;
            const char *after = word + length;
            bool lone_point =
                i == 0 && word == line && after[strspn(after, " Z")] == '(' && one_cell;
            after += strspn(after, " ZM");
            if (*after == '(' && (i > 0 || strchr("0123456789+-. (", after[1])) && !lone_point)
                return true;
        }
    }
    return false;
}

/* A table may have a column of WKT beside its coordinates. */
static bool has_named_columns(PointInput *input)
{
    const ColumnChoice *choice = &input->options->columns;
    for (const char *separator = ",;\t"; *separator; separator++)
        if (column_names_give_coordinates(point_input_split(input, 0, *separator), choice))
            return true;
    return choice->count > 0;
}

bool unsupported_check_lines(PointInput *input)
{
    for (size_t line = 0; line < input->kept_count; line++) {
        Field text = field_of(input->kept[line].text);
        for (size_t i = 0; i < COUNT_OF(line_starts); i++)
            if (text_starts_with(text.text, line_starts[i].start))
                return refuse(input, line_starts[i].name, line_starts[i].advice);
        if (line > 0 && FIELD_IS(text, "SECTION") &&
            FIELD_IS(field_of(input->kept[line - 1].text), "0"))
            return refuse(input, "a DXF drawing", AS_CSV);
        if (!input->kept[line].comment && holds_wkt(text.text) && !has_named_columns(input))
            return refuse(input, "WKT", AS_LAYER);
    }
    return true;
}
