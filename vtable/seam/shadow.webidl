// A guest's own shadow trees.

partial interface Guest {
  // Is dispatch for an event that starts in one. If it is carried, a carrier goes the way in its place, and its
  // listeners get the event. The stop is the carrier's relatedTarget.
  [Tail] boolean dispatchFromShadow(Node target, Event event, boolean carried, EventTarget? stop, Function? review);
};

partial namespace Steps {
  [Then, Tail, Deferred] boolean leaveShadow(Node target, Event event, Function? review);
  [Callback] undefined shadedModalMoved(ShadowRoot root, Element dialog);
};
