// Draws a plane in window coordinates, so that a pixel is one unit.
/* global html, svg, shader */
/* exported drawPanes, drawKey, cursorPath */

const box = (x, y, r) => `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}z`;
const ring = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;

const MARKS = {
  wrong: ['not allowed',
    (x, y, r) => `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`],
  within: ['allowed, not ideal', (x, y, r) => `M${x} ${y - r}l${r} ${r}l${-r} ${r}l${-r} ${-r}z`],
  exact: ['ideal', (x, y) => `M${x} ${y}h0`],
  open: ['not checked', (x, y, r) => box(x, y, 0.7 * r)],
};

// Samples that share a position, as in the centre pattern, become rings with the first outermost.
function radii(plane) {
  const places = plane.positions.map(String);
  const [, , width, height] = plane.area;
  const distinct = new Set(places).size;
  const crowded = 0.24 / Math.sqrt(distinct);
  const radius = distinct < places.length ? 1.2 * crowded :
    Math.min(crowded, Math.max(width, height) / 32);
  return places.map((place, i) => {
    const sharing = list => list.filter(other => other === place).length;
    return radius * sharing(places.slice(i)) / sharing(places);
  });
}

function pixelLines([left, top, width, height]) {
  let path = '';
  for (let x = left; x <= left + width; ++x) path += `M${x} ${top}v${height}`;
  for (let y = top; y <= top + height; ++y) path += `M${left} ${y}h${width}`;
  return svg('path', {class: 'lines', d: path});
}

function axes([left, top, width, height], margin) {
  const step = Math.ceil(Math.max(width, height) / 8);
  const labels = [];
  const label = (x, y, text) => labels.push(svg('text', {x, y}, String(text)));
  for (let x = left; x < left + width; x += step) label(x + 0.5, top - margin / 2, x);
  for (let y = top; y < top + height; y += step) label(left - margin / 2, y + 0.5, y);
  return svg('g', {'class': 'axis', 'font-size': margin / 2.2}, labels);
}

const edges = plane => plane.outlines.map(outline => svg('polygon', {
  class: outline.culled ? 'edge culled' : 'edge',
  points: outline.corners.map(([x, y]) => `${x / 256},${y / 256}`).join(' '),
}));

// The three figures. `only` is the channel to show, or null for RGB.
function drawPanes(plane, texels, only, margin) {
  const radius = radii(plane);
  const shade = shader(texels, only);
  const [x, y, width, height] = plane.area;
  const dots = side => texels.map((texel, index) => {
    const common = {'data-index': index, 'fill': side ? shade(texel, side) : 'transparent'};
    if (!plane.sampled) return svg('path', {...common, d: box(texel.x, texel.y, 0.5)});
    const circle = {cx: texel.x, cy: texel.y, r: radius[texel.sample]};
    return svg('circle', {...common, ...circle, class: side ? 'dot' : ''});
  });
  const marks = (state, style, shape) => svg('path', {
    class: `mark ${style}`,
    d: texels.filter(texel => texel.state === state)
      .map(texel => shape(texel.x, texel.y, radius[texel.sample])).join(''),
  });
  const rings = () => marks('wrong', 'ring', (a, b, r) => ring(a, b, 1.4 * r));
  const figure = (id, caption, below, above) => html('figure', {id},
    html('figcaption', {}, caption),
    svg('svg', {'aria-hidden': true},
      svg('rect', {class: 'stage', x, y, width, height}), svg('g', {}, below),
      pixelLines(plane.area), edges(plane), above, axes(plane.area, margin),
      svg('path', {class: 'cursor'})));
  return [
    figure('expected', 'Expected', dots('expected'), rings()),
    figure('observed', 'Observed', dots('observed'), rings()),
    figure('difference', 'Difference', dots(null),
      Object.keys(MARKS).reverse().map(state => marks(state, state, MARKS[state][1]))),
  ];
}

const cursorPath = (plane, texel) => box(texel.column + 0.5, texel.row + 0.5, 0.5) +
  (plane.sampled ? ring(texel.x, texel.y, 1.85 * radii(plane)[texel.sample]) : '');

function drawKey() {
  const entry = (text, style, d) => html('div', {},
    svg('svg', {viewBox: '-1 -1 2 2'}, svg('path', {class: style, d})), text);
  return html('div', {id: 'key', class: 'tools quiet'},
    Object.entries(MARKS).map(
      ([state, [text, shape]]) => entry(text, `mark ${state}`, shape(0, 0, 0.6))),
    entry('snapped edge', 'edge', 'M-1 0h2'), entry('culled', 'edge culled', 'M-1 0h2'));
}
