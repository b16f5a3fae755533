// Dresses a demo: maps `kit` to the build, and adds the heading and the demo's own source beside its stage.
{
  const base = new URL('../../', document.currentScript.src);
  const folders = { anime3: 'compat/anime3', velocity: 'compat/velocity' };
  const subpaths = [
    'adapters',
    'adapters/three',
    'anime3',
    'compositor',
    'controls',
    'effects',
    'inspector',
    'player',
    'react',
    'scene',
    'svg',
    'text',
    'velocity',
  ];
  const imports = { kit: `${base}dist/esm/index.js`, three: `${base}node_modules/three/build/three.module.js` };
  imports.react = imports['react-dom/client'] = `${base}examples/common/react.js`;
  for (const name of subpaths) imports[`kit/${name}`] = `${base}dist/esm/${folders[name] ?? name}/index.js`;

  const make = (tag, properties = {}, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  document.head.append(make('script', { type: 'importmap' }, JSON.stringify({ imports })));
  document.head.append(
    make('script', { type: 'module' }, "import { engine } from 'kit'; engine.reducedMotion = 'user';"),
  );

  const TOKENS =
    /(\/\/.*)|('[^'\n]*'|`[^`]*`)|\b(import|from|const|let|for|of|if|else|return|function|new|await|async)\b(?!:)|(\b\d[\d.]*)/g;

  const highlight = (source) => {
    const parts = source.split(TOKENS);
    const kinds = ['', 'comment', 'string', 'keyword', 'number'];
    return parts.flatMap((text, index) =>
      !text ? [] : index % 5 ? make('span', { className: kinds[index % 5] }, text) : text,
    );
  };

  addEventListener('DOMContentLoaded', async () => {
    const stage = document.querySelector('.stage');
    if (!stage) return;
    const description = document.querySelector('meta[name=description]').content;
    const code = make('code');
    document.body.prepend(
      make(
        'header',
        {},
        make('a', { href: '../', className: 'home' }, 'kit'),
        make('h1', {}, document.title),
        make('p', {}, description),
      ),
    );
    document.body.append(make('pre', { className: 'source', tabIndex: 0 }, code));
    code.append(...highlight(await (await fetch('demo.js')).text()));
  });
}
