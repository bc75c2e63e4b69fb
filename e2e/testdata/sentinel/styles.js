// Checks real CSS, as the browser has parsed it, against the whitelist.

const URL_OR_STRING = /url\(\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^)]*))\s*\)|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gis;
/** The browser writes colours with these, and Domita writes `rem`. */
const written = new Set(['rgb', 'rgba', 'calc', 'var']);
const unescaped = (text) =>
  text.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gis, (_, hex, plain) => plain ?? String.fromCodePoint(Number.parseInt(hex, 16)));
const bare = (text) => text.replace(URL_OR_STRING, '""').replace(/\\./gs, '_').toLowerCase();

/** The browser lists a shorthand or an alias under the names of its longhands. */
function longhands(css) {
  const { style } = document.createElement('div');
  return new Set(
    [...css.allowed].flatMap((name) => {
      style.cssText = `${name}: inherit`;
      return [name, ...style];
    }),
  );
}

export class StyleScan {
  constructor(css, vetted, report) {
    Object.assign(this, { css, vetted, report });
  }

  value(text, where) {
    for (const [, ...forms] of text.matchAll(URL_OR_STRING)) {
      const url = unescaped(forms.find(Boolean) ?? '');
      if (url && !this.vetted(url)) this.report(`${where} has the URL ${url}, which no policy gave`);
    }
    for (const [, name] of bare(text).matchAll(/([\w-]+)\(/g)) {
      if (this.css.denied.has(`${name}()`) && !written.has(name)) this.report(`${where} has ${name}()`);
    }
  }

  property(name, value, where) {
    this.css.longhands ??= longhands(this.css);
    const listed = name.startsWith('--') ? this.css.allowed.has('--*') || name.endsWith('___') : false;
    if (!listed && !this.css.longhands.has(name)) this.report(`${where} has the property ${name}`);
    this.value(value, `${name} in ${where}`);
  }

  declarations(style, where) {
    for (const name of style) this.property(name, style.getPropertyValue(name), where);
  }

  selector(text, where) {
    for (const [pseudo] of bare(text).matchAll(/::?[\w-]+/g)) {
      if (this.css.denied.has(pseudo)) this.report(`${where} has ${pseudo}`);
    }
  }

  rules(list) {
    for (const rule of list) {
      const text = rule.selectorText ?? rule.cssText;
      const where = `the rule ${text.slice(0, 80)}`;
      const at = rule.constructor.name === 'CSSPageRule' ? '@page' : /^@(-webkit-)?([\w-]+)/.exec(text)?.[2].replace(/^/, '@');
      const ownLayer = at === '@layer' && rule.name === 'base___';
      if (at && !ownLayer && (at === '@import' || !this.css.allowed.has(at))) this.report(`a sheet has ${at}`);
      this.selector([rule.selectorText, rule.start, rule.end].join(' '), where);
      if (rule.style && at !== '@font-face') this.declarations(rule.style, where);
      this.rules(rule.cssRules ?? []);
    }
  }

  /** The first sheet of a virtual document is Domita's own. */
  root(root, isDocument) {
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets.slice(isDocument ? 1 : 0)]) this.rules(sheet.cssRules);
    for (const animation of root.getAnimations()) {
      this.selector(animation.effect.pseudoElement ?? '', 'an animation');
      if (animation.transitionProperty) continue;
      for (const { offset, computedOffset, easing, composite, ...frame } of animation.effect.getKeyframes()) {
        for (const [key, value] of Object.entries(frame)) {
          const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
          this.property(name.replace(/^css-/, '').replace(/^webkit-/, '-$&'), `${value}`, 'an animation');
        }
      }
    }
  }
}
