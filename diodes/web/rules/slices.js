// Long work that never freezes the page: a generator, run a slice at a time.

// Most hints end within one slice even on a slow phone, where each pause costs a frame's drawing.
const SLICE_MS = 40;

const pause = () => new Promise((resolve) => setTimeout(resolve));

/**
 * Resolves to what the work returns. After `seconds` of work, or once it is no longer `wanted`,
 * resolves to the last value that it yielded, or null.
 * @type {(work: Generator, limits?: {seconds?: number, wanted?: () => boolean}) => Promise<any>}
 */
export async function inSlices(work, { seconds = Infinity, wanted = () => true } = {}) {
  let soFar = null;
  for (let spent = 0; spent < 1000 * seconds && wanted(); await pause()) {
    const started = performance.now();
    while (performance.now() - started < SLICE_MS) {
      const { done, value } = work.next();
      if (done) return value;
      soFar = value ?? soFar;
    }
    spent += performance.now() - started;
  }
  return soFar;
}
