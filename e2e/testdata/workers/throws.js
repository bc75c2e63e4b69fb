self.onmessage = () => {
  throw new RangeError('thrown');
};
