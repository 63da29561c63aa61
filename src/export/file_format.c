#include "export/file_format.h"

#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "config.h"

bool file_format_of(const char *path, FileFormat *format, Error *error)
{
    static const char *const endings[] = {".svg", ".tex", ".png", ".pdf", ".html"};
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(endings); i++) {
        if (strcasecmp(dot, endings[i]) != 0)
            continue;
        *format = (FileFormat)i;
        if (HAVE_PIXELS || (*format != FORMAT_PNG && *format != FORMAT_PDF))
            return true;
        return FAIL(error,
                    "this unitcover was built without cairo, which %s needs; it writes .svg, "
                    ".tex and .html",
                    endings[i]);
    }
    return FAIL(
        error, "the name must end in .svg, .tex, .png, .pdf or .html, and '%.200s' does not", path);
}
