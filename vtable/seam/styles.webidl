// A guest's style sheets, and the shadow roots that have them. None is kept alive by being listed.
interface Styles {
  // Has the sheets of a root looked at again before the next layout.
  undefined stale(ShadowRoot root);
  // Gives those roots and the ones in which the style observer has seen a change, and forgets them.
  sequence<ShadowRoot> takeStale();
  undefined addRoot(ShadowRoot root);
  sequence<ShadowRoot> roots();
  undefined addSheet(object sheet);
  sequence<object> sheets();
  // Lists the rules at any depth that are of one of some interfaces.
  sequence<object> rulesOf(object sheet, sequence<DOMString> interfaces);
  // Sets an attribute on the roots' hosts and all around them, up to an element with a class, which must be there.
  undefined markHosts(DOMString marker, DOMString upTo);
  // Gives the guest's promise for a real one, and the same each time.
  object samePromise(object promise);
  // Makes the guest's array for an attribute of a wrapped object. A hidden attribute of the same name gives its items.
  object observableArray(object holder, DOMString name);
};

partial interface Guest {
  readonly attribute Styles styles;
};
