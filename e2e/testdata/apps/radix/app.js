// The test bundles this into .build/radix.js.
import * as Dialog from '@radix-ui/react-dialog';
import * as Select from '@radix-ui/react-select';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';

window.chosen = {};

const option = (value) => h(Select.Item, { value, key: value }, h(Select.ItemText, null, value));
const select = (id, position) =>
  h(
    Select.Root,
    { defaultValue: 'apple', onValueChange: (value) => (chosen[id] = value) },
    h(Select.Trigger, { id }, h(Select.Value)),
    h(Select.Portal, null, h(Select.Content, { position }, h(Select.Viewport, null, ['apple', 'banana', 'cherry'].map(option)))),
  );
const content = h(
  Dialog.Content,
  null,
  h(Dialog.Title, null, 'Order'),
  h(Dialog.Description, null, 'Choose a fruit'),
  h('input'),
  select('inner', 'popper'),
  h(Dialog.Close, null, 'Close'),
);
const dialog = h(
  Dialog.Root,
  null,
  h(Dialog.Trigger, { id: 'open' }, 'Open'),
  h(Dialog.Portal, null, h(Dialog.Overlay, { className: 'overlay' }), content),
);
createRoot(document.querySelector('#root')).render(
  h('main', { style: { padding: 60 } }, dialog, select('outer', 'item-aligned')),
);
