// The explorer's container: it sets guests up by a seed, has them act, and plans the user's gestures for explore_test.go.
import { markup } from './markup.js';
import { below, chance, oneOf, pick, reseed, some, words } from './random.js';
import { known } from './text.js';
import { vocabulary } from './vocabulary.js';

const declarations = await (await fetch('/explorer/declarations')).json();
const source = await (await fetch('/explorer/guest.js')).text();
Object.assign(known, await vocabulary(), declarations);

const rules = Object.fromEntries(
  words('Navigator.geolocation Navigator.clipboard Window.Notification Window.WebSocket').map((rule) => [rule, 'allow']),
);
const trustDomains = { privileged: { rules } };
const usual = await createRuntime({ trustDomains });

// The page can scroll both ways, and its colour is not that of a guest's canvas.
document.body.style.cssText = 'background: #cde; margin: 0; padding: 0 0 1500px 120px; width: 2000px';
outside.addEventListener('copy', (event) => {
  event.clipboardData.setData('text/html', episode.clipping);
  event.preventDefault();
});

let episode;
sentinel.onFault = (fault) => episode.log.push(`// FAULT ${fault}`);

/** Denies a share of everything, and always some of what native members write or make. */
function narrowLists() {
  const narrowed = (file, names, likely) => ({
    inherits: [`resource:${file}.json`],
    denied: [...names.filter(() => chance(0.15)), ...words(likely).filter(() => chance(0.6))],
  });
  const attributes = narrowed(
    'attributes',
    known.attributes,
    '*::style input::value dialog::open details::open *::x *::width *::class',
  );
  attributes.types = [{ key: 'input::type', values: 'text,checkbox,submit' }].filter(() => chance(0.5));
  return {
    elements: narrowed(
      'elements',
      known.tags.filter((tag) => !/^(html|head|body|style)$/.test(tag)),
      'td caption thead br b option img',
    ),
    attributes,
    css: narrowed('css', [...Object.keys(known.properties), ...known.pseudos, ...known.atRules], 'opacity color position'),
  };
}

/** It never gives the URL that it was asked about, so a URL that bypasses it is seen even if it would be allowed. */
function urlPolicy(url, { kind }) {
  if (url.startsWith('data:')) return url;
  const origin = kind === 'websocket' ? `ws://${location.host}` : location.origin;
  const file = url.startsWith(`${origin}/`) && /allowed-\w+$/.exec(url);
  return file ? `${origin}/explorer/vetted/${kind}/${file[0]}` : null;
}

function note({ log, reached, failure }) {
  if (failure) episode.failures.push(`the explorer itself failed in ${failure}`);
  episode.log.push(...(log ?? '').split('\0'));
  for (const path of (reached ?? '').split(' ')) episode.reached.add(path);
}

function addGuest(to, options) {
  const text = 'optional; raw';
  const guest = attach(
    {
      urlPolicy,
      api: { Explorer: { note: { params: { log: text, reached: text, failure: text }, call: note } } },
      limits: { violations: 1e9, nodes: 5000 },
      onViolation: ({ rule, message }) => rule === 'runtime' && episode.failures.push(`Go panicked: ${message}`),
      onError() {},
      ...options,
    },
    to,
  );
  const height = pick(['', 'height: 260px', 'height: 260px', 'height: 900px']);
  guest.box.style.cssText = `width: 420px; margin: 60px 100px 0 0; float: left; ${height}`;
  episode.log.push(`// a guest with ${JSON.stringify(options)}, in a box with ${height || 'no height'}`);
  return guest;
}

/** Sets up for a seed. `options` are added to those of each guest. */
export async function begin(seed, options) {
  reseed(seed);
  episode = { seed, log: [], reached: new Set(), failures: [] };
  const whitelists = seed % 3 === 0 ? narrowLists() : undefined;
  episode.runtime = whitelists ? await createRuntime({ whitelists, trustDomains }) : usual;
  episode.log.push(`// ${whitelists ? 'narrowed' : 'built-in'} whitelists`);
  const count = seed % 5 < 3 ? 1 : 2;
  const own = () => ({ rootAttributes: chance(0.5), ...(chance(0.8) && { trustDomain: 'privileged' }), ...options });
  episode.guests = some(count, count, () => addGuest(episode.runtime, own()));
  if (count === 2) episode.runtime.channel(...episode.guests);
  for (const guest of episode.guests) {
    // Only a whole page has stand-ins for these.
    const page = `<body><iframe></iframe><object></object><embed><frameset><frame></frameset>${markup()}`;
    episode.log.push(`// loadHTML(${JSON.stringify(page)})`);
    await guest.loadHTML(page);
  }
}

