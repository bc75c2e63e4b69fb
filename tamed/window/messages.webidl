// The kernel serializes a message itself, with what is to be transferred.
dictionary StructuredSerializeOptions { sequence<any> transfer; };

interface Window {
  any structuredClone(any value, optional StructuredSerializeOptions options);
  undefined postMessage(any message, optional (DOMString or WindowPostMessageOptions) target, optional sequence<any> transfer);
};

interface MessagePort { undefined postMessage(any message, optional (sequence<any> or StructuredSerializeOptions) transfer); };
interface Worker { undefined postMessage(any message, optional (sequence<any> or StructuredSerializeOptions) transfer); };
