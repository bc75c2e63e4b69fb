// WebGL and Web Audio.

partial dictionary Description {
  // True if each plain method gets code of its own, for interfaces that are called thousands of times in a frame.
  boolean hot;
};

partial interface Kernel {
  // Calls a method that can fire events, and passes its result on.
  [Later, Tail] any invokeThen(object target, DOMString method, List args, Function then);
};

partial namespace Steps {
  [Callback] object? keepWebGL(object canvas, optional object? context);
};
