// Starts Domita as a site would, and keeps what the tests ask about.
const { entry, assets } = document.currentScript.dataset;

/** The address of each frame that has loaded. */
window.shown = [];
document.addEventListener(
  'load',
  ({ target }) => target.contentDocument && shown.push(target.contentDocument.URL.replace(location.origin, '')),
  true,
);

/** The directives of the page's policy that have refused something. */
window.refusals = [];
document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => refusals.push(effectiveDirective));

/** Resolves to why it did not start, or to nothing. */
window.started = import(entry)
  .then(async ({ createRuntime }) => {
    const runtime = await createRuntime(assets ? { assets } : {});
    for (const profile of ['gadget', 'app']) await runtime.attach(document.body, { profile }).load('/site/guest.html');
    return '';
  })
  .catch((error) => error.message);

/** Does in the realm what a guest would that had got past SES. The realm's own policy must refuse it all. */
window.breakOut = async () => {
  const realm = document.querySelector('iframe').contentWindow;
  const loading = (name) =>
    new Promise((onload, onerror) => {
      realm.document.body.append(Object.assign(realm.document.createElement(name), { onload, onerror, src: `/leak/${name}` }));
    });
  const script = Object.assign(realm.document.createElement('script'), { text: 'ran = true' });
  realm.document.body.append(script);
  const attempts = [realm.fetch('/leak/fetch'), loading('img'), loading('script'), realm.ran ?? Promise.reject()];
  return (await Promise.allSettled(attempts)).map(({ status }) => (status === 'rejected' ? 'refused' : 'done')).join(' ');
};
