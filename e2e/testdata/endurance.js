// Work whose repetition must leave memory level.

const page = `<style>@font-face { font-family: f; src: local(serif) } p { color: red }</style><p id="p" onclick="this.append(1)">x</p><a href="x">a</a>
<script>
  var big = new Array(1000).fill(document.body);
  p.click();
  setInterval(() => big, 1e6);
  addEventListener('resize', () => big);
  document.addEventListener('click', () => big);
  matchMedia('(min-width: 1px)').addListener(() => big);
  new ResizeObserver(() => big).observe(p);
  new MutationObserver(() => big).observe(document, { childList: true, subtree: true });
  new MessageChannel().port1.onmessage = () => big;
  URL.createObjectURL(new Blob(['x']));
  document.links.length;
</script>`;

export const appCycle = (i) => cycle(i, { profile: 'app', limits: { time: 5000 } });

export async function cycle(i, options) {
  const guest = runtime.attach(document.querySelector('main'), {
    id: `g${i}`,
    focus: 'recent',
    ...options,
    urlPolicy: allowAll,
    onError: (e) => heard.push(e.message),
  });
  await guest.loadHTML(page);
  guest.dispose();
}

let lasting;

export async function thousandNodes(i) {
  lasting ??= attach();
  if (i === 0) {
    lasting.run(`function churn(round) {
      for (let n = 0; n < 500; n++) {
        const e = document.body.appendChild(document.createElement('p'));
        e.id = e.className = 'n' + round + '-' + n;
        e.append(new Text('t'));
        e.addEventListener('click', () => e);
      }
      document.querySelector('#n' + round + '-1').style.order = round;
      document.body.textContent = '';
    }`);
  }
  lasting.run(`churn(${i})`);
  if (i % 50 === 0) await sleep(0);
}
