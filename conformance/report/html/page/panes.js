// Paints one pane: a picture from afar, and samples from close by. A view has the window position
// that is in the pane's middle, and a `zoom` in screen dots for each pixel.
/* global html */
/* exported Painter, drawKey, sampleZoom */

const AXIS = {left: 38, top: 16};

const box = (x, y, r) => `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}z`;
const ring = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
const diamond = (x, y, r) => `M${x} ${y - r}l${r} ${r}l${-r} ${r}l${-r} ${-r}z`;
const cross = (x, y, r) => `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;

// The shape, the colour and the width of line for each state of a sample.
const MARKS = {
  wrong: [cross, 'wrong', 2.5],
  within: [diamond, 'ink', 1.25],
  exact: [(x, y) => ring(x, y, 0.5), 'quiet', 1],
  open: [(x, y, r) => box(x, y, 0.7 * r), 'quiet', 1.25],
};

// From this zoom on, samples are drawn one by one.
const sampleZoom = plane => Math.max(10, 7 * Math.sqrt(plane.samples));

// Samples that share a position, as in the centre pattern, become rings with the first outermost.
function radii(plane, zoom) {
  const places = plane.positions.map(String);
  const distinct = new Set(places).size;
  const crowded = zoom * 0.25 / Math.sqrt(distinct);
  const radius = distinct < places.length ? 1.2 * crowded : Math.min(crowded, 6 + zoom / 30);
  return places.map((place, i) => {
    const sharing = list => list.filter(other => other === place).length;
    return radius * sharing(places.slice(i)) / sharing(places);
  });
}

class Painter {
  constructor(canvas, plane, view) {
    const {clientWidth: width, clientHeight: height} = canvas;
    Object.assign(this, {canvas, plane, width, height, zoom: view.zoom});
    this.left = (width + AXIS.left) / 2 - view.x * view.zoom;
    this.top = (height + AXIS.top) / 2 - view.y * view.zoom;
    this.close = view.zoom >= sampleZoom(plane);
    const [from, to] = [this.toWindow(AXIS.left, AXIS.top), this.toWindow(width, height)];
    this.columns = [Math.max(Math.floor(from.x), 0), Math.min(Math.ceil(to.x), plane.width)];
    this.rows = [Math.max(Math.floor(from.y), 0), Math.min(Math.ceil(to.y), plane.height)];
  }

  static zoomToFit(canvas, {width, height}) {
    return Math.max(1e-3, Math.min((canvas.clientWidth - AXIS.left - 24) / width,
      (canvas.clientHeight - AXIS.top - 24) / height));
  }

  toWindow(x, y) {
    return {x: (x - this.left) / this.zoom, y: (y - this.top) / this.zoom};
  }

  toScreen({x, y}) {
    return [this.left + x * this.zoom, this.top + y * this.zoom];
  }

  color(name) {
    return this.style.getPropertyValue(`--${name}`);
  }

  // With a halo, a line shows on any picture.
  stroke(path, color, width, halo = false, dashes = []) {
    const {context} = this;
    const shape = new Path2D(path);
    context.setLineDash(dashes);
    for (const [name, extra] of halo ? [['paper', 2], [color, 0]] : [[color, 0]]) {
      Object.assign(context, {strokeStyle: this.color(name), lineWidth: width + extra});
      context.stroke(shape);
    }
  }

  paint(side, {palette, outlines, cursor, marked}) {
    const {canvas, width, height} = this;
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    const context = this.context = canvas.getContext('2d');
    this.style = getComputedStyle(canvas);
    context.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(context, {font: '11px sans-serif', textBaseline: 'middle', lineJoin: 'round'});
    this.paintAxes();
    context.rect(AXIS.left, AXIS.top, width, height);
    context.clip();
    this.paintPicture(side, palette, marked && !this.close);
    if (this.close) this.paintSamples(side, palette, marked);
    if (this.close || (this.zoom >= 4 && outlines.length <= 16)) this.paintOutlines(outlines);
    if (marked) this.paintMarks();
    const at = this.toScreen(this.plane.position(cursor));
    const middle = this.toScreen({x: cursor.x + 0.5, y: cursor.y + 0.5});
    const around = this.close && this.plane.samples > 1 ?
      ring(...at, 1.5 * radii(this.plane, this.zoom)[cursor.sample] + 3) : '';
    this.stroke(box(...middle, this.close ? this.zoom / 2 : 14) + around, 'ink', 1.25, true);
  }

  paintAxes() {
    const {context, zoom} = this;
    const ticks = ([from, to], room, draw) => {
      let step = 1;
      while (step * zoom < room) step *= String(step)[0] === '2' ? 2.5 : 2;
      for (let at = Math.ceil(from / step) * step; at < to; at += step) {
        draw(at, this.toScreen({x: at + 0.5, y: at + 0.5}));
      }
    };
    Object.assign(context, {fillStyle: this.color('quiet'), textAlign: 'center'});
    const [left, top] = [Math.max(this.left, AXIS.left), Math.max(this.top, AXIS.top)];
    ticks(this.columns, 16 + 7 * String(this.columns[1]).length,
      (x, [at]) => at >= AXIS.left && context.fillText(x, at, top - 7));
    context.textAlign = 'right';
    ticks(this.rows, 20, (y, [, at]) => at >= AXIS.top && context.fillText(y, left - 3, at));
  }

  // Its colours fade under marks, so that none can be taken for a mark's.
  paintPicture(side, palette, faded) {
    const {context, plane} = this;
    const [left, top] = [this.columns[0], this.rows[0]];
    const size = [this.columns[1] - left, this.rows[1] - top];
    context.imageSmoothingEnabled = this.zoom * plane.scale < 1;
    context.imageSmoothingQuality = 'medium';
    context.globalAlpha = side === 'difference' ? 0.2 : 1;
    context.filter = faded ? 'saturate(0.3)' : 'none';
    context.drawImage(plane.image(side === 'observed' ? side : 'expected', palette),
      ...[left, top, ...size].map(extent => extent / plane.scale),
      ...this.toScreen({x: left, y: top}), ...size.map(extent => extent * this.zoom));
    Object.assign(context, {globalAlpha: 1, filter: 'none'});
  }

  paintSamples(side, palette, marked) {
    const {context, plane, zoom} = this;
    const radius = radii(plane, zoom);
    const paths = {grid: '', dots: '', rings: '', open: '', exact: '', within: '', wrong: ''};
    const fill = (path, color) => {
      context.fillStyle = color;
      context.fill(new Path2D(path));
    };
    const pixels = [];
    for (let y = this.rows[0]; y < this.rows[1]; ++y) {
      for (let x = this.columns[0]; x < this.columns[1]; ++x) {
        const square = box(...this.toScreen({x: x + 0.5, y: y + 0.5}), zoom / 2);
        if (plane.cell({x, y, sample: 0})) pixels.push({x, y, square});
      }
    }
    paths.grid = pixels.map(({square}) => square).join('');
    fill(paths.grid, this.color(side === 'difference' ? 'paper' : 'stage'));
    for (const {x, y, square} of pixels) {
      radius.forEach((r, sample) => {
        const cell = plane.cell({x, y, sample});
        const at = this.toScreen(plane.position({x, y, sample}));
        const color = side !== 'difference' && palette.color(cell, side);
        if (side === 'difference') {
          paths[cell.state] += MARKS[cell.state][0](...at, r);
        } else if (color) {
          fill(plane.samples > 1 ? ring(...at, r) : square, color);
          if (plane.sampled) paths.dots += ring(...at, plane.samples > 1 ? r : 1);
          if (cell.marked && marked) paths.rings += ring(...at, 1.2 * r + 1.5);
        }
      });
    }
    this.stroke(paths.grid + paths.dots, 'grid', 0.75);
    this.stroke(paths.rings, 'wrong', 2, plane.samples === 1);
    for (const [state, [, color, width]] of Object.entries(MARKS)) {
      this.stroke(paths[state], color, width);
    }
  }

  // Of a few pieces, the corners are numbered as in a story, and a line has its diamonds.
  paintOutlines(outlines) {
    const {context} = this;
    const cornersOf = ({corners}) =>
      corners.map(([x, y]) => this.toScreen({x: x / 256, y: y / 256}));
    const edges = culled => outlines.filter(outline => outline.culled === culled)
      .map(outline => `M${cornersOf(outline).join('L')}z`).join('');
    let diamonds = '';
    if (this.zoom >= 30 && outlines.some(outline => outline.corners.length === 2)) {
      for (let y = this.rows[0]; y < this.rows[1]; ++y) {
        for (let x = this.columns[0]; x < this.columns[1]; ++x) {
          diamonds += diamond(...this.toScreen({x: x + 0.5, y: y + 0.5}), this.zoom / 2);
        }
      }
    }
    this.stroke(diamonds, 'grid', 0.75, false, [2, 3]);
    this.stroke(edges(true), 'edge', 1.5, false, [4, 4]);
    this.stroke(edges(false), 'edge', 1.5);
    const primitives = new Set(outlines.map(({primitive}) => primitive));
    if (outlines.length > 4 || primitives.size < outlines.length) return;
    Object.assign(context, {textAlign: 'left', strokeStyle: this.color('paper'), lineWidth: 3});
    context.fillStyle = this.color('accent');
    const crowds = new Map();
    for (const outline of outlines) {
      cornersOf(outline).forEach(([x, y], i) => {
        const room = `${Math.round(x / 16)} ${Math.round(y / 16)}`;
        crowds.set(room, (crowds.get(room) || 0) + 1);
        const label = [`${outlines.length > 1 ? `p${outline.primitive} ` : ''}v${i}`,
          x + 4, y - 21 + 12 * crowds.get(room)];
        context.strokeText(...label);
        context.fillText(...label);
      });
    }
  }

  // However far away, a marked pixel is some dots wide, and it has a ring where few are near it.
  paintMarks() {
    const {context, plane, width, height} = this;
    const size = Math.max(plane.scale * this.zoom, plane.markedDots.length > 1000 ? 2 : 3);
    const [spots, crowds] = [new Map(), new Map()];
    const keyOf = (x, y, cell) => Math.floor(y / cell) * 65536 + Math.floor(x / cell);
    for (const dot of plane.markedDots) {
      const x = dot % plane.across * plane.scale;
      const y = Math.floor(dot / plane.across) * plane.scale;
      const left = this.left + (x + plane.scale / 2) * this.zoom;
      const top = this.top + (y + plane.scale / 2) * this.zoom;
      if (left < -size || top < -size || left > width + size || top > height + size) continue;
      if (this.close && plane.cell({x, y, sample: 0})) continue;
      const key = keyOf(left, top, 2);
      if (!spots.has(key)) spots.set(key, [left, top]);
    }
    for (const [x, y] of spots.values()) crowds.set(keyOf(x, y, 24), [x, y]);
    const layers = spots.size > 1000 ? [['spot', size]] : [['paper', size + 2], ['spot', size]];
    for (const [color, side] of size < 8 ? layers : []) {
      context.fillStyle = this.color(color);
      for (const [x, y] of spots.values()) context.fillRect(x - side / 2, y - side / 2, side, side);
    }
    if (size >= 8) {
      const outlined = [...spots.values()].map(spot => box(...spot, size / 2 - 1.5));
      this.stroke(outlined.join(''), 'spot', 2);
    }
    const lonely = ([key]) => size < 8 && [-65537, -65536, -65535, -1, 1, 65535, 65536, 65537]
      .every(offset => !crowds.has(key + offset));
    const circled = spots.size <= 12 && size < 8 ? [...crowds] : [...crowds].filter(lonely);
    this.stroke(circled.map(([, spot]) => ring(...spot, 10)).join(''), 'spot', 2, true);
    const areas = plane.areas.map(([x, y, ...extent]) => {
      const [across, down] = extent.map(pixels => pixels * this.zoom);
      return `M${this.toScreen({x, y})}h${across}v${down}h${-across}z`;
    });
    this.stroke(areas.join(''), 'spot', 3, true, [8, 4]);
  }
}

function drawKey(plane) {
  const entry = (sign, style, text) => html('span', {}, html('b', {class: style}, sign), ' ', text);
  return html('div', {class: 'tools quiet'},
    entry('✕', 'bad', 'not allowed'), entry('◇', '', 'allowed, not ideal'), entry('·', '', 'ideal'),
    entry('□', '', 'not checked'),
    entry('■', 'spot', `${plane.passed ? 'inexact' : 'wrong'} pixel`),
    plane.areas.length > 0 && entry('╍', 'spot', 'failing area'),
    entry('━', 'edge', 'snapped edge'), entry('╍', 'edge', 'culled'));
}
