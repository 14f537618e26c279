// Days of the player's own calendar, written as 2026-12-23, and the streak.

const noon = (day) => new Date(`${day}T12:00Z`);
const dayOf = (date) => date.toISOString().slice(0, 10);

export function today() {
  const now = new Date();
  return dayOf(new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())));
}

export const isDay = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(+noon(text));
export const daysAfter = (day, count) => dayOf(new Date(+noon(day) + count * 86_400_000));
export const firstOfMonth = (day) => `${day.slice(0, 8)}01`;
/** Monday is 0. */
export const weekday = (day) => (noon(day).getUTCDay() + 6) % 7;

const WEEK = ["easy", "medium", "medium", "hard", "hard", "expert", "expert"];

/** The level and number of the day's puzzle, and of its hunt. */
export const dailyOf = (day) => ({ level: WEEK[weekday(day)], number: +day.replaceAll("-", "") });

/** The day whose game has this level and number, or null. */
export function dayWith(level, number) {
  const day = `${number}`.replace(/^(20\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
  return isDay(day) && dayOf(noon(day)) === day && dailyOf(day).level === level ? day : null;
}

/** @type {(day: string, parts?: Intl.DateTimeFormatOptions) => string} */
export const dayName = (day, parts = { day: "numeric", month: "long" }) =>
  noon(day).toLocaleDateString("en-GB", { timeZone: "UTC", ...parts });

/** Days in a row on which the day's own puzzle was solved. Today's may still be to come. */
export function streak(days, until = today()) {
  const last = days[until]?.onTheDay ? until : daysAfter(until, -1);
  let length = 0;
  while (days[daysAfter(last, -length)]?.onTheDay) length++;
  return length;
}

export const bestStreak = (days) => Math.max(0, ...Object.keys(days).map((day) => streak(days, day)));
