// Custom elements. The kernel runs a guest's constructors and callbacks, and Go says what its real elements mean.

// The real form of the elements of one definition.
dictionary ElementPlan {
  required DOMString tag;
  // A selector that tells them from others of that tag, or "".
  required DOMString selector;
  // The interface that they inherit.
  required DOMString base;
};

dictionary CustomLayout {
  // A selector for all that may be a custom element or hold a shadow tree.
  required DOMString candidates;
  // The real attribute that a custom element has.
  required DOMString marker;
};

// An attribute as the guest sees it.
dictionary SeenAttribute {
  required DOMString name;
  required Text? _namespace;
  required Text? value;
};

partial dictionary Member {
  // True if custom elements react when it returns, and then if it moves nodes without disconnecting them.
  boolean reacts;
  boolean moves;
};

// A guest's customElements.
interface Registry {
  [Tail] undefined define(DOMString name, any maker, Text? base);
  [Tail] any get(Text name);
  [Tail] Text? getName(any maker);
  [Tail] Promise<any> whenDefined(Text name);
  // Gives what createElement is to, for an element that has just been made.
  [Tail] Element finish(Element element);
  [Tail] ElementInternals attachInternals(Element element);
  // Is extractContents, which copies the elements that it cuts through.
  [Tail] DocumentFragment extract(Range _range);
  boolean forbidsShadow(Element element);
};

// The reactions of its custom elements.
interface Reactions {
  // Has the elements of a tree upgraded when the call ends. A copy of a custom element is none until then.
  [Later] undefined upgrade(Node tree);
  // Follows what enters and leaves a shadow tree.
  undefined follow(ShadowRoot root);
  // Reports whether a record tells of the kernel's own doing.
  boolean hides(MutationRecord _record);
};

partial interface Guest {
  readonly attribute Registry registry;
  // Absent until the guest has defined an element.
  readonly attribute Reactions? reactions;
};

partial namespace Services {
  [NoGuest] CustomLayout customLayout();
  // Throws unless an element may be defined so.
  ElementPlan planElement(DOMString name, Text? base);
  // Makes an element of a definition, as yet undefined.
  Element modelElement(DOMString name, Text? base);
  // Gives the real names that an attribute with no namespace may have.
  [NoGuest] sequence<DOMString> realAttributeNames(DOMString name);
  sequence<SeenAttribute> seenAttributes(Element element);
  // Gives the present state of the attribute that a real one speaks for, if it does for any.
  SeenAttribute? seenAttribute(Element element, DOMString realName, Text? _namespace);
  [NoGuest] undefined noteInternals(Element element, ElementInternals internals);
};
