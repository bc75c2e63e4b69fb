import { createRuntime, type Guest } from 'domita';

const runtime = await createRuntime();
const guest: Guest = runtime.attach(document.querySelector('main') as Element, { focus: 'recent' });
await guest.load('guest.html');

// @ts-expect-error: the types must be real ones
export const wrong = () => runtime.attach(document.body, { focus: 'always' });
