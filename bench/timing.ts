export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Milliseconds a call: the median of seven batches of about 0.15 s, after half a second of warming up. */
export function timePerCall(task: (call: number) => void): number {
  let call = 0;
  const batch = (duration: number): number => {
    const [first, start] = [call, performance.now()];
    do task(call++);
    while (performance.now() - start < duration);
    return (performance.now() - start) / (call - first);
  };
  batch(500);
  return median(Array.from({ length: 7 }, () => batch(150)));
}

/** A number between −1 and 1 that differs from call to call, and from one `stream` to another. */
export function wobble(call: number, stream = 0): number {
  return Math.sin(1 + call * (1.7 + stream));
}

/** One row of a table of docs/performance.md. */
export function report(work: string, value: number, unit: string): void {
  console.log(`| ${work} | ${Number(value.toPrecision(2))} ${unit} |`);
}
