#include "tsil/messages.h"

#include <stdarg.h>

enum { MESSAGE_ROOM = 320 };

int printTSILWarns = 1;

void TSIL_WarnsOn(void) {
  __atomic_store_n(&printTSILWarns, 1, __ATOMIC_RELAXED);
}

void TSIL_WarnsOff(void) {
  __atomic_store_n(&printTSILWarns, 0, __ATOMIC_RELAXED);
}

void TSIL_Info(const char *message) {
  fprintf(stderr, "INFO: %s\n", message);
}

void TSIL_Warn(const char *function, const char *message) {
  if (__atomic_load_n(&printTSILWarns, __ATOMIC_RELAXED)) fprintf(stderr, "WARNING (%s): %s\n", function, message);
}

void TSIL_Error(const char *function, const char *message, int exit_status) {
  fprintf(stderr, "ERROR (%s): %s\n", function, message);
  exit(exit_status);
}

void TSIL_PrintVersion(void) {
  printf("(* TSIL Version: %s, served by sunrise-integrals %s *)\n", TSIL_VERSION, KIT_VERSION);
}

void sunrise_tsil_fail(const char *caller, const char *format, ...) {
  char message[MESSAGE_ROOM];
  va_list details;
  va_start(details, format);
  vsnprintf(message, sizeof message, format, details);
  va_end(details);
  TSIL_Error(caller, message, EXIT_FAILURE);
}

bool sunrise_tsil_accept(const char *caller, sunrise_status status) {
  if (conclude(status) < 0) TSIL_Error(caller, sunrise_reason(), EXIT_FAILURE);
  if (status > 0) TSIL_Warn(caller, sunrise_reason());
  return status == SUNRISE_CONVERGED;
}

void sunrise_tsil_warn_of_divergence(const char *caller, const char *kind, const char *squares) {
  char message[MESSAGE_ROOM];
  snprintf(message, sizeof message, "%s%s has no finite value at these arguments", kind, squares);
  TSIL_Warn(caller, message);
}
