/* Stands in for libFuzzer: hands each file of a folder to the target. */
#include <ftw.h>

#include "base/unused.h"
#include "fuzz.h"

static int replayed;

static int replay(const char *path, const struct stat *status, int kind, UNUSED struct FTW *place)
{
    if (kind != FTW_F)
        return 0;
    size_t size = (size_t)status->st_size;
    uint8_t *data = malloc(size);
    FILE *stream = fopen(path, "r");
    REQUIRE(data && stream && fread(data, 1, size, stream) == size);
    fclose(stream);
    fprintf(stderr, "%s\n", path);
    LLVMFuzzerTestOneInput(data, size);
    free(data);
    replayed++;
    return 0;
}

int main(int argc, char **argv)
{
    REQUIRE(argc == 2 && nftw(argv[1], replay, 8, 0) == 0);
    REQUIRE(replayed > 0);
    return 0;
}
