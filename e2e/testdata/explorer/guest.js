// The explorer's guest: it uses the declared members at random. esbuild makes one script of this and its imports.
import { argument, eventType, rowFor, written } from './arguments.js';
import { sheet } from './css.js';
import { taught } from './extend.js';
import { furnishing, markup } from './markup.js';
import { anyElement, anyKept, anyTree, declared, interfacesOf, keep, objectOf } from './objects.js';
import { below, chance, either, pick, reseed, some } from './random.js';
import { known } from './text.js';

const later = setTimeout;
const { note } = Explorer;
let log = [];
let reached = [];
/** How many more steps listeners may take, and how deep they are nested. */
let budget = 0;
let depth = 0;

/** Tells the container at once, since a step can end this page. */
function flush() {
  if (log.length > 0) note({ log: log.join('\0'), reached: reached.join(' ') });
  [log, reached] = [[], []];
}

/** Logs a step and takes it. Returns whether its arguments were of use. */
function attempt(text, step) {
  const at = log.push(`${'  '.repeat(depth)}${text}`) - 1;
  const lines = log;
  try {
    const result = keep(step());
    if (interfacesOf(result).length > 0) lines[at] += ` // ${written(result)}`;
    return { result, fit: true };
  } catch (error) {
    lines[at] += ` // throws ${error?.name}`;
    return { fit: error?.name !== 'TypeError' };
  }
}

/** Each listener has a seed of its own, so that what it does depends little on when it runs. */
function listener(subject) {
  const seed = below(2 ** 30);
  let calls = 0;
  return (...args) => {
    if (budget <= 0 || depth > 1 || calls++ > 5) return;
    reseed(seed, calls);
    react(args.map(keep)[0], subject);
  };
}

function react(event, subject = event?.target) {
  if (budget <= 0 || depth > 1) return;
  log.push(`${'  '.repeat(depth++)}// in a listener for ${event?.type ?? 'a callback'}:`);
  try {
    const data = keep(event?.clipboardData ?? event?.dataTransfer);
    if (data && chance(0.7)) {
      call(data, 'setData', 'text/html', markup());
      if (/^(copy|cut)$/.test(event.type)) call(event, 'preventDefault');
    }
    some(1, 3, () =>
      either(
        ...Array(4).fill(() => touch(subject)),
        () => touch(event),
        () => touch(anyElement()),
        () => move(subject),
      ),
    );
  } finally {
    if (--depth === 0) flush();
  }
}

const call = (self, name, ...args) =>
  attempt(`${written(keep(self))}.${name}(${args.map(written).join(', ')})`, () => self[name](...args));
const write = (self, name, value) =>
  attempt(`${written(keep(self))}.${name} = ${written(value)}`, () => void (self[name] = value));

let constructing = 0;

function construct(name) {
  const member = declared.get(name).members.find((each) => each.name === 'constructor');
  if (!member || constructing > 2) return undefined;
  constructing++;
  try {
    return use(declared.get(name), member).result;
  } finally {
    constructing--;
  }
}

/** Reads, writes or calls one member. */
function use(iface, member, receiver) {
  const { name, kind, params } = member;
  const path = `${iface.name}.${name}`;
  const isStatic = member.isStatic || iface.isNamespace || kind === 'const' || name === 'constructor';
  const self = isStatic ? window[iface.name] : (receiver ?? objectOf(iface.name, construct));
  if (!self) return {};
  if (!(name in self)) return (reached.push(`-${path}`), {});
  budget--;
  const context = { path, name, self, given: [], construct, listener: () => listener(isStatic ? undefined : self) };
  let outcome;
  if (kind === 'operation') {
    const required = member.needs ?? 0;
    const count = Math.max(required, chance(0.5) ? params.length : below(params.length + 1));
    const fitting = rowFor(taught.calls, path);
    if (fitting && chance(0.5)) context.given.push(...fitting[1](self));
    else for (const type of params.slice(0, count)) context.given.push(argument(type, context));
    const text = `${name === 'constructor' ? `new ${iface.name}` : `${isStatic ? iface.name : written(self)}.${name}`}`;
    const { given } = context;
    outcome = attempt(`${text}(${given.map(written).join(', ')})`, () =>
      name === 'constructor' ? new self(...given) : self[name](...given),
    );
  } else {
    outcome = attempt(`${isStatic ? iface.name : written(self)}.${name}`, () => self[name]);
    if (kind === 'handler') outcome = write(self, name, listener(self));
    else if (member.forward) write(self, name, argument('string', context));
    else if (kind === 'attribute' && !member.readOnly) outcome = write(self, name, argument(params[0], context));
  }
  if (outcome.fit) reached.push(path);
  return outcome;
}

/** Members that make the browser do something, or change what it would do. Any other is as likely as the rest of its interface. */
const eventful =
  /^(type|href|src|value|click|focus|select|animate|style|setAttribute|innerHTML|requestSubmit|reportValidity|show\w*)$/;

