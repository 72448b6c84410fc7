// Every constant that was chosen by measurement.

// Geometry, as fractions of the distance to the nearest point where the solution is singular

/** Shorter steps need fewer terms but more of them; the cost is flat around this. */
export const STEP: f64 = 0.52;
/** A step may be this much longer if that saves another. */
export const LAST_STEP: f64 = 0.6;
/** One that ends at an obstacle needs shadows at every order, and its errors grow with their number. */
export const LANDING: f64 = 0.45;
/** Of the distance to a point where only the equations are singular, so that rounding errors die out. */
export const STEP_TO_OBSTACLE: f64 = 0.68;
/** Up to here, a start's own series is cheaper than adding a step. */
export const DIRECT: f64 = 0.7;
/** Where a path leaves a start's series. Its powers of the logarithm cost terms and digits, so it is left early. */
export const LEAVE: f64 = 0.37;
export const LEAVE_LONG: f64 = 0.3;
/** Where a local series is matched. It is summed once for each function of a block, so it should be short. */
export const MATCH: f64 = 0.38;
/** A start's series is scaled to at least this much of its radius, which keeps its coefficients within doubles. */
export const SMALLEST_SCALE: f64 = 1e-6;
/** A regular root this near, in steps, is divided out from the highest order downwards. */
export const DOWNWARD: f64 = 1.05;
/** Solutions may grow or turn by e to this power in a step; the terms cancel by as much. */
export const STIFFNESS: f64 = 4;
/** Long numbers bear more, but the shadows are doubles. */
export const MOST_STIFFNESS: f64 = 14;
/** A singular point with small exponents explains a stiffness of this much times the step's share of its distance. */
export const STIFF_SHARE: f64 = 12;
/** A scan's interval has at most this half-width. */
export const INTERVAL: f64 = 0.34;
/** It may reach past an obstacle while errors grow by this much less than the terms fall, which double-double covers. */
export const PAST_OBSTACLE: f64 = 0.6;
/** The tolerances of a scan are this many bits apart. */
export const SCAN_RUNG_BITS = 8;

// The choice of a start

/** Within this much of its radius, the series at infinity is taken without a look at the other starts. */
export const DIRECT_ENOUGH: f64 = 0.7;
/** Beyond this, it is worth shifting the series at infinity to the middle of the singular points. */
export const RECENTRE: f64 = 0.25;
/** A path that comes 2^k times nearer to an obstacle is likely to be redone in double-double, at this much more cost. */
export const LOSS_BITS: f64 = 4;
export const REDO_COST: f64 = 2.5;
/** A path from a singular start may leave its disc this many radii behind before errors grow. */
export const SINGULAR_START_ROOM: f64 = 8;
/** What a step costs besides its terms, in orders. */
export const STEP_COST: f64 = 70;
/** A path of up to so many steps is followed for the imaginary part alone, before double-double is tried. */
export const SHORT_PATH = 4;
/** A path with more steps looks for a singular point beside the target, whose local series would save them. */
export const LONG_PATH = 10;
/** How far into that series' disc the target may lie. */
export const BESIDE: f64 = 3e-3;
/** One operation of a closed form, in products of a series. */
export const CLOSED_FORM_COST: f64 = 5;
/** An order at a finite singular start, which inverts a matrix, against one at infinity. */
export const DENSE_COST: f64 = 1.6;
/** A leap goes at most this far towards the nearest branch point. */
export const LEAP: f64 = 0.5;
/** Its terms fall this many bits below the goal, and so many of double-double's must be left after its loss. */
export const LEAP_MARGIN_BITS: f64 = 8;
export const LEAP_SPARE_BITS: f64 = 8;
/** One of its orders, in double-double and with shadows. */
export const LEAP_ORDER_COST: f64 = 20;

// Series

