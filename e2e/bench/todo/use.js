// Adds, completes and deletes 100 items, and gives the time. It runs inside each app, as its tests would.
window.use = async () => {
  const app = document.querySelector('todo-app')?.shadowRoot ?? document;
  const all = (selector) =>
    app === document
      ? [...app.querySelectorAll(selector)]
      : [...app.querySelectorAll('todo-item')].map((item) => item.shadowRoot.querySelector(selector));
  const input = app.querySelector('.new-todo');
  const each = async (items, act, [left, shown]) => {
    for (const item of items) {
      act(item);
      for (let turn = 0; turn < 4; turn++) await null; // frameworks draw in microtasks
    }
    const state = [document.body.offsetHeight > 0, app.querySelector('strong')?.textContent ?? '0', all('.toggle').length];
    if (`${state}` !== `true,${left},${shown}`) throw new Error(`${document.title} did not do its work: ${state}`);
  };
  const add = (title) => {
    input.value = title;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  };
  const titles = Array.from({ length: 100 }, () => `Something to do, ${Math.random()}`);
  const start = performance.now();
  await each(titles, add, [100, 100]);
  await each(all('.toggle'), (box) => box.click(), [0, 100]);
  await each(all('.destroy').reverse(), (button) => button.click(), [0, 0]);
  return performance.now() - start;
};
