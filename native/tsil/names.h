/* TSIL's names for the functions, and their places in its lists. */
#ifndef SUNRISE_TSIL_NAMES_H
#define SUNRISE_TSIL_NAMES_H

#include <stdbool.h>

/* Both lists have the order of the printed page and of the Fortran block. */
typedef enum { KIND_M, KIND_U, KIND_T, KIND_S, KIND_B, KIND_V, KIND_TBAR, KIND_COUNT } tsil_kind;
enum { BOLD_KIND_COUNT = 4 };
#define BOLD_KINDS ((const tsil_kind[BOLD_KIND_COUNT]){KIND_U, KIND_V, KIND_T, KIND_S})

typedef struct {
  const char *name;
  int count;
  /* The functions are symmetric in their squared masses from this one on. */
  int first_symmetric;
  /* For each place, the letters of its squared masses, and its index in the basis. */
  struct {
    const char *squares;
    int function;
  } places[6];
} tsil_list;

extern const tsil_list sunrise_tsil_lists[KIND_COUNT];

typedef struct {
  tsil_kind kind;
  int place;
} tsil_name;

#define FOR_EACH_NAME(name)                                             \
  for (tsil_name name = {KIND_M, 0}; name.kind < KIND_COUNT; name.kind++) \
    for (name.place = 0; name.place < sunrise_tsil_lists[name.kind].count; name.place++)

static inline const char *squares_of(tsil_name name) {
  return sunrise_tsil_lists[name.kind].places[name.place].squares;
}

static inline int function_of(tsil_name name) {
  return sunrise_tsil_lists[name.kind].places[name.place].function;
}

/* The letters of the squared masses that have been set, for a value of whichFns. */
const char *sunrise_tsil_given(int subset);

/* Whether all the function's squared masses are among the given ones. */
bool sunrise_tsil_is_known(tsil_name name, const char *given);

/* These exit if there is no such kind, or no such function with the given squared masses. */
tsil_kind sunrise_tsil_kind(const char *caller, const char *text);
tsil_name sunrise_tsil_name(const char *caller, const char *text, const char *given);

#endif
