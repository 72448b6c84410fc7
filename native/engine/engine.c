/* Writes questions into the core's memory, and reads its answers. */
#include "engine/engine.h"

#include <string.h>

#include "engine/instance.h"
#include "engine/protocol.h"
#include "engine/verdict.h"

/* A scan goes to the core in parts of about this many numbers, so that it needs no more than the first memory. */
enum { SCAN_NUMBERS = 1 << 18 };

static double *cleared(w2c_core *core, u32 address, size_t count) {
  return memset(doubles_at(core, address), 0, count * sizeof(double));
}

static void write_ball(double *ball, engine_number number) {
  memset(ball, 0, BALL_LENGTH * sizeof *ball);
  ball[ANSWER_RE] = number.re;
  ball[ANSWER_IM] = number.im;
  ball[ANSWER_RE_TAIL] = number.re_tail;
  ball[ANSWER_IM_TAIL] = number.im_tail;
}

static void read_answers(const double *entry, engine_answer answers[], int count) {
  for (int k = 0; k < count; k++, entry += ANSWER_LENGTH) {
    const engine_number value = {entry[ANSWER_RE], entry[ANSWER_IM], entry[ANSWER_RE_TAIL], entry[ANSWER_IM_TAIL]};
    answers[k] = (engine_answer){value, entry[ANSWER_RE_ERROR], entry[ANSWER_IM_ERROR]};
  }
}

/* Returns the request's address, from which memory is to be released afterwards. */
static u32 write_request(w2c_core *core, const engine_question *question, engine_number point, bool has_derivatives) {
  const engine_model *model = question->model;
  const u32 model_address = instance_load(core, model->image, w2c_core_loadModel);
  const u32 recipe = instance_load(core, question->recipe, w2c_core_loadProgram);
  const u32 address = reserve_doubles(core, ASK_LENGTH);
  const u32 numbers = reserve_doubles(core, BALL_LENGTH * (1 + question->number_count));
  const u32 wanted = reserve_doubles(core, model->size);

  double *balls = doubles_at(core, numbers), *flags = cleared(core, wanted, model->size);
  write_ball(balls, point);
  for (int k = 0; k < question->number_count; k++) write_ball(balls + BALL_LENGTH * (1 + k), question->numbers[k]);
  for (int j = 0; j < model->shown; j++) flags[j] = !question->wanted || question->wanted[j];

  double *request = cleared(core, address, ASK_LENGTH);
  request[ASK_MODEL] = model_address;
  request[ASK_RECIPE] = recipe;
  request[ASK_NUMBERS] = numbers;
  request[ASK_WANTED] = wanted;
  request[ASK_START] = -1;
  request[ASK_SIDE] = question->side;
  request[ASK_DERIVATIVES] = has_derivatives;
  request[ASK_REGULATED] = question->regulated;
  request[ASK_GOAL_ABS] = question->goal.abs;
  request[ASK_GOAL_RE] = question->goal.re;
  request[ASK_GOAL_IM] = question->goal.im;
  request[ASK_USE_SCALES] = question->goal.is_default;
  request[ASK_KEEPS_TAILS] = question->goal.keeps_tails;
  request[ASK_ANSWERS] = reserve_doubles(core, 2 * ANSWER_LENGTH * model->size);
  return address;
}

static sunrise_status status_of(int core_status, const engine_model *model, const double *request) {
  const sunrise_status status = STATUS_OF_CORE[core_status];
  if (status != SUNRISE_OUT_OF_DOMAIN) return status;
  return refuse(status, "the parameters must satisfy %s", model->domain[(int)request[ASK_BROKEN_CONDITION]]);
}

typedef struct {
  const engine_question *question;
  engine_number point;
  engine_answer *functions, *derivatives;
} solve_task;

