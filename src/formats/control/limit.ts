/** The greatest size of a report's text. */
export const CONTROL_MEGABYTES = 1;
