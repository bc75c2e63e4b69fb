// Runs an app with nothing granted, shows what it needs, and runs it again with that.
import { createRuntime } from './dist/domita.js';

const [box, shown, verdict, grant] = ['planets', 'needs', 'verdict', 'grant'].map(
  (id) => /** @type {HTMLElement} */ (document.getElementById(id)),
);

/** @param {object} needs */
const format = (needs) =>
  Object.entries(needs)
    .map(([name, value]) => `${name}: ${JSON.stringify(value, null, 2)}`)
    .join(',\n');

/**
 * @param {import('./dist/domita.js').Runtime} runtime
 * @param {(report: { message: string }) => void} tell
 */
export function showPlanets(runtime, tell) {
  /** @type {import('./dist/domita.js').Guest} */
  let guest;
  /** @type {import('./dist/domita.js').Runtime | undefined} */
  let granting;

  const show = () => {
    shown.textContent = format(guest.needs());
  };

  /** @param {import('./dist/domita.js').GuestOptions} options */
  async function run(options) {
    guest?.dispose();
    guest = (granting ?? runtime).attach(box, { id: 'planets', onViolation: () => setTimeout(show), onError: tell, ...options });
    await guest.load('planets/').catch(tell);
    show();
    verdict.textContent = granting
      ? 'Granted. It now has its catalogue, and can copy a planet to your clipboard.'
      : 'It was refused its catalogue, which lies outside its folder, and the clipboard. Lit does without what is missing.';
    grant.textContent = granting ? 'Take it back' : 'Grant this and run it again';
    grant.onclick = () => {
      grant.onclick = null;
      (granting ? runBare() : runGranted()).catch(tell);
    };
  }

  function runBare() {
    granting?.dispose();
    granting = undefined;
    return run({ profile: 'app' });
  }

  // Rules belong to a runtime, so new ones need a new runtime.
  async function runGranted() {
    const { profile, urlPolicy, rules } = guest.needs();
    granting = await createRuntime({ trustDomains: { granted: { rules } } });
    await run({ profile, urlPolicy, trustDomain: 'granted' });
  }

  runBare().catch(tell);
}
