import { extend } from '../extend.js';
import { keep } from '../objects.js';
import { url } from '../text.js';

extend({
  recipes: {
    Scheduler: () => scheduler,
    TaskSignal: () => new TaskController().signal,
    TaskPriorityChangeEvent: () => new TaskPriorityChangeEvent('a', { previousPriority: 'background' }),
    WebSocket: () => new WebSocket('allowed-socket'),
  },
  hints: [[/(EventSource|WebSocket)\.constructor|sendBeacon/, url]],
  calls: [
    [/postTask/, () => [keep]],
    [/setPriority/, () => ['background']],
    [/TaskPriorityChangeEvent/, () => ['a', { previousPriority: 'background' }]],
  ],
});
