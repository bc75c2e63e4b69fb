// The verdicts by which the kernel serves the commonest calls without Go.

enum FastPath {
  "noted", "unlessNoted", "now", "markup", "copyNode", "ownStyle", "ownTokens", "ownData", "getData", "setData", "computedStyle",
  "getProperty", "setProperty"
};

partial namespace Fixed {
  // Above the Op of a call are three bits for each of so many of its first values: the fixed Handle plus one, or 0.
  const long opBits = 2;
  const long fixedPlaces = 9;
  // The nominal type of the hot check for the value of a CSS property.
  const long plainCSS = 100;
};

partial dictionary Member {
  // The fast path of an attribute's setter.
  FastPath fastSet;
  // What a fast path needs to know of its member: a name, a selector or a pattern, and the key of a note.
  DOMString detail;
  long note;
};

partial dictionary Rule {
  // True if the attribute holds declarations that are vetted one by one. The name is that of its kept form.
  DOMString keptStyle;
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

partial namespace Services {
  PropertyRule propertyRule(DOMString name);
  // Gives the attribute behind a key of a dataset, or null if the key is not valid.
  [NoGuest] DOMString? dataAttribute(DOMString key);
};
