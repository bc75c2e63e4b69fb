import type { URLPolicy, Violation } from 'domita';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

function Gadget() {
  const [refused, setRefused] = useState<Violation[]>([]);
  const urlPolicy: URLPolicy = (url, { kind }) => (kind === 'script' ? null : url);
  return (
    <>
      <domita-frame
        src="/scripted.html"
        profile="app"
        className="gadget"
        options={{ urlPolicy }}
        onviolation={(event) => setRefused([...refused, event.detail])}
      />
      <output>{refused.map(({ rule }) => rule).join()}</output>
    </>
  );
}

// @ts-expect-error: the types must be real ones
export const wrong = <domita-frame options={{ focus: 'always' }} />;

const render = () =>
  flushSync(() =>
    createRoot(document.querySelector('main') as Element).render(
      <StrictMode>
        <Gadget />
      </StrictMode>,
    ),
  );

if (location.search === '?late') render();
await import('domita/embedded');
if (location.search !== '?late') render();