/** A series ends this many bits above the tolerance, where its tail is about as large as its rounding errors. */
export const SLACK_BITS: f64 = 2.5;
/** One small term must not end it, so each before the last counts for this much of the next, down to a least weight. */
export const END_WEIGHT: f64 = 0.4;
export const LEAST_END_WEIGHT: f64 = 0.0625;
/** A leap pays dearly for each order, so there the weight is this multiple of the rate at which the terms should fall. */
export const LEAP_END_WEIGHT: f64 = 3;
/** In double-double, terms fewer than this many bits above the tolerance are computed in doubles. */
export const ROUGH_BITS: f64 = 50;
/** Long terms keep this many bits below the tolerance, so that late ones need no shadows. */
export const GUARD_BITS: f64 = 12;
/** A denominator whose radius exceeds 2^−this of it makes a step useless. */
export const LEAST_KNOWN_BITS: f64 = 6;
/** On a short path, shadows follow a series while a geometric one would fall to this. */
export const FADE: f64 = 0.03;
/** They go on while they exceed this much of their largest; and far longer in a step this near to an obstacle. */
export const GROWING: f64 = 0.4;
export const SLOW: f64 = 0.75;

// Errors. A shadow is disturbed by these multiples of each source of error.

/** Of the unit of rounding, times the sizes of the products in a sum. */
export const ROUNDING_SPREAD: f64 = 0.7;
/** The radius of a coefficient adds up dozens of worst cases. */
export const COEFFICIENT_SPREAD: f64 = 1.0 / 24;
/** That of a starting value, or a series' tail, can be nearly reached. */
export const BOUND_SPREAD: f64 = 0.2;
/** The error of each part is this multiple of the shadows' root mean square. */
export const SAFETY: f64 = 8;
/** In doubles, so many roundings of the value are added, since the few shadows of a short series can be small by chance. */
export const LEAST_ROUNDINGS: f64 = 4;
/** A path off the axis spreads an error over both parts. */
export const OFF_AXIS_SHARE: f64 = 0.75;
/** In double-double, the rounded coefficients of a tail err the same way at every order. */
export const WIDE_SHARE: f64 = 1.6;
/** Errors that have grown by this factor come from few roundings, whose sum has wider tails. */
export const HEAVY_LOSS: f64 = 1e5;
/** With long numbers, a few bits cost little. */
export const LONG_SAFETY: f64 = 64;
/** After this many steps, the errors of the table, which all steps share, add up faster than independent ones. */
export const INDEPENDENT_STEPS: f64 = 16;
/** A divergent term is real if it exceeds its error by this factor. */
export const SIGNIFICANT: f64 = 64;

/** Where much precision is lost, shadows start this many bits below their values at most. */
export const MOST_HEADROOM = 850;

// Goals

/** A function that cannot be told from 0 is measured against this much of the functions that drive it. */
export const ZERO_FLOOR: f64 = 1e-17;
/** By default, an imaginary part that may be exactly 0 is chased only to well below the modulus's last digit. */
export const VANISHING_PART: f64 = 1e-18;
/** No more is worked for when the result is a double. */
export const FINEST: f64 = 1e-19;

/** A new attempt takes this many bits more than the last one's errors ask for. */
export const MARGIN_BITS = 2;
/** An attempt that was planned to meet the goal, and misses it by this factor, has another cause of error. */
export const FAR_OFF: f64 = 100;

// Limits of work

/** Bits beyond those of the goal. They cover the loss from any ratio of two doubles, squared. */
export const MOST_EXTRA_BITS = 4400;
/** From here on, a ball that contains 0 is 0, unless exact arithmetic says otherwise. */
export const TRUSTED_EXTRA_BITS = 1200;
/** Multiply-adds in doubles, or their worth, for a result in doubles: about a minute. Digits raise it by their cube. */
export const MOST_WORK: f64 = 6e10;
export const MOST_STEPS = 100000;
/** Of a local series, up to its last exponent. */
export const MOST_ORDERS = 4000;
