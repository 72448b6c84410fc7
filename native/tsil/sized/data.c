/* Sets and evaluates a TSIL_DATA. */
#include "tsil/sized/data.h"

#include <string.h>

#include "self-energy/closed-form.h"
#include "tsil/sized/numbers.h"
#include "tsil_global.h"

/* Tells data whose parameters have been set from whatever the caller's memory held before. */
static const unsigned SEAL = 0x5e1f0000u + sizeof(TSIL_REAL);

/* The finest goal that is taken from a caller. TSIL's manual suggests 0 for the best that can be had. */
static const double FINEST_GOAL = 1e-18;

_Static_assert(sizeof((TSIL_DATA *)0)->answers == SUNRISE_FUNCTION_COUNT * sizeof(engine_answer),
               "tsil.h is out of step");

static void require_parameters(const char *caller, const TSIL_DATA *data) {
  if (!data) sunrise_tsil_fail(caller, "the data must not be NULL");
  if (data->seal != SEAL) sunrise_tsil_fail(caller, "the data has no parameters; call TSIL_SetParameters first");
}

const char *sunrise_tsil_require_values(const char *caller, const TSIL_DATA *data) {
  require_parameters(caller, data);
  if (data->status == UNEVALUATED)
    sunrise_tsil_fail(caller, "the data has not been evaluated; call TSIL_Evaluate first");
  return sunrise_tsil_given(data->whichFns);
}

TSIL_REAL sunrise_tsil_square(const TSIL_DATA *data, char letter) {
  return (TSIL_REAL[]){data->x, data->y, data->z, data->u, data->v}[sunrise_square_index(letter)];
}

/* Tbar has none of its own, and is led to its T. */
static TSIL_MTYPE *entry_of(TSIL_DATA *data, tsil_name name) {
  TSIL_MTYPE *const lists[KIND_COUNT] = {
      [KIND_M] = &data->M, [KIND_U] = data->U, [KIND_T] = data->T,   [KIND_S] = data->S,
      [KIND_B] = data->B,  [KIND_V] = data->V, [KIND_TBAR] = data->T};
  return &lists[name.kind][name.place];
}

static basis_point point_of(const char *caller, const TSIL_DATA *data) {
  /* A squared mass that has not been set repeats another, which adds no singular point. */
  const char *letters = data->whichFns == ST ? "xxuuv" : data->whichFns == STU ? "xxzuv" : SQUARES;
  engine_number squares[SQUARE_COUNT];
  for (int k = 0; k < SQUARE_COUNT; k++) squares[k] = to_engine(caller, sunrise_tsil_square(data, letters[k]));
  basis_point point;
  const engine_number s = to_engine(caller, data->s), qq = to_engine(caller, data->qq);
  sunrise_tsil_accept(caller, sunrise_basis_place(&point, letters, squares, s, qq));
  return point;
}

static engine_goal goal_of(const TSIL_DATA *data) {
  engine_goal goal = DEFAULT_GOAL;
  goal.keeps_tails = (double)data->precisionGoal < goal.abs;
  goal.abs = fmax(fmin((double)data->precisionGoal, goal.abs), FINEST_GOAL);
  return goal;
}

static int set(const char *caller, TSIL_DATA *data, int subset, const TSIL_REAL squares[SQUARE_COUNT], TSIL_REAL qq) {
  if (!data) sunrise_tsil_fail(caller, "the data must not be NULL");
  *data = (TSIL_DATA){UNEVALUATED, subset, squares[0], squares[1], squares[2], squares[3], squares[4], .qq = qq,
                      .precisionGoal = DEFAULT_GOAL.abs, .seal = SEAL};
  /* A bad argument is to be reported by the call that got it. */
  point_of(caller, data);
  FOR_EACH_NAME(name) {
    TSIL_MTYPE *entry = entry_of(data, name);
    for (int k = 0; squares_of(name)[k]; k++) entry->arg[k] = sunrise_tsil_square(data, squares_of(name)[k]);
    entry->value = from_engine(UNKNOWN_ANSWER.value);
  }
  return 0;
}

