/** The built-in prompt: a modal dialog in the top layer, which no guest can reach, style or cover. */
import type { Persistence, PromptAnswer, PromptRequest } from './options.ts';

const labels: Record<Persistence, string> = {
  none: 'Just this once',
  runtime: 'While this page is open',
  session: 'Until the browser closes',
  full: 'Always',
};

const wishes: Record<string, string> = {
  'Navigator.geolocation': 'know your location',
  'Geolocation.getCurrentPosition': 'know your location',
  'Geolocation.watchPosition': 'follow your location',
  'Navigator.clipboard': 'use your clipboard',
  'Clipboard.readText': 'read your clipboard',
  'Clipboard.writeText': 'write to your clipboard',
  'Window.Notification': 'show notifications',
  'Notification.constructor': 'show notifications',
  'Window.open': 'open a new tab',
};

const styles = `
  :host { all: initial; color-scheme: light dark }
  dialog { font: 15px/1.45 system-ui, sans-serif; width: min(24em, 85vw); padding: 1.4em; border: 1px solid #8886;
    border-radius: 12px; box-shadow: 0 12px 40px #0005; overflow-wrap: anywhere }
  dialog::backdrop { background: #0006 }
  h2 { margin: 0 0 .3em; font-size: 1.15em }
  p { margin: 0 0 1em; opacity: .75 }
  fieldset { margin: 0 0 1.2em; padding: 0; border: 0 }
  legend { padding: 0; font-weight: 600 }
  label { display: block; padding: .15em 0 }
  div { display: flex; gap: .6em; justify-content: end }
  button { font: inherit; padding: .45em 1.2em }`;

function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: object,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function show({ guest, rule, choices, purpose }: PromptRequest, ended: AbortSignal): Promise<PromptAnswer> {
  if (ended.aborted) return Promise.resolve({ allow: false });
  const radios = choices.map((value, i) => element('input', { type: 'radio', name: 'remember', value, checked: i === 0 }));
  const deny = element('button', { autofocus: true }, 'Deny');
  const allow = element('button', {}, 'Allow');
  const wish = purpose || (wishes[rule] ?? `use ${rule}`);
  const dialog = element(
    'dialog',
    {},
    element('h2', { id: 'title' }, `Allow ${guest.id ? `“${guest.id}”` : 'this gadget'} to ${wish}?`),
    element('p', { id: 'about' }, `It is third-party content on this page${purpose ? '' : `, and asks for ${rule}`}.`),
    element(
      'fieldset',
      { hidden: choices.length < 2 && choices[0] === 'none' },
      element('legend', {}, 'Remember this'),
      ...radios.map((radio) => element('label', {}, radio, ` ${labels[radio.value as Persistence]}`)),
    ),
    element('div', {}, deny, allow),
  );
  dialog.setAttribute('aria-labelledby', 'title');
  dialog.setAttribute('aria-describedby', 'about');
  const host = element('div', { className: 'domita-prompt' });
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
  root.append(dialog);
  document.documentElement.append(host);
  dialog.showModal();
  return new Promise((resolve) => {
    const dismiss = (): void => answer({ allow: false, remember: 'none' });
    const answer = (given: PromptAnswer): void => {
      ended.removeEventListener('abort', dismiss);
      dialog.close();
      host.remove();
      resolve(given);
    };
    for (const button of [deny, allow]) {
      button.onclick = (event): void => {
        // A guest could ask between the two halves of a double click.
        if (event.detail > 1) return;
        answer({ allow: button === allow, remember: radios.find((radio) => radio.checked)?.value as Persistence });
      };
    }
    dialog.onclose = dismiss;
    ended.addEventListener('abort', dismiss);
  });
}

let queue: Promise<unknown> = Promise.resolve();

/** Shows one prompt at a time, so that none appears under a click meant for another. */
export function builtInPrompt(request: PromptRequest, ended: AbortSignal): Promise<PromptAnswer> {
  const answer = queue.then(() => show(request, ended));
  queue = answer.catch(() => {});
  return answer;
}
