import { gallery, sourcesOf } from '../../../site/gallery.js';

function toPage(example) {
  const sources = sourcesOf(example.name);
  const isWholePage = !sources.some(({ code }) => code.includes('common/gallery.css'));
  // Parameters are written into a script element, which the sources' own `</script>` would end.
  return { params: { ...example, sources: encodeURIComponent(JSON.stringify(sources)), isWholePage } };
}

export default { paths: () => gallery.flatMap(({ examples }) => examples.map(toPage)) };
