import { html, LitElement, unsafeCSS } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import sheet from './todo.css';

const styles = unsafeCSS(sheet);

class TodoItem extends LitElement {
  static styles = styles;
  static properties = { todo: {} };

  #send = (type) => () => this.dispatchEvent(new CustomEvent(type, { detail: this.todo, bubbles: true, composed: true }));

  render() {
    return html`<ul class="todo-list"><li class=${this.todo.done ? 'completed' : ''}><div class="view">
      <input class="toggle" type="checkbox" .checked=${this.todo.done} @change=${this.#send('todo-toggle')}>
      <label>${this.todo.title}</label><button class="destroy" @click=${this.#send('todo-remove')}></button></div></li></ul>`;
  }
}

class TodoApp extends LitElement {
  static styles = styles;
  static properties = { todos: { state: true } };
  #serial = 0;

  constructor() {
    super();
    this.todos = [];
    this.addEventListener('todo-toggle', ({ detail }) => {
      this.todos = this.todos.map((todo) => (todo === detail ? { ...todo, done: !todo.done } : todo));
    });
    this.addEventListener('todo-remove', ({ detail }) => {
      this.todos = this.todos.filter((todo) => todo !== detail);
    });
  }

  #add({ key, target }) {
    if (key !== 'Enter') return;
    this.todos = [...this.todos, { id: ++this.#serial, title: target.value.trim(), done: false }];
    target.value = '';
  }

  render() {
    const items = repeat(
      this.todos,
      ({ id }) => id,
      (todo) => html`<todo-item .todo=${todo}></todo-item>`,
    );
    return html`<section class="todoapp"><header><h1>todos</h1><input class="new-todo" @keydown=${this.#add}></header>${items}
      <footer class="footer" ?hidden=${!this.todos.length}><span class="todo-count"><strong>${this.todos.filter(({ done }) => !done).length}</strong> left</span></footer></section>`;
  }
}

customElements.define('todo-item', TodoItem);
customElements.define('todo-app', TodoApp);
