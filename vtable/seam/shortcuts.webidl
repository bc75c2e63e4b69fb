// The verdicts by which the kernel serves the commonest calls without Go.

enum FastPath {
  "ofRealm", "ifNull", "noted", "ifNoted", "unlessNoted", "now", "markup", "fill", "addMarkup", "toggleAttribute", "search", "removeProperty", "boundingRect",
  "relatedTarget", "timeStamp", "view", "pagePoint", "composedPath", "newEvent", "dispatch", "click",
  "copyNode", "ownStyle", "ownTokens", "ownData", "getData", "setData", "computedStyle",
  "getProperty", "setProperty"
};

partial namespace Fixed {
  // Above the Op of a call are three bits for each of so many of its first values: the fixed Handle plus one, or 0.
  const long opBits = 2;
  const long fixedPlaces = 9;
  // The guard of an element that is like any other, but for its name.
  const long standInGuard = 2;
  // The nominal type of the hot check for the value of a CSS property.
  const long plainCSS = 100;
  // That for a URL which is absolute, and spelt as a browser would.
  const long canonicalURL = 101;
};

partial dictionary Member {
  // The fast path of an attribute's setter.
  FastPath fastSet;
  // What a fast path needs to know of its member: a name, a selector or a pattern, and the key of a note.
  DOMString detail;
  long note;
  // True if a result other than null stays the same while the node belongs to the container's document.
  boolean lasting;
  // True if it reflects an attribute that may hold a URL, as a string.
  boolean url;
};

partial dictionary Rule {
  // True if the attribute holds declarations that are vetted one by one. The name is that of its kept form.
  DOMString keptStyle;
  // The name of the kept form, which is what the guest wrote if it is there. With onlyKept the real attribute never is.
  DOMString kept;
  boolean onlyKept;
  // True if a change is one of the kept form, and nothing else.
  boolean inert;
  // For an attribute that holds one URL: what realURL is to be told of its use, and the target that must go with it, if any.
  long url;
  DOMString target;
};

// What can be done as it is with a plain value of a CSS property.
dictionary PropertyRule {
  required boolean read;
  // True if the empty value can be read too.
  required boolean readEmpty;
  required boolean write;
};

partial interface Guest {
  undefined forgetPropertyRules();
};

// The keys of the notes on events, and of that on an element whose click method is under way.
dictionary EventNotes {
  required long cancelable;
  required long composed;
  required long view;
  required long inBox;
  required long trusted;
  required long held;
  required long clicking;
};

// What every event of a guest really has. It has no view.
dictionary Imposed {
  required boolean cancelable;
  required boolean composed;
};

dictionary EventRules {
  required EventNotes notes;
  required Imposed imposed;
  // The fields that a click is asked for with.
  required object click;
  // The types whose dispatch only the full path can do.
  required sequence<DOMString> decided;
  // Selectors for the elements that could answer a click, those that the browser may toggle, those that then do
  // nothing unless they have a form, those that take no click, and those that could answer or are hosts.
  required DOMString answering;
  required DOMString toggling;
  required DOMString idle;
  required DOMString disabled;
  required DOMString around;
};

dictionary MarkupRules {
  // A pattern that all markup in real form matches that the guest's would not, and one for markup that is unlikely to be plain.
  required DOMString realForms;
  required DOMString doubtful;
  // Plain markup is no longer than this, and goes only into an element of this namespace with no other guard than these.
  required long longest;
  required DOMString _namespace;
  required long allowedGuards;
};

partial interface Kernel {
  // Makes a listener that passes on only the events that the browser calls trusted.
  Function ifTrusted(Function listener);
  // Reports whether the container's document takes markup as a string, and as it is.
  boolean takesMarkup();
  // Gives the corner of a viewport, and moves a real rectangle into its coordinates.
  object originOf(Element viewport);
  DOMRectReadOnly inBox(Element viewport, DOMRectReadOnly rect);
};

partial namespace Services {
  [NoGuest] EventRules eventRules();
  [Then, Tail, Callback] boolean finishEvent(Event event, optional Event heard);
  [Callback] undefined reviewClick(Event event, sequence<Element> path);
  // Does what a held click on an element with none around it would have done.
  undefined answerClick(Event event, Element element);
  // Gives the real value of such an attribute, or null if it is to have none.
  Text? realURL(long use, Text written);
  [NoGuest] MarkupRules markupRules();
  // Gives the real form of markup for the content of an element with a real tag: true if it is as written, and null unless it is plain.
  [NoGuest] any plainMarkup(DOMString tag, Text markup);
  // Gives the real form of the argument of getElementsByTagName.
  [NoGuest] DOMString soughtTag(DOMString tag);
  PropertyRule propertyRule(DOMString name);
  // Gives the attribute behind a key of a dataset, or null if the key is not valid.
  [NoGuest] DOMString? dataAttribute(DOMString key);
};
