/* What the other files read from a TSIL_DATA. */
#ifndef SUNRISE_TSIL_DATA_H
#define SUNRISE_TSIL_DATA_H

#include "tsil/messages.h"
#include "tsil/names.h"

/* Exits unless the data has been evaluated. Returns the letters of its squared masses. */
const char *sunrise_tsil_require_values(const char *caller, const TSIL_DATA *data) TSIL_SYMBOL(require_values);

TSIL_REAL sunrise_tsil_square(const TSIL_DATA *data, char letter) TSIL_SYMBOL(square);

/* These leave the data as it is, so that several threads may read it. The second exits if there is no bold function. */
TSIL_COMPLEX sunrise_tsil_value(const char *caller, TSIL_DATA *data, tsil_name name) TSIL_SYMBOL(value);
TSIL_COMPLEX sunrise_tsil_bold(const char *caller, TSIL_DATA *data, tsil_name name, int pole) TSIL_SYMBOL(bold);

#endif