static sunrise_status solve_job(w2c_core *core, const void *given) {
  const solve_task *task = given;
  const engine_model *model = task->question->model;
  const u32 address = write_request(core, task->question, task->point, task->derivatives != NULL);
  const double *request = doubles_at(core, address), *answers = doubles_at(core, (u32)request[ASK_ANSWERS]);
  const sunrise_status status = status_of((int)w2c_core_solve(core, address), model, request);
  if (status >= 0) {
    read_answers(answers, task->functions, model->shown);
    if (task->derivatives) read_answers(answers + ANSWER_LENGTH * model->size, task->derivatives, model->shown);
  }
  w2c_core_releaseFrom(core, address);
  return status;
}

sunrise_status engine_solve(const engine_question *question, engine_number point, engine_answer functions[],
                            engine_answer derivatives[]) {
  return instance_run(solve_job, &(solve_task){question, point, functions, derivatives});
}

typedef struct {
  const engine_question *question;
  size_t count;
  const double *points;
  sunrise_value *values;
  sunrise_status *statuses;
} scan_task;

static sunrise_status scan_job(w2c_core *core, const void *given) {
  const scan_task *task = given;
  const engine_model *model = task->question->model;
  const size_t count = task->count, width = model->shown;
  const u32 address = write_request(core, task->question, (engine_number){.re = 1}, false);
  const u32 points = reserve_doubles(core, count), statuses = reserve_doubles(core, count);
  const u32 values = reserve_doubles(core, 2 * width * count), errors = reserve_doubles(core, 2 * width * count);
  memcpy(doubles_at(core, points), task->points, count * sizeof(double));
  w2c_core_scan(core, address, points, (u32)count, values, errors, statuses);

  const double *value = doubles_at(core, values), *error = doubles_at(core, errors);
  for (size_t p = 0; p < count; p++) {
    const int32_t core_status = ((const int32_t *)doubles_at(core, statuses))[p];
    const sunrise_status status = task->statuses[p] = status_of(core_status, model, doubles_at(core, address));
    for (size_t j = 0; j < width; j++, value += 2, error += 2) {
      const engine_answer answer = {{.re = value[0], .im = value[1]}, error[0], error[1]};
      present(status, &answer, &task->values[width * p + j], 1);
    }
  }
  w2c_core_releaseFrom(core, address);
  return SUNRISE_CONVERGED;
}

sunrise_status engine_scan(const engine_question *question, size_t count, const double points[], sunrise_value values[],
                           sunrise_status statuses[]) {
  const size_t width = question->model->shown, most = SCAN_NUMBERS / (2 * width) + 1;
  sunrise_status status = SUNRISE_CONVERGED;
  for (size_t first = 0; first < count && status == SUNRISE_CONVERGED; first += most) {
    const size_t part = count - first < most ? count - first : most;
    const scan_task task = {question, part, points + first, values + width * first, statuses + first};
    status = instance_run(scan_job, &task);
  }
  return status;
}

typedef struct {
  const engine_image *program;
  const engine_number *inputs;
  int input_count, bits;
  engine_answer *results;
  int result_count;
} evaluate_task;

static sunrise_status evaluate_job(w2c_core *core, const void *given) {
  const evaluate_task *task = given;
  const u32 program = instance_load(core, task->program, w2c_core_loadProgram);
  const u32 numbers = reserve_doubles(core, BALL_LENGTH * task->input_count);
  const u32 answers = reserve_doubles(core, ANSWER_LENGTH * task->result_count);
  for (int k = 0; k < task->input_count; k++) write_ball(doubles_at(core, numbers) + BALL_LENGTH * k, task->inputs[k]);
  w2c_core_evaluate(core, program, numbers, (u32)task->bits, 0, answers);
  read_answers(doubles_at(core, answers), task->results, task->result_count);
  w2c_core_releaseFrom(core, numbers);
  return SUNRISE_CONVERGED;
}

sunrise_status engine_evaluate(const engine_image *program, const engine_number inputs[], int input_count, int bits,
                               engine_answer results[], int result_count) {
  return instance_run(evaluate_job, &(evaluate_task){program, inputs, input_count, bits, results, result_count});
}
