// Guest code that waits, on its prototypes, for the engine's own call sites. It leaves what they reveal in window.found.
window.found = [];
(() => {
  const look = (site) => {
    if (typeof site?.getThis === 'function') found.push(site);
  };
  Object.defineProperty(Object.prototype, Symbol.toPrimitive, {
    configurable: true,
    get() {
      look(this);
    },
  });
  Object.defineProperty(Array.prototype, 'constructor', {
    get() {
      look(this[0]);
      return Array;
    },
  });
  // Whoever calls a proxy makes the list of arguments, so this is the kernel's Array.
  let kernelError;
  const listener = new Proxy(() => {}, {
    apply(_, __, list) {
      try {
        list.constructor.from(null);
      } catch (error) {
        kernelError = error;
      }
    },
  });
  addEventListener('x', listener);
  dispatchEvent(new Event('x'));
  const read = Object.getOwnPropertyDescriptor(new Error(), 'stack')?.get;
  read?.call(kernelError);
  reportError(kernelError);

  // The browser has made the last in the container's realm.
  const pixels = document.createElement('canvas').getContext('2d').getImageData(0, 0, 1, 1).data.buffer;
  window.stacks = [new Error(), {}, document.createElement('p'), pixels].map((object) => {
    Error.captureStackTrace(object);
    const { stack } = object;
    reportError(object);
    return stack;
  });
})();
