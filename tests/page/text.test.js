/* global kit */
import { describe, expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();
const modules = { kit: ['kit', 'kit/text'] };
const STYLE = 'width: 130px; font: 16px monospace';

/** What Chromium gives a screen reader: all the text in order, and the role and name of each thing in it. */
async function hear(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const flatten = (node) => [
    node,
    ...(node.childIds ?? []).flatMap((id) => (byId.has(id) ? flatten(byId.get(id)) : [])),
  ];
  const heard = flatten(nodes[0]).filter((node) => !node.ignored);
  const nameOf = (node) => node.name.value.replace(/\s+/g, ' ').trim();
  const withRole = (pattern) => heard.filter((node) => pattern.test(node.role.value));
  return {
    texts: withRole(/StaticText/)
      .map(nameOf)
      .filter(Boolean),
    things: withRole(/link|button|heading|image|listitem/).map((node) => `${node.role.value}: ${nameOf(node)}`),
  };
}

describe.each([
  {},
  { chars: true },
  { lines: true },
  { lines: true, words: false },
  { lines: { clone: 'top' }, words: { wrap: true }, chars: { clone: 'left' } },
])('the accessibility tree after %j', (parameters) => {
  test('has the text once and in order, and links, buttons and headings with their names', async () => {
    const page = await open(
      `<h1 style="${STYLE}"><i></i>A <b>plain</b> title over lines</h1>
      <div style="${STYLE}">Read <a href="#a">the whole <b>long manual</b> first</a> and <em>then do <a href="#b">this</a></em>
      <img alt="arrow" width="9" height="9" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>">
      or <button>give up</button><span hidden>never</span><span aria-hidden="true">nor this</span><h2>The end</h2>
      <div tabindex="0">lastly, go to<a href="#c"> <i aria-hidden="true">icon</i> the index <i aria-hidden="true">icon</i> page</a></div></div>`,
      { modules },
    );
    const before = await hear(page);
    await page.evaluate(
      (given) => document.querySelectorAll('body > *').forEach((each) => kit.splitText(each, given)),
      parameters,
    );
    const after = await hear(page);
    expect(before.things).toContain('link: the whole long manual first');
    expect(after.things).toEqual(before.things);
    expect(after.texts.join(' ')).toBe(before.texts.join(' '));
    expect(after.things).toContain('link: the index page');
    expect(after.texts[0]).toBe('A plain title over lines');
  });
});

test('a link over several lines is one tab stop, and a click on its last line follows it', async () => {
  const page = await open(`<p style="${STYLE}">see <a href="#far">a link that runs over lines</a></p><input>`, {
    modules,
  });
  await page.evaluate(() => void kit.splitText('p', { lines: true }));
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('input');
  await page.click('[data-word="6"]');
  expect(page.url()).toMatch(/#far$/);
});

test.each([{ lines: true }, { lines: true, chars: true }])(
  '%j forces as many layouts for any length',
  async (parameters) => {
    const page = await open('', { modules });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const layouts = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    const counts = [];
    for (const size of [100, parameters.chars ? 1000 : 10000]) {
      await page.evaluate((length) => {
        const words = Array.from({ length }, (_, index) => (index % 20 ? 'word' : '<b>well-known</b>'));
        document.body.innerHTML = `<p style="width: 600px">${words.join(' ')}</p>`;
        return document.body.offsetHeight;
      }, size);
      const before = await layouts();
      const words = await page.evaluate((given) => kit.splitText('p', given).words.length, parameters);
      counts.push((await layouts()) - before);
      expect(words).toBeGreaterThanOrEqual(size);
    }
    expect(counts).toEqual(parameters.chars ? [3, 3] : [2, 2]);
  },
);

describe('while a font is loading', () => {
  /** A page whose text uses a font that arrives, as a failure, when the test says so. */
  async function openLoading() {
    const page = await open('', { modules });
    const requested = new Promise((resolve) => page.route('**/late.woff2', resolve));
    const waiting = await page.evaluate((style) => {
      document.fonts.add(new FontFace('Late', 'url(/late.woff2), local("Noto Sans Mono"), local("DejaVu Sans Mono")'));
      document.body.innerHTML = `<p style="${style}; font-family: Late, serif">iiii iiii iiii iiii</p>`;
      window.runs = 0;
      window.splitter = kit.splitText('p', { lines: true }).addEffect(() => window.runs++);
      return [window.splitter.ready, window.splitter.lines.length, window.runs];
    }, STYLE);
    expect(waiting).toEqual([false, 0, 0]);
    const arrive = async () => {
      await (await requested).fulfill({ body: '' });
      return page.evaluate(async () => {
        await document.fonts.ready;
        return [window.splitter.ready, window.splitter.lines.length, window.runs];
      });
    };
    return [page, arrive];
  }

  test('lines and effects wait for it', async () => {
    const [, arrive] = await openLoading();
    expect(await arrive()).toEqual([true, 2, 1]);
  });

  test('revert calls the split off', async () => {
    const [page, arrive] = await openLoading();
    await page.evaluate(() => void window.splitter.revert());
    expect(await arrive()).toEqual([false, 0, 0]);
  });
});

test('everything but markup works under a strict CSP with Trusted Types', async () => {
  const page = await open('<p>one <a href="#">two three four</a></p><h1>old</h1>', { modules });
  const result = await page.evaluate(() => {
    const content = "default-src 'none'; require-trusted-types-for 'script'";
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
    const [target, title] = document.body.children;
    target.style.width = '70px';
    const splitter = kit.splitText(target, { lines: { wrap: true }, chars: { clone: 'top' }, debug: true }).refresh();
    const { display } = getComputedStyle(splitter.words[0]);
    splitter.revert();
    kit.animate(title, { textContent: kit.scrambleText({ text: '<new>' }), autoplay: false }).seek(9999);
    try {
      title.innerHTML = 'the policy is not in force';
    } catch {
      return [display, target.textContent, title.textContent];
    }
  });
  expect(result).toEqual(['inline-block', 'one two three four', '<new>']);
  // The only complaint is about the test's own check that the policy holds.
  await expect.poll(() => page.errors.length).toBe(1);
  expect(page.errors.pop()).toMatch(/TrustedHTML/);
});
