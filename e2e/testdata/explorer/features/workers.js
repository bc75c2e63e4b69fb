import { extend } from '../extend.js';
import { keep } from '../objects.js';

const echo = 'onmessage = ({ data, ports }) => postMessage([data, new Blob(), new Error()], ports)';
const url = () => URL.createObjectURL(new Blob([echo]));
let worker;

extend({
  recipes: { Worker: () => (worker ??= window.Worker && Object.assign(new Worker(url()), { onmessage: keep })) },
  calls: [
    [/Worker\.constructor/, () => [url()]],
    [/(Worker|MessagePort)\.postMessage/, () => [new Blob(), [new MessageChannel().port1]]],
  ],
});
