import { workerData as plugins } from 'node:worker_threads';
import { startCompiled } from '../../node/compiled-script.js';

if (plugins.length > 0 || !startCompiled('worker')) await import('./worker.js');
