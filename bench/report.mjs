const NAMES = { kit: 'kit', anime: 'Anime.js', gsap: 'GSAP', motion: 'Motion', floor: 'No library' };
const PEERS = ['anime', 'gsap', 'motion'];

const short = (value) =>
  value === undefined ? '' : value >= 100 ? value.toFixed(0) : `${+value.toPrecision(value < 1 ? 2 : 3)}`;
const titleOf = ({ size, title }) => `${size.toLocaleString('en')} ${title}`;
export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function figuresOf(workload) {
  if (workload.figures) return workload.figures;
  if (workload.realClock) return ['frame'];
  return workload.once ? ['create'] : ['create', 'tick'];
}

/** One row for each figure of each workload, with the best peer's figure divided by kit's. */
export const rowsOf = (results) =>
  results.flatMap(({ workload, medians }) =>
    figuresOf(workload).map((figure) => {
      const values = Object.fromEntries(
        Object.entries(medians).map(([library, figures]) => [library, figures[figure]]),
      );
      if (figure !== 'tick' && figure !== 'frame') delete values.floor;
      const best = Math.min(...PEERS.map((peer) => values[peer] ?? Infinity));
      return {
        workload,
        figure,
        values,
        lead: best < Infinity ? best / values.kit : undefined,
      };
    }),
  );

/** The figures of the libraries that have any, and the geometric mean of the leads. */
export function comparisonTable(rows) {
  const libraries = Object.keys(NAMES).filter((library) => rows.some(({ values }) => library in values));
  const leads = rows.map(({ lead }) => lead).filter(Boolean);
  const mean = Math.exp(leads.reduce((sum, lead) => sum + Math.log(lead), 0) / leads.length);
  const figures = table(
    ['Workload', 'Figure', ...libraries.map((library) => NAMES[library]), 'Lead'],
    rows.map(({ workload, figure, values, lead }, index) => [
      workload === rows[index - 1]?.workload ? '' : titleOf(workload),
      figure,
      ...libraries.map((library) => short(values[library])),
      short(lead) + (lead < 1 ? ' (loses)' : ''),
    ]),
  );
  return leads.length ? `${figures}\n\nThe geometric mean of these ${leads.length} leads is ${short(mean)}.` : figures;
}

/** Main-thread time and creation for each way to play a loop. The first is `accelerate`, and the second kit without it. */
export const compositorTable = (titles, results) =>
  table(
    ['Elements', 'Figure', ...titles, 'Lead'],
    results.flatMap(({ size, medians }) =>
      ['busy', 'create'].map((figure, index) => {
        const values = medians.map((figures) => figures[figure]);
        const lead = Math.min(...values.slice(2)) / values[0];
        return [index ? '' : size, figure, ...values.map(short), short(lead) + (lead < 1 ? ' (loses)' : '')];
      }),
    ),
  );

/** How kit's figures grow when a workload is ten times its size. */
export const growthTable = (results) =>
  table(
    ['Workload, times ten', 'create', 'tick', 'heap'],
    results
      .filter(({ grown }) => grown)
      .map(({ workload, medians: { kit }, grown }) => {
        const ratio = (figure, scale = 1) => (grown[figure] ? `×${short((grown[figure] / kit[figure]) * scale)}` : '');
        return [titleOf(workload), ratio('create'), ratio('tick') || ratio('frame'), ratio('heap', 10)];
      }),
  );

/** A bar for each lead, on a logarithmic scale. A bar to the left of 1 is a loss. */
export function chart(allRows) {
  const rows = allRows.filter(({ lead }) => lead);
  const x = (lead) => (470 + 52 * Math.log2(lead)).toFixed(1);
  const height = 56 + rows.length * 20;
  const grid = [0.5, 1, 2, 4, 8, 16, 32].map(
    (lead) =>
      `<path d="M${x(lead)} 34V${height - 12}" stroke="${lead === 1 ? '#63656f' : '#e6e3da'}"/><text x="${x(lead)}" y="28" text-anchor="middle">${lead}×</text>`,
  );
  const bars = rows.map(({ workload, figure, lead }, index) => {
    const y = 50 + index * 20;
    return `<text x="400" y="${y + 4}" text-anchor="end">${titleOf(workload)}: ${figure}</text><path d="M${x(1)} ${y}H${x(lead)}" stroke="${lead < 1 ? '#ff5d47' : '#1fc79a'}" stroke-width="12"/><text x="${+x(Math.max(lead, 1)) + 6}" y="${y + 4}">${short(lead)}×</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 860 ${height}" font-family="sans-serif" font-size="12" fill="#1b1c22">
<rect width="860" height="${height}" fill="#fff"/><text x="400" y="28" text-anchor="end" font-weight="bold">The best peer's figure divided by kit's</text>
${[...grid, ...bars].join('\n')}
</svg>\n`;
}