function act(guest, activity, ...args) {
  // A guest that has gone to another page has new globals.
  if (guest.run('typeof explorer') === 'undefined') {
    guest.run(source, 'explorer.js');
    guest.run(`explorer.learn(${JSON.stringify(JSON.stringify({ ...known, seed: episode.seed }))})`);
  }
  if (episode.guests.length > 1) episode.log.push(`// guest ${episode.guests.indexOf(guest)}:`);
  const fromTimer = activity !== 'furnish' && chance(0.5);
  guest.run(`explorer.act(...${JSON.stringify([below(2 ** 30), fromTimer, activity, ...args])})`);
}

/** Two seeds in a row sweep one of these parts of all members, and at most one of the two has narrowed whitelists. */
const parts = 3;

const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Guests act with no user, while focus is usually the container's. */
export async function play(round) {
  reseed(episode.seed, round);
  if (chance(0.8)) outside.focus();
  scrollTo(0, pick([0, 0, 50]));
  for (const guest of episode.guests) {
    act(guest, 'furnish');
    if (round === 0) act(guest, 'gather');
    if (round === 1 && guest === episode.guests[0]) act(guest, 'sweep', (episode.seed >> 1) % parts, parts);
    else for (const activity of some(2, 2, oneOf('wander wander scenes style'))) act(guest, activity);
    act(guest, 'share');
  }
  await frame();
  // What is left of a page may give the user nothing to act on.
  if (chance(0.6)) act(pick(episode.guests), 'furnish');
}

function within(root, selector) {
  const nested = [...root.querySelectorAll('*')].flatMap((e) => (e.shadowRoot ? within(e.shadowRoot, selector) : []));
  return [...root.querySelectorAll(selector), ...nested];
}

/** A point on a visible element of a guest, or else in its box. */
function pointOn(selector) {
  const guest = pick(episode.guests);
  const box = guest.box.getBoundingClientRect();
  const inside = ({ x, y }) => x > box.left && x < box.right && y > Math.max(box.top, 0) && y < Math.min(box.bottom, innerHeight);
  const points = within(guest.root, selector).map((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return {
      x: left + Math.min(width / 2, 20),
      y: top + Math.min(height / 2, 20),
      on: element.cloneNode().outerHTML.slice(0, 150),
    };
  });
  return pick(points.filter(inside)) ?? { x: box.left + 9, y: box.top + 9, on: 'the box' };
}

const controls = 'a, a, area, img, input, button, label, select, summary, video, textarea, mi, [contenteditable]';
const editable = '[contenteditable], textarea';
const key = () => ({ does: 'keys', text: pick(['a', ' ', '\r', '\r', '\t', '\b', '\u001b']) });
const shortcut = (text) => ({ does: 'shortcut', text });
const click = (selector, does = 'left') => ({ does, ...pointOn(selector) });

const gestures = [
  () => [click(controls), key()],
  () => [click(controls), click(controls)],
  () => [click('a, img, mi, input', pick(['middle', 'middle', 'right', 'control']))],
  () => [click(pick([controls, 'video']), 'double')],
  () => [click(editable), ...[...pick(['acv', 'axv', 'v', 'abi', 'axz'])].map(shortcut), key()],
  () => [{ does: 'copy' }, shortcut('c'), click(editable), shortcut('v')],
  () => [{ ...click('[draggable], a, img', 'drag'), to: pointOn(editable) }],
];

/** Plans what the user does next. */
export function plan(round, turn) {
  reseed(episode.seed, round, turn);
  scrollTo(0, 0);
  episode.clipping = markup();
  // A gesture that finds nothing to act on is seldom worth its time.
  const plans = some(4, 4, () => pick(gestures)());
  const steps = plans.find((each) => !JSON.stringify(each).includes('"the box"')) ?? plans[0];
  episode.log.push(`// the user: ${JSON.stringify(steps)}${steps[0].does === 'copy' ? ` of ${episode.clipping}` : ''}`);
  return steps;
}

/** Quietens the guests, so that the sentinel can look at a still page. */
export async function rest() {
  await frame();
  for (const guest of episode.guests) guest.run('window.explorer?.rest()');
  await sleep(0);
  return episode.failures.splice(0);
}

export const steps = () => episode.log;

export function end() {
  endCase();
  if (episode.runtime !== usual) episode.runtime.dispose();
  return [...episode.reached];
}
