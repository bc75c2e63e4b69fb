import { cycle } from './module.js';

export let count = 0;
export const raise = () => count++;
export default function () {
  return cycle();
}
