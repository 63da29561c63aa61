/* Text that means something to XML or TeX, read back by a parser of XML and by pdflatex. */
#include "support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text.h"
#include "export/figure_page.h"

#define MARKUP "<b>&amp;]]>\\input{x}$ab^cd$5%#1~\"--}{_"
#define TOOL_MISSING 77

/* Exports a scene into a scratch folder, and runs a script there with MARKUP as $1. */
static void export_and_check(const char *name, const char *script)
{
    Scene scene = {0};
    scene_reset(&scene);
    text_copy(scene.title, sizeof scene.title, MARKUP " 中\x1b\xff");
    text_copy(scene.caption, sizeof scene.caption, MARKUP "\n\n");
    for (uint32_t character = 0xA0; character < 0x170; character++) {
        char bytes[5] = "";
        text_encode(character, bytes);
        text_append(scene.caption, sizeof scene.caption, "%s", bytes);
    }
    scene_add(&scene, SHAPE_TEXT, ROLE_CONSTRUCTION, (Vec2){0, 0}, "ε≤√·</text>\\end{");

    char folder[] = "/tmp/unitcover-XXXXXX", path[64], command[1024];
    assert_non_null(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/%s", folder, name);
    assert_true(figure_page_write(&scene, scene.focus, path, false, NULL));
    scene_free(&scene);

    snprintf(command, sizeof command, "set -e; cd %s; trap 'rm -r %s' EXIT; %s", folder, folder,
             script);
    const char *words[] = {"sh", "-c", command, "sh", MARKUP, NULL};
    pid_t child = fork();
    if (child == 0)
        _exit(execvp("sh", (char **)words));
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    if (WEXITSTATUS(status) == TOOL_MISSING)
        SKIP("this system has no TikZ or pdftotext");
    assert_int_equal(status, 0);
}

TEST(text_stays_text_in_svg)
{
    export_and_check("figure.svg", "python3 -X utf8 -c 'from xml.etree.ElementTree import parse\n"
                                   "for text in parse(\"figure.svg\").iterfind(\".//{*}text\"):\n"
                                   "    print(*text.itertext(), sep=\"\")' >said;"
                                   "grep -F \"$1 中??\" said; grep -Fx 'ε≤√·</text>\\end{' said");
}

TEST(text_stays_text_in_tex)
{
    export_and_check("figure.tex",
                     "kpsewhich standalone.cls tikz.sty && command -v pdftotext || exit 77;"
                     "pdflatex -interaction=nonstopmode -halt-on-error figure.tex;"
                     "if grep -a 'Missing character' figure.log; then exit 1; fi;"
                     "pdftotext -raw figure.pdf - | tr -d ' \\n' | grep -F \"$1[4E2D]??$1\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_stays_text_in_svg),
        cmocka_unit_test(text_stays_text_in_tex),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
