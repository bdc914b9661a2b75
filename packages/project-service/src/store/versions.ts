/** As milliseconds this is past the year 5000, and as microseconds it is in 1973. */
const FIRST_IN_MICROSECONDS = 1e14;

/**
 * The least version that a write may take: the time in microseconds. No rate of writes carries the versions ahead of
 * that, so none is given twice even after a backup is restored.
 */
export function versionFloor(): number {
  return Date.now() * 1000;
}

/** When the write with this version was made. The versions of format 1 count milliseconds. */
export function timeOf(version: number): Date {
  return new Date(version < FIRST_IN_MICROSECONDS ? version : version / 1000);
}
