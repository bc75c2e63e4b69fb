// Telling a container what its guest lacks.

dictionary Needs {
  required boolean app;
  required sequence<DOMString> prefixes;
  // The trust rules to allow.
  required sequence<DOMString> rules;
  // What no option gives.
  required sequence<DOMString> missing;
};

partial namespace Services {
  Needs needs();
  // Notes that a gadget has failed at what an app can do.
  undefined wantApp();
};
