/** `f` for x ≥ 0, linear between the multiples of `step`, which are computed as far as they are needed. */
export class Tabulated {
  private readonly values: number[] = [];

  constructor(
    private readonly step: number,
    private readonly f: (x: number) => number,
  ) {}

  at(x: number): number {
    const { values, step } = this;
    const position = x / step;
    const k = Math.floor(position);
    while (values.length < k + 2) values.push(this.f(values.length * step));
    return values[k] + (position - k) * (values[k + 1] - values[k]);
  }
}
