// What stays connected to a server.

partial interface Network {
  // Makes the object behind an EventSource, which asks for its requests with requestEvents.
  EventTarget eventSource(DOMString url, boolean withCredentials);
  // Counts a socket as in flight until it closes, and closes it with the guest.
  undefined hold(WebSocket socket);
};

partial namespace Services {
  // Throws if the policy refuses it.
  Promise<Response> requestEvents(Request request);
  [Deferred] boolean fireMessage(EventTarget target, DOMString type, Text data, Text origin, Text lastEventId);
};
