/* Reads functions by name from a TSIL_DATA or a TSIL_RESULT. */
#include <string.h>

#include "self-energy/basis.h"
#include "tsil/sized/data.h"
#include "tsil/sized/numbers.h"
#include "tsil_global.h"

static void require_present(const char *caller, const char *name, const void *pointer) {
  if (!pointer) sunrise_tsil_fail(caller, "%s must not be NULL", name);
}

static TSIL_COMPLEX hand_out(const char *caller, tsil_name name, TSIL_COMPLEX value) {
  if (TSIL_IsInfinite(value))
    sunrise_tsil_warn_of_divergence(caller, sunrise_tsil_lists[name.kind].name, squares_of(name));
  return value;
}

static tsil_name find(const char *caller, const TSIL_DATA *data, const char *text) {
  return sunrise_tsil_name(caller, text, sunrise_tsil_require_values(caller, data));
}

/* The first function of a kind, all of whose functions are to be written to `values`. */
static tsil_name first_of(const char *caller, const char *kind, const void *values) {
  require_present(caller, "the list of values", values);
  return (tsil_name){sunrise_tsil_kind(caller, kind), 0};
}

static bool is_listed(tsil_name name) {
  return name.place < sunrise_tsil_lists[name.kind].count;
}

static void require_all(const char *caller, const TSIL_DATA *data) {
  sunrise_tsil_require_values(caller, data);
  if (data->whichFns != STUM)
    sunrise_tsil_fail(caller, "only a subset was evaluated; ask for its functions one by one");
}

TSIL_COMPLEX TSIL_GetFunction(TSIL_DATA *data, const char *text) {
  const tsil_name name = find(__func__, data, text);
  return hand_out(__func__, name, sunrise_tsil_value(__func__, data, name));
}

TSIL_COMPLEX TSIL_GetBoldFunction(TSIL_DATA *data, const char *text, int pole) {
  const tsil_name name = find(__func__, data, text);
  return hand_out(__func__, name, sunrise_tsil_bold(__func__, data, name, pole));
}

int TSIL_GetData(TSIL_DATA *data, const char *kind, TSIL_COMPLEX *values) {
  require_all(__func__, data);
  for (tsil_name name = first_of(__func__, kind, values); is_listed(name); name.place++)
    values[name.place] = hand_out(__func__, name, sunrise_tsil_value(__func__, data, name));
  return 1;
}

int TSIL_GetBoldData(TSIL_DATA *data, const char *kind, TSIL_COMPLEX values[][3]) {
  require_all(__func__, data);
  for (tsil_name name = first_of(__func__, kind, values); is_listed(name); name.place++)
    for (int pole = 0; pole < BOLD_COUNT; pole++)
      values[name.place][pole] = hand_out(__func__, name, sunrise_tsil_bold(__func__, data, name, pole));
  return 1;
}

static TSIL_COMPLEX *entry_of(TSIL_RESULT *result, tsil_name name) {
  TSIL_COMPLEX *const lists[KIND_COUNT] = {
      [KIND_M] = &result->M, [KIND_U] = result->U, [KIND_T] = result->T,      [KIND_S] = result->S,
      [KIND_B] = result->B,  [KIND_V] = result->V, [KIND_TBAR] = result->TBAR};
  return &lists[name.kind][name.place];
}

TSIL_COMPLEX TSIL_GetFunctionR(TSIL_RESULT *result, const char *text) {
  require_present(__func__, "the result", result);
  const tsil_name name = sunrise_tsil_name(__func__, text, SQUARES);
  return hand_out(__func__, name, *entry_of(result, name));
}

int TSIL_GetDataR(TSIL_RESULT *result, const char *kind, TSIL_COMPLEX *values) {
  require_present(__func__, "the result", result);
  for (tsil_name name = first_of(__func__, kind, values); is_listed(name); name.place++)
    values[name.place] = hand_out(__func__, name, *entry_of(result, name));
  return 1;
}

int TSIL_CopyResult(TSIL_DATA *data, TSIL_RESULT *result) {
  const char *given = sunrise_tsil_require_values(__func__, data);
  require_present(__func__, "the result", result);
  *result = (TSIL_RESULT){data->x, data->y, data->z, data->u, data->v, data->s, .qq = data->qq};
  const TSIL_COMPLEX unknown = from_engine(UNKNOWN_ANSWER.value);
  FOR_EACH_NAME(name)
    *entry_of(result, name) = sunrise_tsil_is_known(name, given) ? sunrise_tsil_value(__func__, data, name) : unknown;
  return 0;
}

/* What stands for each of SQUARES after an exchange. */
static const char *const EXCHANGED[] = {[NOSWAP] = SQUARES, [XYandZU] = "yxuzv", [XZandYU] = "zuxyv",
                                        [XUandYZ] = "uzyxv"};

static tsil_name exchanged(const char *caller, tsil_name name, const char *letters) {
  if (name.kind == KIND_M) return name;
  char text[sizeof "TBAR" SQUARES] = "";
  char *end = text + strlen(strcpy(text, sunrise_tsil_lists[name.kind].name));
  for (const char *letter = squares_of(name); *letter; letter++) *end++ = letters[sunrise_square_index(*letter)];
  return sunrise_tsil_name(caller, text, SQUARES);
}

void TSIL_PermuteResult(TSIL_RESULT *from, int exchange, TSIL_RESULT *to) {
  require_present(__func__, "the first result", from);
  require_present(__func__, "the second result", to);
  if (exchange < NOSWAP || exchange > XUandYZ)
    sunrise_tsil_fail(__func__, "the exchange must be 0 to 3, not %d", exchange);
  const char *letters = EXCHANGED[exchange];
  const TSIL_REAL squares[] = {from->x, from->y, from->z, from->u, from->v};
  /* The two may be the same. */
  TSIL_RESULT result = *from;
  TSIL_REAL *const targets[] = {&result.x, &result.y, &result.z, &result.u, &result.v};
  for (int k = 0; k < SQUARE_COUNT; k++) *targets[k] = squares[sunrise_square_index(letters[k])];
  FOR_EACH_NAME(name) *entry_of(&result, name) = *entry_of(from, exchanged(__func__, name, letters));
  *to = result;
}