/** Uses a member of an object, and then perhaps of what that gave. */
function touch(object) {
  const chain = interfacesOf(object).filter((iface) => iface.active.length > 0);
  if (chain.length === 0) return;
  const pairs = (ifaces) => ifaces.flatMap((iface) => iface.active.map((member) => [iface, member]));
  const likely = chance(0.35) ? pairs(chain).filter(([, { name }]) => eventful.test(name)) : [];
  const { result } = use(...(pick(likely) ?? pick(pairs([chance(0.4) ? chain[0] : pick(chain)]))), keep(object));
  if (result !== object && chance(0.7)) touch(result);
}

function move(node) {
  const moved = node?.form ?? node;
  if (moved instanceof Element) chance(0.5) ? call(moved, 'remove') : call(document.body, 'append', keep(moved));
}

const control = () =>
  keep(pick(anyTree().querySelectorAll('a, area, input, button, label, form, select, summary, dialog, video')));

/** Listens to an element and provokes it, so that listeners change what the browser is in the middle of. */
function scene() {
  const subject = control() ?? anyElement();
  const verb = subject.localName === 'form' ? pick(['requestSubmit', 'reportValidity', 'reset']) : 'click';
  for (const type of [verb === 'click' ? verb : 'invalid', eventType()])
    call(subject, 'addEventListener', type, listener(subject), true);
  some(1, 3, () => (call(subject, verb), touch(subject)));
}

function share() {
  if (!window.channel) return;
  const nested = keep(objectOf('Document', construct));
  call(window.channel, 'putNode', keep(nested?.body));
  const { result } = call(window.channel, 'getNode');
  if (result) write(result, 'innerHTML', furnishing());
  touch(result);
}

/** Uses each member, and tries again with those that had no receiver or fitting arguments. */
function sweep(members) {
  const missed = members.filter(([iface, member]) => !use(iface, member).fit);
  for (const [iface, member] of missed) for (let tries = 0; tries < 6 && !use(iface, member).fit; ) tries++;
}

const activities = {
  furnish() {
    write(document.body, 'innerHTML', `${furnishing()} <div contenteditable>some text</div>${markup()}<style>${sheet()}</style>`);
    for (const type of ['copy', 'dragstart', ...some(4, 4, eventType)])
      call(document.body, 'addEventListener', type, listener(), true);
    for (const furnish of taught.furnishers) attempt('// a feature furnishes', furnish);
  },
  style: () => write(keep(document.head.appendChild(document.createElement('style'))), 'textContent', sheet()),
  wander: () =>
    some(60, 60, () =>
      either(
        () => touch(anyElement()),
        () => touch(control()),
        () => touch(anyKept()),
        () => touch(pick([document, window, getSelection()])),
        scene,
      ),
    ),
  scenes: () => some(15, 15, scene),
  share,
  /** Asks for the objects that only callbacks get. */
  gather() {
    for (const Observer of [ResizeObserver, IntersectionObserver]) keep(new Observer(keep)).observe(document.body);
    keep(new MutationObserver(keep)).observe(document, { subtree: true, childList: true, attributes: true });
    requestIdleCallback(keep, { timeout: 1 });
    navigator.geolocation?.getCurrentPosition(keep, keep);
    if (window.Notification) keep(new Notification('a'));
    const media = objectOf('HTMLAudioElement');
    if (media) Object.assign(media, { onerror: () => keep(media.error), src: 'allowed-sound' });
    for (const gather of taught.gatherers) attempt('// a feature gathers', gather);
  },
  /** One of several equal parts of all the interfaces. Whatever gives objects comes round more often. */
  sweep(part, parts) {
    const all = [...declared.values()].flatMap((iface) => iface.members.map((member) => [iface, member]));
    for (const [iface, member] of all) if (member.params[0]?.interfaces && member.readOnly) use(iface, member);
    sweep(all.filter((_, at) => at % parts === part));
  },
};

window.explorer = {
  react,
  learn(json) {
    Object.assign(known, JSON.parse(json));
    for (const iface of known.interfaces) {
      // The properties of a style depend on the browser, so they are not among the declarations that Go gives.
      const properties = iface.name === 'CSSStyleDeclaration' ? Object.keys(known.properties) : [];
      const styles = properties.map((name) => ({ name, kind: 'attribute', params: ['string'] }));
      const members = iface.members.filter(({ name }) => name[0] !== '#');
      const active = members.filter(({ kind, name }) => kind !== 'const' && kind !== 'handler' && name !== 'constructor');
      const more = styles.filter(({ name }, at) => name in document.body.style && at % 20 === known.seed % 20);
      declared.set(iface.name, { ...iface, members, active: [...active, ...more] });
    }
    for (const element of document.querySelectorAll('*')) keep(element);
  },
  /** Does an activity now or from a timer, and lets listeners act until `rest`. */
  act(seed, fromTimer, activity, ...args) {
    const act = () => {
      reseed(seed);
      budget = 400;
      log.push(`// ${activity}${fromTimer ? ', from a timer' : ''}:`);
      try {
        activities[activity](...args);
      } catch (error) {
        note({ failure: `${activity}: ${error}\n${error?.stack}` });
      }
      budget = 200;
      flush();
    };
    fromTimer ? later(act) : act();
  },
  rest() {
    budget = 0;
    flush();
  },
};
