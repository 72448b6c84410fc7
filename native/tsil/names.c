#include "tsil/names.h"

#include <string.h>

#include "self-energy/catalogue.h"
#include "tsil/messages.h"
#include "tsil_global.h"

#define PLACE(letter, squares) {#squares, SUNRISE_AT_##letter##squares}
#define FOUR_LINES(letter) {PLACE(letter, zxyv), PLACE(letter, uyxv), PLACE(letter, xzuv), PLACE(letter, yuzv)}
#define T_PLACES {PLACE(T, vyz), PLACE(T, uxv), PLACE(T, yzv), PLACE(T, xuv), PLACE(T, zyv), PLACE(T, vxu)}

const tsil_list sunrise_tsil_lists[KIND_COUNT] = {
    [KIND_M] = {"M", 1, 5, {{SQUARES, SUNRISE_AT_M}}},
    [KIND_U] = {"U", NUM_U_FUNCS, 2, FOUR_LINES(U)},
    [KIND_T] = {"T", NUM_T_FUNCS, 1, T_PLACES},
    [KIND_S] = {"S", NUM_S_FUNCS, 0, {{"vyz", SUNRISE_AT_Syzv}, {"uxv", SUNRISE_AT_Sxuv}}},
    [KIND_B] = {"B", NUM_B_FUNCS, 0, {PLACE(B, xz), PLACE(B, yu)}},
    [KIND_V] = {"V", NUM_V_FUNCS, 2, FOUR_LINES(V)},
    [KIND_TBAR] = {"TBAR", NUM_T_FUNCS, 1, T_PLACES},
};

const char *sunrise_tsil_given(int subset) {
  return subset == ST ? "xuv" : subset == STU ? "xzuv" : SQUARES;
}

static bool are_among(const char *letters, const char *others) {
  return letters[strspn(letters, others)] == 0;
}

bool sunrise_tsil_is_known(tsil_name name, const char *given) {
  return are_among(squares_of(name), given);
}

static bool has_squares(tsil_name name, const char *letters) {
  const char *own = squares_of(name);
  const int fixed = sunrise_tsil_lists[name.kind].first_symmetric;
  return strlen(letters) == strlen(own) && strncmp(letters, own, fixed) == 0 && are_among(own + fixed, letters + fixed);
}

tsil_kind sunrise_tsil_kind(const char *caller, const char *text) {
  if (!text) sunrise_tsil_fail(caller, "the kind must not be NULL");
  for (tsil_kind kind = KIND_M; kind < KIND_COUNT; kind++)
    if (strcmp(text, sunrise_tsil_lists[kind].name) == 0) return kind;
  sunrise_tsil_fail(caller, "the kind must be M, U, T, S, B, V or TBAR, not \"%s\"", text);
}

tsil_name sunrise_tsil_name(const char *caller, const char *text, const char *given) {
  if (!text) sunrise_tsil_fail(caller, "the name must not be NULL");
  tsil_name found = {KIND_M, 0};
  int matches = 0, known = 0;
  FOR_EACH_NAME(name) {
    const char *kind = sunrise_tsil_lists[name.kind].name;
    if (text[0] != kind[0] || strncmp(text, kind, strlen(kind)) != 0) break;
    /* A kind alone names its function if there is only one. */
    const char *letters = text + strlen(kind);
    if (*letters && !has_squares(name, letters)) continue;
    matches++;
    if (!sunrise_tsil_is_known(name, given)) continue;
    known++;
    found = name;
  }
  if (matches == 0) sunrise_tsil_fail(caller, "no function is called \"%s\"", text);
  if (known == 0)
    sunrise_tsil_fail(caller, "%s was not evaluated, since only the squared masses %s were set", text, given);
  if (known > 1)
    sunrise_tsil_fail(caller, "\"%s\" fits several functions; add the letters of the squared masses", text);
  return found;
}

int TSIL_NumFuncs(const char *kind) {
  return sunrise_tsil_lists[sunrise_tsil_kind(__func__, kind)].count;
}
