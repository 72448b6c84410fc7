/* Prints values in the layout of TSIL, which scripts may rely on. */
#include <stdarg.h>
#include <string.h>

#include "self-energy/catalogue.h"
#include "tsil/sized/data.h"
#include "tsil_global.h"

typedef struct {
  const char *between_parts, *after_value, *line_end;
} style;

static const style PLAIN = {", ", "", "\n"}, MATHEMATICA = {" + ", " I", ";\n"};

typedef struct {
  FILE *file;
  const style *style;
  const char *caller;
  TSIL_DATA *data;
  const char *given;
} page;

static void write_value(FILE *file, const style *style, TSIL_COMPLEX value) {
  const double re = (double)TSIL_CREAL(value), im = (double)TSIL_CIMAG(value);
  if (TSIL_IsInfinite(value)) fputs(" ComplexInfinity", file);
  else fprintf(file, "% .16f%s% .16f%s", re, style->between_parts, im, style->after_value);
}

__attribute__((format(printf, 3, 4)))
static void write_line(const page *out, TSIL_COMPLEX value, const char *label, ...) {
  char text[16];
  va_list details;
  va_start(details, label);
  vsnprintf(text, sizeof text, label, details);
  va_end(details);
  fprintf(out->file, "%-8s = ", text);
  write_value(out->file, out->style, value);
  fputs(out->style->line_end, out->file);
}

static void write_arguments(const page *out) {
  const char *end = out->style->line_end;
  for (const char *letter = out->given; *letter; letter++)
    fprintf(out->file, "%c = %.12Lf%s", *letter, (long double)sunrise_tsil_square(out->data, *letter), end);
  fprintf(out->file, "s = %.12Lf%sqq = %.12Lf%s", (long double)out->data->s, end, (long double)out->data->qq, end);
}

/* One paragraph, unless a subset has no function of the kind. */
static void write_kind(const page *out, tsil_kind kind, bool is_bold) {
  const char *prefix = sunrise_tsil_lists[kind].name;
  int written = 0;
  for (tsil_name name = {kind, 0}; name.place < sunrise_tsil_lists[kind].count; name.place++) {
    if (!sunrise_tsil_is_known(name, out->given)) continue;
    if (written++ == 0) fputc('\n', out->file);
    if (!is_bold) write_line(out, sunrise_tsil_value(out->caller, out->data, name), "%s%s", prefix, squares_of(name));
    for (int pole = 0; is_bold && pole < BOLD_COUNT; pole++) {
      const TSIL_COMPLEX value = sunrise_tsil_bold(out->caller, out->data, name, pole);
      write_line(out, value, "%s%s%s%d", prefix, prefix, squares_of(name), pole);
    }
  }
}

static void write_tadpoles(const page *out, const char *name, TSIL_COMPLEX (*tadpole)(TSIL_REAL, TSIL_REAL)) {
  fputc('\n', out->file);
  for (const char *letter = out->given; *letter; letter++)
    write_line(out, tadpole(sunrise_tsil_square(out->data, *letter), out->data->qq), "%s%c", name, *letter);
}

static void write_closed_forms(const page *out) {
  const TSIL_DATA *data = out->data;
  const bool has_y = strchr(out->given, 'y'), has_z = strchr(out->given, 'z');
  if (has_z) fputc('\n', out->file);
  if (has_y) write_line(out, TSIL_I2(data->x, data->y, data->v, data->qq), "Ixyv");
  if (has_z) write_line(out, TSIL_I2(data->z, data->u, data->v, data->qq), "Izuv");
  write_tadpoles(out, "A", TSIL_A);
  if (has_z) fputc('\n', out->file);
  if (has_z) write_line(out, TSIL_Beps(data->x, data->z, data->s, data->qq), "Bepsxz");
  if (has_y) write_line(out, TSIL_Beps(data->y, data->u, data->s, data->qq), "Bepsyu");
  write_tadpoles(out, "Aeps", TSIL_Aeps);
}

static void write_data(const char *caller, FILE *file, const style *style, TSIL_DATA *data) {
  if (!file) sunrise_tsil_fail(caller, "the file must not be NULL");
  if (TSIL_GetStatus(data) == UNEVALUATED) {
    TSIL_Warn(caller, "the data has not been evaluated, so there is nothing to print");
    return;
  }
  const page out = {file, style, caller, data, sunrise_tsil_given(data->whichFns)};
  write_arguments(&out);
  for (tsil_kind kind = KIND_M; kind < KIND_COUNT; kind++) write_kind(&out, kind, false);
  write_closed_forms(&out);
  for (int k = 0; k < BOLD_KIND_COUNT; k++) write_kind(&out, BOLD_KINDS[k], true);
}

void TSIL_PrintData(TSIL_DATA *data) {
  write_data(__func__, stdout, &PLAIN, data);
}

void TSIL_PrintDataM(TSIL_DATA *data) {
  write_data(__func__, stdout, &MATHEMATICA, data);
}

void TSIL_WriteData(FILE *file, TSIL_DATA *data) {
  write_data(__func__, file, &PLAIN, data);
}

void TSIL_WriteDataM(FILE *file, TSIL_DATA *data) {
  write_data(__func__, file, &MATHEMATICA, data);
}

void TSIL_cprintf(TSIL_COMPLEX value) {
  write_value(stdout, &PLAIN, value);
}

void TSIL_cprintfM(TSIL_COMPLEX value) {
  write_value(stdout, &MATHEMATICA, value);
}

void TSIL_PrintStatus(TSIL_DATA *data) {
  const bool is_evaluated = TSIL_GetStatus(data) != UNEVALUATED;
  printf("(* %s *)\n", is_evaluated ? "Evaluation method: Series along a path" : "Not yet evaluated");
}

void TSIL_PrintInfo(void) {
  printf("(* Variable size: %s. *)\n", TSIL_DataSize() == DOUBLE ? "DOUBLE" : "LONG DOUBLE");
}