int TSIL_SetParameters(TSIL_DATA *data, TSIL_REAL x, TSIL_REAL y, TSIL_REAL z, TSIL_REAL u, TSIL_REAL v, TSIL_REAL qq) {
  return set(__func__, data, STUM, (TSIL_REAL[]){x, y, z, u, v}, qq);
}

int TSIL_SetParametersSTU(TSIL_DATA *data, TSIL_REAL x, TSIL_REAL z, TSIL_REAL u, TSIL_REAL v, TSIL_REAL qq) {
  return set(__func__, data, STU, (TSIL_REAL[]){x, NAN, z, u, v}, qq);
}

int TSIL_SetParametersST(TSIL_DATA *data, TSIL_REAL x, TSIL_REAL u, TSIL_REAL v, TSIL_REAL qq) {
  return set(__func__, data, ST, (TSIL_REAL[]){x, NAN, NAN, u, v}, qq);
}

void TSIL_ResetStepSizeParams(TSIL_DATA *data, TSIL_REAL goal, int start, int most, int most_by_length, int least) {
  (void)start, (void)most, (void)most_by_length, (void)least;
  require_parameters(__func__, data);
  if (!isgreaterequal(goal, 0)) sunrise_tsil_fail(__func__, "the goal must be 0 or more, not %Lg", (long double)goal);
  data->precisionGoal = goal;
}

int TSIL_Evaluate(TSIL_DATA *data, TSIL_REAL s) {
  require_parameters(__func__, data);
  data->s = s;
  const basis_point point = point_of(__func__, data);
  bool wanted[SUNRISE_FUNCTION_COUNT] = {false};
  FOR_EACH_NAME(name) wanted[function_of(name)] = sunrise_tsil_is_known(name, sunrise_tsil_given(data->whichFns));
  engine_question question = sunrise_basis_question(&point, goal_of(data));
  question.wanted = wanted;

  engine_answer answers[SUNRISE_FUNCTION_COUNT];
  sunrise_status status = engine_solve(&question, point.s, answers, NULL);
  if (status < 0) return sunrise_tsil_accept(__func__, status);
  memcpy(data->answers, answers, sizeof answers);
  FOR_EACH_NAME(name) {
    const int function = function_of(name);
    if (name.kind == KIND_TBAR || !wanted[function]) continue;
    status = worse_of(status, sunrise_basis_rescale(&point, function, 0, &answers[function]));
    entry_of(data, name)->value = from_engine(answers[function].value);
  }
  data->status = CONTOUR;
  return sunrise_tsil_accept(__func__, status);
}

int TSIL_GetStatus(TSIL_DATA *data) {
  return data && data->seal == SEAL ? data->status : UNEVALUATED;
}

static TSIL_COMPLEX derive(const char *caller, const TSIL_DATA *data, int function, const closed_form *form) {
  const basis_point point = point_of(caller, data);
  engine_answer known, answer;
  memcpy(&known, data->answers[function], sizeof known);
  /* The sum is judged as a double, so the default is all that can be asked of it. */
  sunrise_tsil_accept(caller, sunrise_derive(&point, function, form, DEFAULT_GOAL, &known, &answer));
  return from_engine(answer.value);
}

TSIL_COMPLEX sunrise_tsil_value(const char *caller, TSIL_DATA *data, tsil_name name) {
  if (name.kind != KIND_TBAR) return entry_of(data, name)->value;
  return derive(caller, data, function_of(name), sunrise_basis_functions[function_of(name)].tbar);
}

TSIL_COMPLEX sunrise_tsil_bold(const char *caller, TSIL_DATA *data, tsil_name name, int pole) {
  const closed_form *forms = sunrise_basis_functions[function_of(name)].bold;
  if (!forms || name.kind == KIND_TBAR)
    sunrise_tsil_fail(caller, "only S, T, U and V have bold functions, and %s has none",
                      sunrise_tsil_lists[name.kind].name);
  if (pole < 0 || pole >= BOLD_COUNT)
    sunrise_tsil_fail(caller, "the power of 1/epsilon must be 0, 1 or 2, not %d", pole);
  return derive(caller, data, function_of(name), &forms[pole]);
}
