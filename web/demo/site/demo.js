// The container: it attaches the gadgets and decides what each may do.
import { createRuntime, proxyPolicy } from './dist/domita.js';
import { showPlanets } from './needs.js';

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * A guest's words stay text.
 * @param {{ message: string }} report
 */
function tell({ message }) {
  const list = byId('violations');
  list.prepend(Object.assign(document.createElement('li'), { textContent: message }));
  list.children[100]?.remove();
}

const runtime = await createRuntime({
  trustDomains: {
    delivery: {
      rules: {
        'Delivery.book': { permission: 'ask', persistence: ['none', 'runtime', 'full'], purpose: 'book a courier for you' },
        'Navigator.geolocation': 'ask',
      },
    },
  },
}).catch((error) => {
  tell(error);
  throw error;
});

showPlanets(runtime, tell);

const heard = { onViolation: tell, onError: tell, rootAttributes: true };
const gadgets = new URL('gadgets/', location.href).href;
/** @param {string} url */
const ownFiles = (url) => (url.startsWith(gadgets) || url.startsWith('data:image/') ? url : null);

function showChoices() {
  const lines = runtime
    .choices()
    .map(({ id, rule, allow, remember }) => `${id}: ${rule} ${allow ? 'allowed' : 'denied'} (${remember})`);
  byId('choices').textContent = lines.join(', ');
}

/** @type {Record<string, import('./dist/domita.js').GuestOptions>} */
const powers = {
  // Bootstrap focuses its modal after a transition, and hears Escape only then.
  bootstrap: { focus: 'recent' },
  delivery: {
    trustDomain: 'delivery',
    api: { Delivery: { book: { params: { parcels: 'integer:1:5' }, call: ({ parcels }) => `Booked ${parcels} for tomorrow.` } } },
  },
};

for (const box of document.querySelectorAll('[data-gadget]')) {
  const id = box.getAttribute('data-gadget') ?? '';
  runtime
    .attach(box, { id, urlPolicy: ownFiles, ...heard, ...powers[id] })
    .load(`${gadgets}${id}.html`)
    .catch(tell);
}

const shopOrigin = await (await fetch('shop-origin')).text();
runtime
  .attach(byId('shop'), { id: 'shop', urlPolicy: proxyPolicy('proxy'), ...heard })
  .load(`${shopOrigin}/`)
  .catch(tell);

/** @type {import('./dist/domita.js').Guest | undefined} */
let playground;

async function run() {
  playground?.dispose();
  const guest = runtime.attach(byId('stage'), {
    id: 'playground',
    urlPolicy: (url, { kind }) => (kind === 'link' ? url : null),
    limits: { time: 1000 },
    ...heard,
  });
  playground = guest;
  const show = () => {
    byId('real').textContent = guest.root.innerHTML;
    try {
      byId('tame').textContent = `${guest.run('document.documentElement.outerHTML')}`;
    } catch {
      byId('tame').textContent = 'The guest is stopped.';
    }
  };
  /** @param {string} id */
  const text = (id) => /** @type {HTMLTextAreaElement} */ (byId(id)).value;
  try {
    await guest.loadHTML(text('html'));
    new MutationObserver(() => guest === playground && show()).observe(guest.root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    show();
    guest.run(text('script'), 'playground.js');
  } catch (error) {
    // A stopped guest has been reported as a violation.
    if (`${error}`.includes('limits.time')) show();
    else tell({ message: `playground: ${error}` });
  }
}

byId('run').onclick = run;
byId('clear').onclick = () => byId('violations').replaceChildren();
byId('revoke').onclick = () => {
  for (const { id } of runtime.choices()) runtime.revoke(id);
  showChoices();
};
setInterval(showChoices, 500);
await run();
