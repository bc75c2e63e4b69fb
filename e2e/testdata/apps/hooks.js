// One app for React and Preact.
window.todoApp = (h, useState) =>
  h(function App() {
    const [items, setItems] = useState([]);
    const [text, setText] = useState('');
    const add = (event) => {
      event.preventDefault();
      setItems([...items, text]);
      setText('');
    };
    const edit = (event) => setText(event.target.value);
    const remove = (item) => () => setItems(items.filter((each) => each !== item));
    return h(
      'div',
      { style: { padding: 4 } },
      h('form', { onSubmit: add }, h('input', { id: 'new', value: text, onChange: edit, onInput: edit })),
      h(
        'ul',
        null,
        items.map((item) => h('li', { key: item }, item, h('button', { className: 'remove', onClick: remove(item) }))),
      ),
      h('b', { id: 'count' }, items.length),
    );
  });
