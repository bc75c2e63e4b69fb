// Structured cloning.

// What can be done with the objects of an interface, as bits.
[Constants] namespace Cloning {
  const long copied = 1;
  const long moved = 2;
};

partial interface Kernel {
  // Has a real clone deserialized, once, for the guest whose kept data it is.
  undefined markClone(object clone);
};

partial namespace Services {
  // Gives the Cloning bits of an interface.
  [NoGuest] long cloningOf(DOMString name);
};
