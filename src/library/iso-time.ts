// `Date.parse` would read a time without an offset as local, take February 30, and guess at other text.

/** A calendar date and perhaps a time of day, with the `-` and `:` between their parts or without them. */
const EXTENDED_DATE = /^([+-]\d{6}|\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](.+))?)?)?$/i;
const BASIC_DATE = /^(\d{4})(\d\d)(\d\d)(?:T(.+))?$/i;
const CLOCK = /^(\d\d)(?::?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d+))?)?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MILLISECOND_DIGITS = 3;

/** The time of a valid `Date`, of any realm. */
export function millisecondsOf(value: unknown): number | undefined {
  if (Object.prototype.toString.call(value) !== '[object Date]') return undefined;
  try {
    const milliseconds = Date.prototype.getTime.call(value);
    return Number.isNaN(milliseconds) ? undefined : milliseconds;
  } catch {
    // An object that only calls itself a Date.
    return undefined;
  }
}

/** The milliseconds from midnight in UTC to a time of day with its offset. */
function parseClock(text: string): number | undefined {
  const parts = CLOCK.exec(text);
  if (!parts) return undefined;
  const [, hours, minutes = 0, seconds = 0, fraction = '', sign, offsetHours = 0, offsetMinutes = 0] = parts;
  const milliseconds = fraction.slice(0, MILLISECOND_DIGITS).padEnd(MILLISECOND_DIGITS, '0');
  const local = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + Number(milliseconds);
  if (local > DAY) return undefined;
  const offset = Number(offsetHours) * HOUR + Number(offsetMinutes) * MINUTE;
  return sign === '-' ? local + offset : local - offset;
}

/** The time that ISO 8601 text stands for. */
export function parseIso(text: string): number | undefined {
  const parts = EXTENDED_DATE.exec(text) ?? BASIC_DATE.exec(text);
  if (!parts) return undefined;
  const [, year, month = 1, day = 1, clock] = parts;
  const monthIndex = Number(month) - 1;
  const midnight = new Date(0);
  midnight.setUTCFullYear(Number(year), monthIndex, Number(day));
  // A day or month that does not exist has run over into another month.
  if (midnight.getUTCMonth() !== monthIndex) return undefined;
  const sinceMidnight = clock === undefined ? 0 : parseClock(clock);
  return sinceMidnight === undefined ? undefined : midnight.getTime() + sinceMidnight;
}
