// Unpacks the planes of picture.cpp and overview.cpp. Values are ordinals (see Channel::ordinal).
// A place is {x, y, sample}.
/* global html, clamp, BASES */
/* exported Plane, numberOf */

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

function cellOf(channels, passed, [marked, ...numbers]) {
  const values = channels.map((channel, i) => {
    const [expected, observed, low, high, basis] = numbers.slice(5 * i);
    const open = basis >= 2;
    const allowed = open || (low <= observed && observed <= high);
    return {
      channel, expected, open, allowed, basis: [...BASES.keys()][basis], seen: basis < BASES.size,
      observed: expected + observed, low: expected + low, high: expected + high,
      marked: marked && (passed ? !open && observed !== 0 : !allowed),
    };
  });
  const inexact = values.some(value => !value.open && value.observed !== value.expected);
  const open = values.some(value => value.open && value.seen) || values.every(value => !value.seen);
  const state = marked && !passed ? 'wrong' : inexact ? 'within' : open ? 'open' : 'exact';
  return {values, marked, state};
}

class Plane {
  // In a frame that `passed`, the marked texels are only not ideal.
  constructor(description, bytes, passed) {
    Object.assign(this, description, {passed, bytes, images: new Map()});
    [this.width, this.height] = this.size;
    [this.across, this.down] = this.size.map(extent => Math.ceil(extent / this.scale));
    this.samples = this.positions.length;
    this.cells = this.cells.map(cell => cellOf(this.channels, passed, cell));
    this.slots = new Map();
    this.marks = [];  // The marked places whose values the report has, in order.
    let pixel = 0;
    this.pixels.forEach((gap, slot) => {
      pixel += gap;
      this.slots.set(pixel, slot);
      for (let sample = 0; sample < this.samples; ++sample) {
        const place = {x: pixel % this.width, y: Math.floor(pixel / this.width), sample};
        if (this.cell(place).marked) this.marks.push(place);
      }
    });
    this.markedDots = [];
    for (let dot = 0; dot < this.across * this.down; ++dot) {
      if (bytes[dot] & 1) this.markedDots.push(dot);
    }
  }

  index({x, y, sample}) {
    return (y * this.width + x) * this.samples + sample % this.samples;
  }

  // Undefined if the report lacks the pixel's values.
  cell({x, y, sample}) {
    const slot = this.slots.get(y * this.width + x);
    return this.cells[this.texels[slot * this.samples + sample % this.samples]];
  }

  // In the window.
  position({x, y, sample}) {
    const [right, down] = this.positions[sample % this.samples];
    return {x: x + 0.5 + right / 256, y: y + 0.5 + down / 256};
  }

  // The channel to open on, or null for RGB: alpha if nothing else is wrong.
  tellingChannel() {
    const wrong = new Set(this.cells.flatMap(cell => cell.values.filter(value => value.marked)
      .map(value => value.channel.name)));
    if (this.channels.length === 1) return 0;
    return wrong.size === 1 && wrong.has('A') ? this.channels.length - 1 : null;
  }

  // Which channels give red, green and blue, and a function from their levels to bytes. One channel
  // is grey, stretched over its values. RGB is stretched only to fit 0 to 1.
  palette(only) {
    const sources = only === null ?
      [...'RGB'].map(name => this.channels.findIndex(channel => channel.name === name)) :
      [only, only, only];
    let [low, high] = [Infinity, -Infinity];
    for (const i of new Set(sources.filter(source => source >= 0))) {
      const held = this.cells.flatMap(({values}) => [values[i].expected, values[i].observed])
        .map(ordinal => numberOf(this.channels[i], ordinal)).filter(Number.isFinite);
      for (const level of held.concat(this.channels[i].range)) {
        [low, high] = [Math.min(low, level), Math.max(high, level)];
      }
    }
    if (only === null || !(low < high)) [low, high] = [Math.min(low, 0), Math.max(high, 1)];
    const byte = level => Math.round(255 * clamp((level - low) / (high - low) || 0, 0, 1));
    // What was not observed holds the ideal, and must not look like a match.
    const has = (cell, side, i) => i >= 0 && (side === 'expected' || cell.values[i].seen);
    const color = (cell, side) => sources.some(i => has(cell, side, i)) && `rgb(${sources.map(i =>
      has(cell, side, i) ? byte(numberOf(this.channels[i], cell.values[i][side])) : 0)})`;
    return {only, sources, byte, color};
  }

  // A canvas with a dot for `scale` pixels each way. `side` is 'expected' or 'observed'.
  image(side, {only, sources, byte}) {
    const key = `${side} ${only}`;
    if (this.images.has(key)) return this.images.get(key);
    const {bytes, across, down} = this;
    const count = across * down;
    const image = new ImageData(across, down);
    const {data} = image;
    const observed = side === 'observed';
    sources.forEach((source, component) => {
      if (source < 0) return;
      const [low, high] = this.channels[source].range;
      const shown = Uint8Array.from({length: 256}, (_, i) => byte(low + (high - low) * i / 255));
      const start = (1 + 2 * source) * count;
      for (let dot = 0, ideal = 0; dot < count; ++dot) {
        ideal = (ideal + bytes[start + dot]) & 255;
        if (observed && bytes[dot] & (2 << source)) continue;
        const change = observed ? bytes[start + count + dot] : 0;
        data[4 * dot + component] = shown[(ideal + change) & 255];
        data[4 * dot + 3] = 255;
      }
    });
    const canvas = html('canvas', {width: across, height: down});
    canvas.getContext('2d').putImageData(image, 0, 0);
    this.images.set(key, canvas);
    return canvas;
  }
}
