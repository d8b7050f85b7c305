// Unpacks the planes of picture.cpp, whose values are ordinals (see Channel::ordinal).
/* global clamp */
/* exported texelsOf, describeValue, shader */

const BASES = ['spec', 'policy', 'open'];

function numberOf(channel, ordinal) {
  if (!channel.fraction_bits) return ordinal / channel.one;
  if (ordinal < 0) return -numberOf(channel, -ordinal - 1);
  const unit = 2 ** channel.fraction_bits;
  const bias = channel.bits === 32 ? 127 : 15;
  const infinity = (2 * bias + 1) * unit;
  if (ordinal >= infinity) return ordinal === infinity ? Infinity : NaN;
  const exponent = Math.max(Math.floor(ordinal / unit), 1);
  return (ordinal / unit - exponent + 1) * 2 ** (exponent - bias);
}

function describeValue(channel, ordinal) {
  if (!channel.fraction_bits) return String(ordinal);
  const value = numberOf(channel, ordinal);
  if (Number.isNaN(value)) return 'NaN';
  const bits = ordinal < 0 ? 2 ** (channel.bits - 1) - ordinal - 1 : ordinal;
  const hex = bits.toString(16).padStart(Math.ceil(channel.bits / 4), '0');
  return `0x${hex} (${Object.is(value, -0) ? '-0' : Number(value.toPrecision(9))})`;
}

function cellOf(plane, [wrong, ...numbers]) {
  const values = plane.channels.map((channel, i) => {
    const [expected, observed, low, high, basis] = numbers.slice(5 * i);
    const open = BASES[basis] === 'open';
    return {
      channel, expected, open, basis: BASES[basis],
      observed: expected + observed, low: expected + low, high: expected + high,
      allowed: open || (low <= observed && observed <= high),
    };
  });
  const inexact = values.some(value => !value.open && value.observed !== value.expected);
  const open = values.some(value => value.open);
  return {values, state: wrong ? 'wrong' : inexact ? 'within' : open ? 'open' : 'exact'};
}

// By row, pixel and sample. x and y are the sample's true position in the window.
function texelsOf(plane) {
  const cells = plane.cells.map(cell => cellOf(plane, cell));
  const [left, top, width] = plane.area;
  const samples = plane.positions.length;
  return plane.texels.map((cell, index) => {
    const sample = index % samples;
    const column = left + Math.floor(index / samples) % width;
    const row = top + Math.floor(index / samples / width);
    const [x, y] = plane.positions[sample];
    return {...cells[cell], column, row, sample, x: column + 0.5 + x / 256, y: row + 0.5 + y / 256};
  });
}

// Returns a function from a texel and 'expected' or 'observed' to a colour. One channel is shown in
// grey, stretched over its values; without one, RGB is, and is stretched only to fit 0 to 1.
function shader(texels, only) {
  const shown = texel => only === null ?
    texel.values.filter(value => value.channel.name !== 'A') : [texel.values[only]];
  const levels = (texel, side) => shown(texel).map(value => numberOf(value.channel, value[side]));
  const all = texels.flatMap(texel => [...levels(texel, 'expected'), ...levels(texel, 'observed')])
    .filter(Number.isFinite);
  let [low, high] = [Math.min(...all), Math.max(...all)];
  if (only === null || !(low < high)) [low, high] = [Math.min(low, 0), Math.max(high, 1)];
  return (texel, side) => {
    const bytes = levels(texel, side).map(
      level => Math.round(255 * clamp((level - low) / (high - low) || 0, 0, 1)));
    const [r, g = r, b = only === null ? 0 : r] = bytes;
    return `rgb(${r}, ${g}, ${b})`;
  };
}
