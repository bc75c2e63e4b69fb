// The tasks of a guest's scheduler, which count as its timers.

partial interface Timers {
  // Gives the guest's own promise for a method of the scheduler.
  object post(DOMString method, any callback, any options);
};
