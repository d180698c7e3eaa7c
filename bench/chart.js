const COLORS = {
  ftlkit: '#b8431f',
  '@fluent/bundle': '#6b7a8f',
  'next-intl precompiled': '#a9b4c2',
};
const [WIDTH, LABELS, BAR, SPAN] = [760, 170, 18, 500];

/** An SVG with a group of bars per workload. Each group has its own scale. */
export function chartOf(results) {
  const shapes = [];
  let y = 14;
  const text = (x, content, attributes = '') =>
    `<text x="${x}" y="${y + 13}"${attributes}>${content}</text>`;
  for (const [title, all] of Object.entries(results)) {
    const figures = Object.entries(all).filter(([name]) => COLORS[name]);
    const longest = Math.max(...figures.map(([, figure]) => figure));
    shapes.push(text(14, title, ' font-weight="600"'));
    y += BAR + 4;
    for (const [name, figure] of figures) {
      const width = Math.max(2, Math.round((SPAN * figure) / longest));
      const label = `${Math.round(figure).toLocaleString('en')} ${title.startsWith('Load') ? 'ms' : 'ns'}`;
      shapes.push(text(LABELS - 8, name, ' text-anchor="end"'), text(LABELS + width + 6, label));
      shapes.push(
        `<rect x="${LABELS}" y="${y + 2}" width="${width}" height="${BAR - 4}" rx="2" fill="${COLORS[name]}"/>`,
      );
      y += BAR;
    }
    y += 12;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="${WIDTH}" height="${y}" fill="#fff"/>
${shapes.join('\n')}
</svg>
`;
}
