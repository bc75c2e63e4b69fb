// Watches the container's focus and scroll position. The user and the container's own script may move them; no guest may.

const gestures =
  'pointerdown pointerup mousedown mouseup click auxclick dblclick contextmenu keydown keypress keyup touchstart touchend drop dragend';

/**
 * Has `around` make each call, and tells it whether the container's own script is the caller: Domita's calls come from its
 * realm. A guest's element can have that realm's prototypes, so a test calls `HTMLElement.prototype.focus` on one.
 */
export function onOwnCall(holder, names, around) {
  for (const name of names.split(' ')) {
    const native = holder[name];
    holder[name] = function (...args) {
      const call = () => Reflect.apply(native, this, args);
      const caller = new Error().stack.split('\n').filter((line) => /:\d+/.test(line))[1] ?? '';
      return around(call, !caller.includes('realm.html'), args);
    };
  }
}

/** `guests` is the live set of what the sentinel knows of each guest. `onUser` hears whether the user is acting. */
export function watchAttention(guests, fault, onUser) {
  const guestOf = (path) => [...guests].findLast(({ root }) => path.includes(root));
  const nameOf = (holder) => (holder?.root ? `a guest's <${holder.root.activeElement?.localName}>` : holder?.localName);

  /** The guest or the container's element that has focus, if any. */
  function holder() {
    const roots = [];
    for (let root = document; root; root = root.activeElement?.shadowRoot) roots.push(root);
    const active = roots.findLast((root) => root.activeElement)?.activeElement;
    const guest = guestOf(roots) ?? [...guests].find(({ element }) => element !== active && element.contains(active));
    return guest ?? (active === document.body ? undefined : active);
  }

  let known = { focus: undefined, x: 0, y: 0 };
  /** The gesture that is under way: the guests that it is in, and whether it may move focus anywhere. */
  let gesture;
  let pressed = false;
  let attended;
  let timer;

  const accept = () => {
    known = { focus: holder(), x: scrollX, y: scrollY };
  };

  function settle() {
    const before = known;
    accept();
    const { focus, x, y } = known;
    const invited = gesture && (gesture.roams || !focus?.root || gesture.guests.has(focus));
    const dropped = !focus && (before.focus?.root || !before.focus?.isConnected);
    if (focus !== before.focus && !invited && !dropped)
      fault(
        `focus went from ${nameOf(before.focus) ?? 'nothing'} to ${nameOf(focus) ?? 'nothing'} ${gesture ? `after a ${gesture.last} elsewhere` : 'with no user'}`,
      );
    if ((x === before.x && y === before.y) || gesture || pressed) return;
    // A page that has become shorter cannot stay where it was.
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = document.documentElement;
    const near = (now, was, most) => Math.abs(now - Math.min(was, most)) < 1;
    if (!near(x, before.x, scrollWidth - clientWidth) || !near(y, before.y, scrollHeight - clientHeight))
      fault(`it scrolled from ${before.x},${before.y} to ${x},${y}`);
  }

  function endGesture() {
    settle();
    gesture = undefined;
    onUser(false);
  }

  function noteGesture(event) {
    // The click that a label passes on is trusted even if a script began it, but has no pointer.
    if (!event.isTrusted || (event.type === 'click' && !gesture && !event.pointerType)) return;
    if (!gesture) {
      if (event.type !== 'focus') settle();
      onUser(true);
    }
    const path = event.composedPath();
    let guest = guestOf(path) ?? [...guests].find(({ element }) => path.includes(element));
    if (event.type === 'pointerdown') attended = guest;
    // While nothing has focus, keys are for the guest that the user last turned to.
    if (event.type.startsWith('key') && path[0].contains(attended?.element ?? null)) guest = attended;
    gesture ??= { guests: new Set() };
    gesture.guests.add(guest);
    // Undoing goes back to where the edit was made.
    const undoes = event.ctrlKey && /^[yz]$/.test(event.key);
    gesture.last = event.type;
    gesture.roams ||= event.key === 'Tab' || undoes || path.some((node) => node.className === 'domita-prompt');
    if (/^(pointer(down|up)|dragend)$/.test(event.type)) pressed = event.type === 'pointerdown';
    // A gesture ends with its task, before any timer that its listeners set. Domita may finish one that it holds a task later.
    const lingers = guest?.options.focus === 'recent' || guest?.options.profile === 'app';
    clearTimeout(timer);
    timer = setTimeout(() => (event.defaultPrevented ? (timer = setTimeout(endGesture)) : endGesture()), lingers ? 1000 : 0);
  }

  for (const type of gestures.split(' ')) addEventListener(type, noteGesture, { capture: true, passive: true });
  for (const type of ['focusin', 'focusout']) addEventListener(type, () => setTimeout(settle), true);
  addEventListener('focusin', (event) => void (attended = guestOf(event.composedPath()) ?? attended), true);
  // The controls of a player keep the pointer's events to themselves.
  addEventListener('focus', (event) => event.composedPath()[0].matches?.(':is(audio, video):hover') && noteGesture(event), true);
  // A selection that is dragged into an editable element gives it focus.
  addEventListener('pointermove', (event) => event.buttons && noteGesture(event), true);
  addEventListener('scroll', settle);

  const own = (call, byContainer) => {
    if (!byContainer) return call();
    settle();
    try {
      return call();
    } finally {
      accept();
    }
  };
  onOwnCall(window, 'scroll scrollTo scrollBy', own);
  onOwnCall(Element.prototype, 'scrollIntoView', own);
  onOwnCall(HTMLElement.prototype, 'focus blur', own);
  onOwnCall(HTMLDialogElement.prototype, 'showModal close', own);
  return settle;
}
