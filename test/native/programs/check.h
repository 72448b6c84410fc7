/* A failed check prints its line, and ends the program. */
#include <stdio.h>
#include <stdlib.h>

static int checks;

#define CHECK(condition)                                            \
  do {                                                              \
    if (!(condition)) {                                             \
      printf("%s:%d: %s\n", __FILE__, __LINE__, #condition);        \
      exit(1);                                                      \
    }                                                               \
    checks++;                                                       \
  } while (0)

static int report(void) {
  printf("%d checks passed\n", checks);
  return 0;
}
