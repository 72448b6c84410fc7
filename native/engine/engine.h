/* Questions to the series engine. Any thread may ask at any time. */
#ifndef SUNRISE_ENGINE_H
#define SUNRISE_ENGINE_H

#include <stdbool.h>

#include "engine/constants.h"
#include "sunrise_types.h"

/* A model or a program, as the core reads it. Each image of a kit has a slot of its own, below IMAGE_COUNT. */
typedef struct {
  int slot;
  size_t length;
  const double *numbers;
} engine_image;

typedef struct {
  const engine_image *image;
  /* The functions that the core solves for, of which the first `shown` are the caller's. */
  int size, shown;
  /* The conditions on the parameters, as text. */
  const char *const *domain;
} engine_model;

/* Each part is a sum of two doubles, which holds about 30 digits. */
typedef struct {
  double re, im, re_tail, im_tail;
} engine_number;

typedef struct {
  engine_number value;
  double re_error, im_error;
} engine_answer;

/* Relative errors allowed, and INFINITY where there is no demand. */
typedef struct {
  double abs, re, im;
  /* The spec's scales stand in for a smaller modulus. */
  bool is_default;
  /* The goal refers to values with their tails. */
  bool keeps_tails;
} engine_goal;

typedef struct {
  const engine_model *model;
  /* The program that gives the model's inputs from the point and the numbers. */
  const engine_image *recipe;
  const engine_number *numbers;
  int number_count;
  engine_goal goal;
  /* 1 above the real axis, −1 below. */
  int side;
  /* A flag for each shown function, or NULL for all of them. */
  const bool *wanted;
  /* Give the regulated value of a function that the spec declares divergent. */
  bool regulated;
} engine_question;

/* Both lists have room for the shown functions. `derivatives` may be NULL. An error leaves them as they are. */
#define engine_solve KIT(engine_solve)
sunrise_status engine_solve(const engine_question *question, engine_number point, engine_answer functions[],
                            engine_answer derivatives[]);

/* Gives the shown functions, and a status, for each real point. Returns an error that concerns all points, or 0. */
#define engine_scan KIT(engine_scan)
sunrise_status engine_scan(const engine_question *question, size_t count, const double points[], sunrise_value values[],
                           sunrise_status statuses[]);

/* Aims at so many bits of each result, and leaves it to the caller to judge the errors. Returns an error, or 0. */
#define engine_evaluate KIT(engine_evaluate)
sunrise_status engine_evaluate(const engine_image *program, const engine_number inputs[], int input_count, int bits,
                               engine_answer results[], int result_count);

#endif
