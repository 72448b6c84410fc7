/* What becomes of a status, since TSIL's callers check nothing. */
#ifndef SUNRISE_TSIL_MESSAGES_H
#define SUNRISE_TSIL_MESSAGES_H

#include "engine/verdict.h"
#include "sunrise.h"
#include "tsil.h"

/* Prints the cause, and exits. */
__attribute__((noreturn, format(printf, 2, 3))) void sunrise_tsil_fail(const char *caller, const char *format, ...);

/* Exits on an error, and warns of a missed accuracy. Returns whether all is well. */
bool sunrise_tsil_accept(const char *caller, sunrise_status status);

void sunrise_tsil_warn_of_divergence(const char *caller, const char *kind, const char *squares);

#endif
