interface Highlight {
  [Hidden] sequence<any> entries();
  readonly attribute unsigned long size;
  Highlight add(AbstractRange range);
  boolean has(AbstractRange range);
  boolean delete(AbstractRange range);
  undefined clear();
};

interface HighlightRegistry {
  iterable<DOMString, Highlight>;
  [Hidden] sequence<any> entries();
  readonly attribute unsigned long size;
  HighlightRegistry set(DOMString name, Highlight highlight);
  any get(DOMString name);
  boolean has(DOMString name);
  boolean delete(DOMString name);
  undefined clear();
};
