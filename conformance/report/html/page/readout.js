// What stands under the panes: one place's values, and its story.
/* global html, button, table, command, number, numberOf, BASES */
/* exported describePlace, tellPlace, limitsOf */

function describeValue(channel, ordinal) {
  const value = numberOf(channel, ordinal);
  if (!channel.fraction_bits) {
    const decimal = Number(Math.max(value, -1).toPrecision(Math.floor(channel.bits / 3) + 1));
    return channel.one > 255 ? `${ordinal} (${decimal})` : String(ordinal);
  }
  if (Number.isNaN(value)) return 'NaN';
  const bits = ordinal < 0 ? 2 ** (channel.bits - 1) - ordinal - 1 : ordinal;
  const hex = bits.toString(16).padStart(Math.ceil(channel.bits / 4), '0');
  const short = Number(value.toPrecision(Math.ceil(channel.fraction_bits / 3) + 1));
  const plain = short === 0 || (Math.abs(short) >= 1e-3 && Math.abs(short) < 1e9);
  return `0x${hex} (${Object.is(value, -0) ? '-0' : plain ? short : short.toExponential()})`;
}

function valueRow(value) {
  const text = ordinal => describeValue(value.channel, ordinal);
  const range = text(value.low) + (value.low === value.high ? '' : ` to ${text(value.high)}`);
  const steps = value.observed - value.expected;
  const countable = value.seen && [value.observed, value.expected].every(
    ordinal => Number.isFinite(numberOf(value.channel, ordinal)));
  const cells = [text(value.expected), value.seen ? text(value.observed) : 'not observed',
    countable ? (steps > 0 ? '+' : '') + steps : '–', value.open ? 'anything' : range];
  return html('tr', {class: value.marked ? 'bad' : ''},
    html('th', {}, value.channel.name + (!value.marked ? '' : value.allowed ? ' ◇' : ' ✕')),
    cells.map(cell => html('td', {}, cell)), html('td', {}, value.basis || '–'));
}

function describePlace(plane, place, {shift}) {
  const {x, y} = plane.position(place);
  const sample = plane.sampled ? ` sample ${place.sample} at (${x - shift}, ${y - shift})` : '';
  const entry = plane.name === 'queries' ? 'Query' : 'Entry';
  const name = html('b', {},
    plane.list ? `${entry} ${place.x}` : `Pixel ${place.x},${place.y}${sample}`);
  const cell = plane.cell(place);
  if (!cell) return [html('p', {}, name, ': to stay small, the report leaves its values out.')];
  const mixed = cell.state === 'wrong' && cell.values.every(value => value.allowed);
  const verdict = mixed ? 'each value is allowed, but not together with those of the other planes' :
    {wrong: 'not allowed', within: 'allowed', exact: 'ideal', open: 'not checked'}[cell.state];
  const partly = ['exact', 'within'].includes(cell.state) && cell.values.some(value => !value.seen);
  const bases = [...BASES].filter(([basis]) => cell.values.some(value => value.basis === basis));
  return [
    html('p', {}, name, `: ${verdict}${partly ? ', as far as it was observed' : ''}`),
    table('values', ['', 'Expected', 'Observed', 'Steps off', 'Allowed', 'Basis'],
      cell.values.map(valueRow)),
    ...bases.map(([basis, meaning]) => html('p', {class: 'quiet basis'}, `${basis}: ${meaning}`)),
  ];
}

// What wraps stays further in than the line's own start.
function hanging(line) {
  const indent = line.search(/[^ ]/) + 4;
  return html('div', {style: `padding-left: ${indent}ch; text-indent: -${indent}ch`}, line);
}

// `explain` is the start of the command. `go` takes another place.
function tellPlace(plane, place, evidence, explain, go) {
  const note = (...parts) => html('p', {class: 'quiet'}, ...parts);
  if (!plane.on_target) return [note('Only the pixels of the target have stories.')];
  if (evidence.lacks_positions) return [note('With no positions known, a sample has no story.')];
  const {x, y, sample} = place;
  const story = evidence.stories[`${x},${y},${sample}`];
  const told = Object.keys(evidence.stories);
  const nearest = () => told.map(key => key.split(',').map(Number))
    .map(([a, b, c]) => ({x: a, y: b, sample: c, distance: Math.hypot(a - x, b - y)}))
    .reduce((best, each) => each.distance < best.distance ? each : best);
  const others = plane.samples < evidence.samples && html('span', {}, [...Array(evidence.samples)]
    .map((_, i) => button(String(i), () => go({x, y, sample: i}), {'aria-pressed': i === sample})));
  return [
    html('div', {class: 'tools'},
      html('b', {}, `How sample ${sample} should come about`), others),
    explain ? command(`${explain} --pixel ${x},${y} --sample ${sample}`) : '',
    story ? html('pre', {tabindex: 0}, story.split(/^/m).map(hanging)) : note(
      `To stay small, the report tells of only ${number(told.length)} samples here, the wrong ` +
      'ones first. The command tells of this one. ',
      told.length > 0 && button('Go to the nearest', () => go(nearest()))),
  ];
}

// What the report leaves out of a plane, and what else a reader must know of it.
function limitsOf(plane, evidence, large) {
  const pixels = plane.width * plane.height;
  return [
    `${plane.format}, ${plane.size.join('×')}${plane.samples > 1 ? `, ${plane.samples}x` : ''}.`,
    plane.from_inputs && 'It is expected from the samples that the device stored.',
    evidence.shift && 'Positions are in the coordinates of Direct3D 9.',
    plane.slots.size < pixels && `The report has the values of ${number(plane.slots.size)} of ` +
      `its ${number(pixels)} pixels, at and around the marked ones.`,
    plane.scale > 1 && `The picture has one dot for ${plane.scale}×${plane.scale} pixels.`,
    large && 'From afar its colours fade, unless Marks is off.',
    large && plane.samples > 1 && 'A pixel then shows its first sample, or a marked one.',
    !evidence.all_outlines && 'Only the edges that a story tells of are drawn.',
  ].filter(note => note).join(' ');
}
