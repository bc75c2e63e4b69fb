// Dedicated workers.

// The real side of a guest's Worker.
interface RealWorker {
  [Later] undefined begin(DOMString url, boolean module, DOMString name);
};

partial interface Loader {
  RealWorker newWorker();
};

partial namespace Services {
  // Throws unless a guest with so many workers may start another. Gives the names that its global object and navigator keep.
  DOMString admitWorker(long running);
  [NoGuest] Rewritten rewriteForWorker(DOMString source, Goal goal, DOMString url);
  Promise<Response> fetchForWorker(Request request);
  // Tells the container why a worker's script could not have what it asked for.
  undefined refuseWorker(DOMString why);
  undefined workerMessage(EventTarget worker, any data, List ports);
  // Gives whether the event was not cancelled.
  [Deferred] boolean workerFailed(EventTarget worker, DOMString message, ErrorReport report);
};
