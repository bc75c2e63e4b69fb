importScripts('library.js');
const before = postMessage('first');
// No search of the text finds this one.
importScripts(['com', 'puted.js'].join(''));
self.onmessage = ({ data }) => {
  if (data === 'late') importScripts(`${data}.js`);
  postMessage([data, declared(), constant, computed, self.late, before, location.pathname, location.search, name]);
};
