import type { Job, Reply } from './jobs.js';

/** Runs one job at a time in a worker. To cancel is to end the worker, which stops even a single long fit. */
export class Runner {
  private readonly url: string;
  private worker?: Worker;
  private isBusy = false;

  /** `script` is the page's own. A blob of it is the one kind of worker that a page from file:// may start. */
  constructor(script: string) {
    this.url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  }

  /** A job that is still running is cancelled, and replies no more. */
  run(job: Job, listen: (reply: Reply) => void): void {
    this.cancel();
    this.isBusy = true;
    this.worker ??= new Worker(this.url);
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.isBusy = 'progress' in data;
      listen(data);
    };
    this.worker.onerror = ({ message = 'the browser did not start it' }) => {
      this.cancel();
      listen({ failure: `the worker that fits has failed: ${message}.` });
    };
    this.worker.postMessage(job);
  }

  cancel(): void {
    if (!this.isBusy || !this.worker) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }
}
