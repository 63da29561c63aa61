#include "pointfile/formats/unsupported.h"

#include <string.h>

#include "base/array.h"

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

#define SIGNATURE(text, what, todo)                                                                \
    {                                                                                              \
        .start = (text), .name = (what), .advice = (todo)                                          \
    }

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
    SIGNATURE("<?xml", "XML", AS_CSV),
    SIGNATURE("{\\rtf", "rich text (RTF)", "save it as plain text"),
    SIGNATURE("%PDF-", "PDF", "copy its points into a text file"),
    SIGNATURE("%!PS", "PostScript", "copy its points into a text file"),
    SIGNATURE("%%MatrixMarket", "a Matrix Market file", AS_CSV),
    SIGNATURE("# vtk DataFile", "VTK", AS_MESH),
    SIGNATURE("#VRML", "VRML", AS_MESH),
    SIGNATURE("$MeshFormat", "a Gmsh mesh", AS_MESH),
    SIGNATURE("ISO-10303-21", "STEP", AS_MESH),
    SIGNATURE("version https://git-lfs", "a pointer of Git LFS", "get the file with git lfs pull"),
    SIGNATURE("glTF", "glTF", AS_MESH),
    SIGNATURE("LASF", "LAS", "save its points as text"),
    SIGNATURE("PAR1\x15", "Parquet", AS_CSV),
    SIGNATURE("ARROW1", "an Arrow or Feather file", AS_CSV),
    SIGNATURE("SQLite format 3", "an SQLite database or a GeoPackage", AS_LAYER),
    SIGNATURE("MATLAB 5.0 MAT", "a MATLAB file", "save the points with writematrix"),
    SIGNATURE("\x93NUMPY", "a NumPy array", "save it with numpy.savetxt"),
    SIGNATURE("\x89HDF", "HDF5", AS_CSV),
    SIGNATURE("\x89PNG", "a picture", "give a text file of coordinates"),
    SIGNATURE("\xFF\xD8\xFF", "a picture", "give a text file of coordinates"),
    {"BZh", "compressed with bzip2", "pipe it through bzcat", "1AY&SY"},
    SIGNATURE("\xFD\x37zXZ", "compressed with xz", "pipe it through xzcat"),
    SIGNATURE("\x28\xB5\x2F\xFD", "compressed with zstd", "pipe it through zstdcat"),
    SIGNATURE("7z\xBC\xAF", "a 7z archive", UNPACK),
    SIGNATURE("Rar!\x1A", "a RAR archive", UNPACK),
};

/* Of files that are not text, and have no signature at their start. */
static const Signature extensions[] = {
    SIGNATURE("stl", "binary STL", AS_MESH),           SIGNATURE("shp", "a shapefile", AS_LAYER),
    SIGNATURE("shx", "part of a shapefile", AS_LAYER), SIGNATURE("dbf", "a dBase table", AS_CSV),
    SIGNATURE("tar", "a tar archive", UNPACK),
};

static const Signature line_starts[] = {
    SIGNATURE("MeshVersionFormatted", "a Medit mesh", AS_MESH),
    SIGNATURE("facet normal", "STL", AS_MESH),
    SIGNATURE("newmtl ", "a file of materials", "give the OBJ file that uses it"),
    SIGNATURE("cellsize ", "a raster (Esri ASCII grid)", AS_LAYER),
    SIGNATURE("V-representation", "a polyhedron of cdd or lrs", AS_CSV),
    SIGNATURE("H-representation", "a polyhedron of cdd or lrs", AS_CSV),
    SIGNATURE("p edge ", "a DIMACS graph", AS_CSV),
    SIGNATURE("p aux sp co ", "a DIMACS graph", "keep the lines that start with v, without the v"),
    SIGNATURE("p sp ", "a DIMACS graph", AS_CSV),
    SIGNATURE("ITEM: TIMESTEP", "a LAMMPS dump", AS_CSV),
    SIGNATURE("HETATM", "a molecule (PDB)", AS_CSV),
    SIGNATURE("ATOM  ", "a molecule (PDB)", AS_CSV),
};

static bool refuse(const Signature *signature, Error *error)
{
    return FAIL(error, "this is %s, which is not read; %s", signature->name, signature->advice);
}

bool unsupported_check_start(PointInput *input, Error *error)
{
    Line rest = {.text = ""};
    bool readable = source_peek(input->source, START_SIZE, &rest, error);
    char bytes[START_SIZE + 1] = "";
    size_t size = rest.length < START_SIZE ? rest.length : START_SIZE;
    memcpy(bytes, rest.text, size);
    const char *text = bytes + (text_starts_with(bytes, "\uFEFF") ? strlen("\uFEFF") : 0);
    text += strspn(text, " \t\n");
    for (const Signature *kind = file_starts; kind < file_starts + COUNT_OF(file_starts); kind++)
        if (text_starts_with(text, kind->start) && (!kind->within || strstr(text, kind->within)))
            return refuse(kind, error);
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if ((!readable || strlen(bytes) < size) &&
            point_input_has_extension(input, extensions[i].start))
            return refuse(&extensions[i], error);
    return readable;
}

/* A file of nothing but "POINT (1 2)" is a list of named points, and is read as that. */
static bool holds_wkt(const char *line)
{
    static const char *const kinds[] = {"POINT", "LINESTRING", "POLYGON", "GEOMETRYCOLLECTION"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *word = strstr(line, kinds[i]);
        if (!word)
            continue;
        const char *after = word + strlen(kinds[i]);
        bool lone_point =
            i == 0 && word == line + strspn(line, " \t\"") && after[strspn(after, " Z")] == '(';
        if (after[strspn(after, " ZM")] == '(' && !lone_point)
            return true;
    }
    return false;
}

/* A table may have a column of WKT beside its coordinates. */
static bool has_named_columns(PointInput *input)
{
    const ColumnChoice *choice = &input->options->columns;
    for (const char *separator = ",;\t"; *separator; separator++)
        if (column_names_give_coordinates(first_lines_split(&input->top, 0, *separator), choice))
            return true;
    return choice->count > 0;
}

bool unsupported_check_lines(PointInput *input, Error *error)
{
    const FirstLines *top = &input->top;
    for (size_t line = 0; line < top->count; line++) {
        Field text = field_of(top->lines[line].text);
        for (size_t i = 0; i < COUNT_OF(line_starts); i++)
            if (text_starts_with(text.text, line_starts[i].start))
                return refuse(&line_starts[i], error);
        if (line > 0 && FIELD_IS(text, "SECTION") &&
            FIELD_IS(field_of(top->lines[line - 1].text), "0"))
            return refuse(&(Signature)SIGNATURE("", "a DXF drawing", AS_CSV), error);
        if (!top->lines[line].comment && holds_wkt(text.text) && !has_named_columns(input))
            return refuse(&(Signature)SIGNATURE("", "WKT", AS_LAYER), error);
    }
    return true;
}
