// Every browser has these, and no standard.
interface WheelEvent {
  readonly attribute long wheelDelta;
  readonly attribute long wheelDeltaX;
  readonly attribute long wheelDeltaY;
};
