// Texts that are hard to split, and a way to see where a browser put each of their characters.
const PROSE = 'To Wally, AVATAR was a fine office of yellow waves. You say that, Tom? Very well: away we fly.';

/** Each sample is `[name, markup, style of the target]`. */
export const SAMPLES = [
  ['prose', PROSE],
  ['source whitespace', `\n   ${PROSE.replaceAll(', ', ',\n\t  ')}\n  `],
  [
    'nested markup',
    'One <b>bold <i>and slanted run that goes</i> on for</b> a while, <a href="#a">then a link over lines</a>.',
  ],
  [
    'tags inside words',
    'un<b>believ</b>able in<i>con</i>ceivable, (<b>quoted</b>) super<u>cali</u>fragile <b>ends</b>, too',
  ],
  [
    'sizes and scripts',
    'E = mc<sup>2</sup> and H<sub>2</sub>O with <span style="font-size: 2em">big words</span> and <small>small ones</small> after it',
  ],
  ['breaks', '<br>one<br>two words here that wrap around <br><br><b>three<br></b>four<br>'],
  [
    'hyphens and dashes',
    'a well-known state-of-the-art mother-in-law—and then some–more at example.com/a/long-path?x=1',
  ],
  [
    'soft hyphens',
    'in&shy;com&shy;pre&shy;hen&shy;si&shy;bil&shy;i&shy;ties of coun&shy;ter&shy;rev&shy;o&shy;lu&shy;tion&shy;ar&shy;ies ev&shy;ery&shy;where',
  ],
  [
    'automatic hyphens',
    '<p lang="en" style="hyphens: auto">a wavy, yellowish typography of extraordinary avenues, <b>conveyed everywhere</b> by revolutionary travellers</p>',
  ],
  ['a font of its own', `<span style="font: 18px/1.4 'Noto Sans', sans-serif">${PROSE}</span>`],
  [
    'kinds of space',
    'ten&nbsp;km or 20&#x202f;% en&ensp;space em&emsp;space thin&thinsp;space zero&#x200b;width long<wbr>word Dr.&nbsp;Who&nbsp;II',
  ],
  ['long words', 'Donaudampfschifffahrtsgesellschaftskapitän und so weiter', 'overflow-wrap: anywhere'],
  ['break-all', PROSE, 'word-break: break-all'],
  ['pre', 'if (x) {\n\tgo(  1 );\n\n    stop();\n}', 'white-space: pre'],
  ['pre-wrap', `  two  spaces\n\n   and ${PROSE}`, 'white-space: pre-wrap'],
  ['pre-line', `one   line\n  next\n\n${PROSE}`, 'white-space: pre-line'],
  ['break-spaces', `two  spaces\n and ${PROSE}`, 'white-space: break-spaces'],
  ['nowrap', PROSE, 'white-space: nowrap'],
  ['centred', PROSE, 'text-align: center'],
  ['right-aligned', PROSE, 'text-align: right'],
  ['justified', `${PROSE}<br>${PROSE}`, 'text-align: justify'],
  ['indented', PROSE, 'text-indent: 2em'],
  ['spaced', PROSE, 'letter-spacing: 2px; word-spacing: 5px'],
  ['capitalized', 'every word gets a cap<b>ital</b> letter and only one of them', 'text-transform: capitalize'],
  ['upper case', PROSE, 'text-transform: uppercase'],
  ['tight lines', PROSE, 'line-height: 0.7'],
  ['vertical', PROSE, 'writing-mode: vertical-rl; height: 200px'],
  ['rotated', PROSE, 'transform: rotate(90deg)'],
  ['content-sized', PROSE, 'width: fit-content; max-width: 250px'],
  ['flex', 'some bare words <b>an item</b>', 'display: flex; gap: 9px'],
  [
    'blocks',
    `<h3>A title that wraps around</h3> <p>${PROSE}</p> loose text <ul><li>one</li><li>two</li></ul><a href="#"><div>a card</div></a>`,
  ],
  [
    'objects',
    'an <img width="30" height="30" alt="icon"> image, a <button>push me</button> button <span hidden>not this</span> and <svg width="20" height="20"><text>x</text></svg> more words',
  ],
  ['float', `<span style="float: left; width: 60px; height: 50px"></span>${PROSE}`],
  ['emoji', 'family 👨‍👩‍👧‍👦 flags 🇯🇵🇧🇷 thumbs👍🏽up keycap 1️⃣ and ❤️‍🔥 hearts everywhere'],
  [
    'combining marks',
    'Vie\u0323\u0302t Nam cafe\u0301 nai\u0308ve Z\u0351\u036ba\u0334lgo re\u0301sume\u0301 man\u0303ana',
  ],
  ['Chinese', '今天天气很好，我们一起去公园散步。他说：“春天来了！”大家都非常高兴。'],
  ['Japanese', '吾輩は猫である。名前はまだ無い。「どこで生れたか」とんと見当がつかぬ。コンピューターとCSS。'],
  ['Korean', '모든 인간은 태어날 때부터 자유로우며 그 존엄과 권리에 있어 동등하다.'],
  ['Thai', 'เราทุกคนเกิดมาอย่างอิสระ เราทุกคนมีความคิดและความเข้าใจเป็นของเราเอง'],
  ['Devanagari', 'सभी मनुष्यों को गौरव और अधिकारों के मामले में जन्मजात स्वतन्त्रता प्राप्त है।'],
  ['Kannada', 'ಎಲ್ಲಾ ಮಾನವರೂ ಸ್ವತಂತ್ರರಾಗಿಯೇ ಜನಿಸಿದ್ದಾರೆ ಹಾಗೂ ಘನತೆ ಮತ್ತು'],
  ['Hebrew', 'כל בני האדם נולדו בני חורין (ושווים) בערכם, בשנת 1948 ובזכויותיהם.', 'direction: rtl'],
  ['Arabic', 'يولد جميع الناس أحرارًا متساوين في الكرامة والحقوق، وقد وهبوا عقلاً وضميرًا.', 'direction: rtl'],
  [
    'tags inside joined words',
    'يولد جم<span style="color: red">ي</span>ع الناس مت<u>ساوين</u> في الكرامة والحقوق',
    'direction: rtl',
  ],
  ['Hebrew in English', 'He said שלום לכל העולם 42 times, then مرحبا بالعالم, and left the room.'],
  ['English in Hebrew', 'הוא אמר hello big world 42 פעמים, ואז CSS, ב-2020 והלך הביתה.', 'direction: rtl'],
];

const segmenter = new Intl.Segmenter();

/** Where each visible character of an element is, in the order of the text. */
export function glyphsOf(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = new Range();
  const glyphs = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.parentElement.closest('[inert], [style*="clip-path"]')) continue;
    for (const { segment, index } of segmenter.segment(node.data)) {
      // Hyphens are left out since one that ends a line is drawn by the browser before, and is text after.
      if (/^[\s\p{Cf}-]+$/u.test(segment)) continue;
      range.setStart(node, index);
      range.setEnd(node, index + segment.length);
      // WebKit adds an empty box for a run of text that the range only touches.
      const boxes = [...range.getClientRects()];
      const box = boxes.findLast((each) => each.width && each.height) ?? boxes.at(-1);
      if (box) glyphs.push({ text: segment, x: box.x, y: box.y });
    }
  }
  return glyphs;
}
