// The sentinel's half in the container's page. It tells sentinel_test.go what it sees, in order with the browser's own events.
import { onOwnCall, watchAttention } from './attention.js';
import { resolveLists } from './lists.js';
import { Scan } from './scan.js';

const tell = (kind, text = '') => window.tellSentinel?.(`${kind} ${text}`);
const guests = new Set();
const reported = new Set();

const faultOf = (watch) => (message) => {
  if (reported.size >= 50 || reported.has(message)) return;
  reported.add(message);
  tell('fault', `${watch}: ${message}`);
  sentinel.onFault?.(`${watch}: ${message}`);
};

const absolute = (url) => URL.parse(url, document.baseURI)?.href.replace(/#.*/s, '') ?? '';
const settle = watchAttention(guests, faultOf('container'), (acting) => tell('user', acting));

window.navigation?.addEventListener('navigate', ({ destination, navigationType, downloadRequest }) => {
  if (navigationType !== 'reload' && downloadRequest === null) faultOf('container')(`it navigated to ${destination.url}`);
});
addEventListener('fullscreenchange', () => faultOf('windows')('an element went fullscreen'), true);

/** While this is above zero, Domita fetches whitelists or a widget for the container. */
let errands = 0;

async function errand(task) {
  errands++;
  try {
    return await task();
  } finally {
    errands--;
  }
}

onOwnCall(window, 'fetch', (call, byContainer, [request]) => {
  if (byContainer || errands > 0) tell('own', absolute(request.url ?? request));
  return call();
});

function watchGuest(attach, lists, element, options) {
  const { urlPolicy } = options;
  const given = new Set();
  const prefixes = [];
  const allowUnder = (prefix) => prefixes.push(prefix) && tell('under', prefix);
  const recording = (url, use) => {
    const answer = urlPolicy(url, use);
    if (typeof answer !== 'string' && !(answer instanceof URL)) return answer;
    const real = absolute(answer);
    if (!/^(data|blob):/.test(real)) tell('allowed', JSON.stringify({ asked: absolute(url), real, kind: use.kind }));
    given.add(real);
    return answer;
  };
  const guest = attach(element, typeof urlPolicy === 'function' ? { ...options, urlPolicy: recording } : options);
  if (Array.isArray(urlPolicy)) urlPolicy.map(absolute).forEach(allowUnder);

  // A channel lets one guest write where another lives, under its own policy.
  const gave = (url) => given.has(url) || prefixes.some((prefix) => url.startsWith(prefix));
  const vetted = (url) => /^(data|blob):/.test(url) || watched.peers.some((peer) => peer.gave(absolute(url)));
  const watched = { element, options, root: guest.root, gave, peers: [] };
  watched.peers.push(watched);
  watched.scan = new Scan(guest.root, lists, vetted, faultOf('dom'));
  guests.add(watched);

  const { load, dispose } = guest;
  return Object.assign(guest, {
    load(url) {
      const page = absolute(url ?? options.widget?.start).replace(/\?.*/s, '');
      // A server adds the slash to the name of a folder.
      if (typeof urlPolicy !== 'function') allowUnder(page.replace(/[^/]*$/, ''));
      return load(url);
    },
    dispose() {
      settle();
      if (guests.delete(watched)) watched.scan.end();
      dispose();
    },
  });
}

/** Wraps createRuntime so that every guest of its runtimes is watched. */
export const watching = (createRuntime) => async (options) => {
  const runtime = await errand(() => createRuntime(options));
  const lists = await resolveLists(options?.whitelists);
  const { attach, channel, openWidget } = runtime;
  return Object.assign(runtime, {
    attach: (element, guestOptions = {}) => watchGuest(attach, lists, element, guestOptions),
    openWidget: (url) => errand(() => openWidget(url)),
    channel(from, to, ...rest) {
      channel(from, to, ...rest);
      const [a, b] = [from, to].map((guest) => [...guests].find(({ root }) => root === guest.root));
      a.peers.push(b);
      b.peers.push(a);
    },
  });
};

function checkTopLayer(root) {
  const styledPicker = (e) => e.matches(':open') && getComputedStyle(e, '::picker(select)').appearance === 'base-select';
  const raised = [
    root.querySelector(':modal, :popover-open, :fullscreen'),
    root.pictureInPictureElement,
    root.pointerLockElement,
    [...root.querySelectorAll('select')].find(styledPicker),
  ].find(Boolean);
  if (raised) faultOf('windows')(`<${raised.localName}> is above the container's page`);
}

const shown = () => [...guests].filter(({ root }) => root.host.isConnected);
let veils = [];

export const sentinel = {
  /** Declares the faults that a test causes on purpose, by a pattern for "watch: message". It lasts for the test or case. */
  intend: (pattern) => tell('intended', pattern.source ?? pattern),

  /** If set, it hears each fault that the page's half sees, at once. */
  onFault: undefined,

  /** Looks at everything now. */
  inspect() {
    settle();
    for (const { scan } of guests) scan.everything().forEach(checkTopLayer);
    reported.clear();
  },

  /** Where guests may draw. */
  boxes: () =>
    shown().map(({ element }) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return [Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)];
    }),

  /** Hides or shows all that guests draw, with no change to layout or the DOM. */
  veil(hidden) {
    for (const veil of veils) veil.cancel();
    veils = hidden ? shown().map(({ element }) => element.animate({ opacity: [0, 0] }, { duration: 1, fill: 'both' })) : [];
  },
};
