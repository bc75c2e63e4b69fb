import { hoisted, late } from './main.js';

export let count = 0;
export const add = () => count++,
  early = hoisted();
export default function () {
  return late;
}
