declare module 'fmin' {
  const fmin: {
    nelderMead(
      cost: (x: number[]) => number,
      start: number[],
      options: { maxIterations: number; zeroDelta: number; minErrorDelta: number },
    ): { fx: number; x: number[] };
  };
  export default fmin;
}
