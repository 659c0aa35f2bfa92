import { workerData as plugins } from 'node:worker_threads';
import { startCompiled } from '../../node/compiled-script.js';

// The build makes this CommonJS, which a thread starts sooner.
if (plugins.length > 0 || !startCompiled('worker')) import('./worker.js');
