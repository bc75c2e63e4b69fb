// Waiting and asserting, for any page that the tests drive.

/** For what a plain page of each browser does in its own way, such as the form of a stack. */
window.inFirefox = 'InternalError' in window;

window.sleep = (ms) => new Promise((done) => setTimeout(done, ms));

window.until = async (test) => {
  for (let tries = 0; tries < 800; tries++) {
    const result = await test();
    if (result) return result;
    await sleep(10);
  }
  throw new Error(`never true: ${test}`);
};

window.equal = (got, want) => {
  const sorted = (_, v) => (v?.constructor === Object ? Object.fromEntries(Object.entries(v).sort()) : v);
  const [a, b] = [got, want].map((value) => JSON.stringify(value, sorted));
  if (a !== b) throw new Error(`\n got ${a}\nwant ${b}`);
};

window.match = (text, pattern) => {
  if (!pattern.test(text)) throw new Error(`\n got ${text}\nwant ${pattern}`);
};

/** What a task throws or rejects with. */
window.failure = async (task) => {
  try {
    await task();
  } catch (error) {
    return error;
  }
  throw new Error(`did not fail: ${task}`);
};
