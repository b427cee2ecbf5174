/* Times FLINT's qfb_reduced_forms. Usage: reduced_forms DISCRIMINANT RUNS
   Prints the number of primitive reduced forms, then each run in milliseconds. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#if __has_include(<flint/qfb.h>)
#include <flint/qfb.h>
#else
#include <antic/qfb.h> /* Before FLINT 3, qfb was in Antic. */
#endif

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    for (int run = 0; run < atoi(argv[2]); run++) {
        qfb *forms;
        double start = milliseconds();
        slong count = qfb_reduced_forms(&forms, atol(argv[1]));
        double elapsed = milliseconds() - start;
        qfb_array_clear(&forms, count);
        if (run == 0) printf("%ld\n", count);
        printf("%f\n", elapsed);
    }
    return 0;
}
