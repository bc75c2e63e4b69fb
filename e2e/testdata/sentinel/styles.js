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

const ownSheets = new WeakSet();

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
      if (this.css.denied.has(pseudo) && !text.includes(`${pseudo}(:not(.vdoc-doc___))`)) this.report(`${where} has ${pseudo}`);
    }
    // Each selector that can leave a tree must have a guard of its own.
    const count = (pattern) => bare(text).match(pattern)?.length ?? 0;
    if (count(/:host(?![\w-])/g) > count(/:not\(\.vdoc-doc___\)/g)) this.report(`${where} can match the box`);
    if (count(/:host-context/g) > count(/:where\(\[data-_context\]\)/g)) this.report(`${where} can see the container`);
  }

  rules(list) {
    for (const rule of list) {
      const text = rule.selectorText ?? rule.cssText;
      const where = `the rule ${text.slice(0, 80)}`;
      const at = rule.constructor.name === 'CSSPageRule' ? '@page' : /^@(-webkit-)?([\w-]+)/.exec(text)?.[2].replace(/^/, '@');
      const ownLayer = at === '@layer' && rule.name === 'base___';
      if (at && !ownLayer && (at === '@import' || !this.css.allowed.has(at))) this.report(`a sheet has ${at}`);
      this.selector([rule.selectorText, rule.start, rule.end].join(' '), where);
      if (at === '@page' && !/___(:|$)/.test(rule.selectorText)) this.report(`${where} can apply to the container's pages`);
      if (at === '@font-face' && !/^$|\d___"?$/.test(rule.style.fontFamily)) this.report(`${where} has no alias`);
      if (at === '@font-face' || at === '@page' || at === '@counter-style') this.value(rule.cssText, where);
      else if (rule.style) this.declarations(rule.style, where);
      this.rules(rule.cssRules ?? []);
    }
  }

  /** The first sheet of a virtual document is Domita's own, and the shadow roots in it have the same. */
  root(root, isDocument) {
    if (isDocument && root.adoptedStyleSheets[0]) ownSheets.add(root.adoptedStyleSheets[0]);
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) if (!ownSheets.has(sheet)) this.rules(sheet.cssRules);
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
