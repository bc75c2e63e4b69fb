// Every browser has these, and no standard.
interface Screen {
  readonly attribute long availLeft;
  readonly attribute long availTop;
};
interface console {
  undefined timeStamp();
  undefined profile();
  undefined profileEnd();
};
