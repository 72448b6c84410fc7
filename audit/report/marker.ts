/** Stands near the top of every file of a report, and tells it from a user's own. */
export const REPORT_MARKER = "Written by `sunrise audit`";
