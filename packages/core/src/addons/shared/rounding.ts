/** Sixty frames of a sixtieth of a second add up to a little less than one, so a time that is this near counts as reached. */
export const ROUNDING = 1e-9;
