// An ordinary Lit app, which knows nothing of Domita.
import { css, html, LitElement } from 'lit';
import './planet-view.js';

const home = { name: 'Home', sea: 50, ice: 18, desert: 10, seed: 3 };

class PlanetMaker extends LitElement {
  static properties = { planet: { state: true }, catalogue: { state: true }, note: { state: true } };
  static styles = css`
    :host { display: flex; flex-wrap: wrap; gap: 0 48px; align-items: center; justify-content: center; padding: 8px 16px; }
    section { flex: 0 1 340px; }
    h1 { margin: 0 0 6px; font-size: 1.5rem; }
    label { display: grid; grid-template-columns: 4em 1fr; margin: 6px 0; }
    input { min-width: 0; accent-color: #7cc4ff; }
    nav { display: flex; flex-wrap: wrap; gap: 6px; margin-top: 14px; }
    button { padding: 3px 11px; border: 1px solid #4a5d85; border-radius: 1em; background: none; color: inherit; font: inherit; cursor: pointer; }
    button[aria-pressed="true"] { background: #7cc4ff; color: #080c18; }
    button:disabled { opacity: 0.4; cursor: not-allowed; }
    p { min-height: 1.5em; margin: 10px 0; color: #ffcf8a; }`;

  constructor() {
    super();
    Object.assign(this, { planet: home, catalogue: [home], note: '' });
    this.loadCatalogue();
  }

  async loadCatalogue() {
    try {
      this.catalogue = [home, ...(await (await fetch('../catalogue/planets.json')).json())];
    } catch {
      this.note = 'The catalogue of planets did not load.';
    }
  }

  async copy() {
    try {
      await navigator.clipboard.writeText(JSON.stringify(this.planet));
      this.note = `${this.planet.name} is on your clipboard.`;
    } catch (error) {
      this.note = error.message;
    }
  }

  choose(planet) {
    this.planet = planet;
  }

  slider(label, name) {
    const slide = ({ target }) => this.choose({ ...this.planet, [name]: target.valueAsNumber });
    return html`<label>${label} <input type="range" name=${name} .value=${this.planet[name]} @input=${slide}></label>`;
  }

  choice(planet) {
    return html`<button aria-pressed=${planet.name === this.planet.name} @click=${() => this.choose(planet)}>${planet.name}</button>`;
  }

  render() {
    return html`
      <planet-view .planet=${this.planet}></planet-view>
      <section>
        <h1>${this.planet.name}</h1>
        ${this.slider('Sea', 'sea')} ${this.slider('Ice', 'ice')} ${this.slider('Desert', 'desert')}
        <nav>
          ${this.catalogue.map((planet) => this.choice(planet))}
          <button class="copy" ?disabled=${!navigator.clipboard} @click=${this.copy}>Copy</button>
        </nav>
        <p role="status">${this.note}</p>
      </section>`;
  }
}

customElements.define('planet-maker', PlanetMaker);
