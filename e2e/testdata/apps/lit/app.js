import { css, html, LitElement, svg } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

class Item extends LitElement {
  static properties = { done: { type: Boolean, reflect: true } };
  static styles = css`
    :host { display: block; padding: 0.25rem; border-left: 4px solid var(--accent) }
    :host([done]) { border-color: silver }
    .done { text-decoration: line-through }
  `;

  toggle() {
    this.dispatchEvent(new CustomEvent('toggled', { bubbles: true, composed: true }));
  }

  render() {
    return html`<label class=${classMap({ done: this.done })}>
      <input type="checkbox" .checked=${this.done} @change=${this.toggle}><slot></slot></label>`;
  }
}

class List extends LitElement {
  static properties = { heading: {}, items: { state: true } };
  static styles = css`
    h1 { color: var(--accent); margin: 0 }
    ::slotted(b) { background: gold }
  `;

  constructor() {
    super();
    this.items = [{ text: 'milk', done: false }];
  }

  add(event) {
    event.preventDefault();
    this.items = [{ text: new FormData(event.target).get('text'), done: false }, ...this.items];
    event.target.reset();
  }

  toggle(item) {
    item.done = !item.done;
    this.items = this.items.toSorted((a, b) => a.done - b.done);
  }

  render() {
    const left = this.items.filter(({ done }) => !done);
    const row = (item) =>
      html`<to-do-item ?done=${item.done} @toggled=${() => this.toggle(item)}>${unsafeHTML(item.text)}</to-do-item>`;
    return html`<h1 id=${this.heading}>${this.heading}</h1><slot name="note"></slot>
      <form @submit=${this.add}><input name="text"></form>
      ${repeat(this.items, (item) => item, row)}
      <a part="count" href="#${this.heading}" style=${styleMap({ marginLeft: `${left.length}rem` })}>${left.length} left</a>
      <svg viewBox="0 0 ${50} 10" width="100">${left.map((_, i) => svg`<circle cx=${5 + 10 * i} cy="5" r="4"/>`)}</svg>`;
  }
}

customElements.define('to-do-item', Item);
customElements.define('to-do', List);
window.toggles = [];
document.addEventListener('toggled', (event) => toggles.push([event.target.localName, event.composedPath()[0].textContent]));
