// An observable array reads its items through a hidden attribute.
interface Document { [Hidden] readonly attribute sequence<CSSStyleSheet> adoptedStyleSheets; };
interface ShadowRoot { [Hidden] readonly attribute sequence<CSSStyleSheet> adoptedStyleSheets; };

interface MediaList { stringifier; };
interface CSSKeyframesRule { [Hidden] CSSKeyframeRule? item(unsigned long index); };
