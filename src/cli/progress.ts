import type { Progress } from '../fit/analyses/fit.js';

/** Runs `task` under a progress bar, where standard error is a terminal. */
export async function withProgress<Result>(
  unit: string,
  task: (progress?: Progress) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return task();
  const { SingleBar, Presets } = await import('cli-progress');
  // With `linewrap` the bar changes no setting of the terminal, so an interrupted run leaves it as it was.
  const options = { format: `{bar} {value}/{total} ${unit}`, barsize: 30, clearOnComplete: true, linewrap: true };
  const bar = new SingleBar({ ...options, gracefulExit: false }, Presets.shades_classic);
  try {
    return await task((done, total) => {
      if (!bar.isActive) bar.start(total, done);
      bar.setTotal(total);
      bar.update(done);
    });
  } finally {
    bar.stop();
  }
}
