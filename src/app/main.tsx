// The page's one script. It runs again in a worker, so that the library is in the file only once.
import { render } from 'preact';
import { serveJobs } from './state/jobs.js';
import { Runner } from './state/runner.js';
import { Session } from './state/session.js';
import { App } from './views/app.js';

if (typeof document === 'undefined') serveJobs();
else {
  const session = new Session(new Runner(document.currentScript?.textContent ?? ''));
  render(<App session={session} />, document.getElementById('app') as HTMLElement);
  void session.start();
}
