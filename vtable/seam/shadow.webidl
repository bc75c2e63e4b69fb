// Events that start in a guest's own shadow tree.

partial interface Guest {
  // Is dispatch for such an event. A carrier goes the way in its place, and its listeners get the event.
  [Tail] boolean dispatchFromShadow(Node target, Event event, Event? carrier, Function? review);
};

partial namespace Steps {
  [Then, Tail, Deferred] boolean leaveShadow(Node target, Event event, Function? review);
};
