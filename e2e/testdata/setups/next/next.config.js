// The checkout above has a lock file too.
export default { outputFileTracingRoot: new URL('..', import.meta.url).pathname };
