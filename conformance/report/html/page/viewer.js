// The grid of one failure: its planes, zoom, the cursor and the values under it.
/* global html, button, clamp, number, onKeys, texelsOf, describeValue */
/* global drawPanes, drawKey, cursorPath */
/* exported Viewer */

const KEYS = 'In the grid: arrows move by pixel, S by sample, N and P to the next and previous ' +
  'wrong one; + − 0 or Ctrl+wheel zoom, and dragging pans.';

function describeTexel(plane, texel) {
  const mixed = texel.state === 'wrong' && texel.values.every(value => value.allowed);
  const verdict = mixed ? 'each value is allowed, but not together with those of the other planes' :
    {wrong: 'not allowed', within: 'allowed', exact: 'ideal', open: 'not checked'}[texel.state];
  const sample = plane.sampled ? ` sample ${texel.sample} at (${texel.x}, ${texel.y})` : '';
  const place = plane.name === 'queries' ?
    `Query ${texel.column}` : `Pixel ${texel.column},${texel.row}${sample}`;
  const rows = texel.values.map(value => {
    const text = ordinal => describeValue(value.channel, ordinal);
    const range = text(value.low) + (value.low === value.high ? '' : ` to ${text(value.high)}`);
    const steps = value.observed - value.expected;
    const cells = [text(value.expected), text(value.observed), (steps > 0 ? '+' : '') + steps,
      value.open ? 'anything' : range, value.basis];
    return html('tr', {class: value.allowed ? '' : 'bad'},
      html('th', {}, value.channel.name + (value.allowed ? '' : ' ✕')),
      cells.map(cell => html('td', {}, cell)));
  });
  const heads = ['Channel', 'Expected', 'Observed', 'Steps off', 'Allowed', 'Basis'];
  return [
    html('p', {}, html('b', {}, place), `: ${verdict}`),
    html('table', {}, html('thead', {}, html('tr', {}, heads.map(head => html('th', {}, head)))),
      html('tbody', {}, rows)),
  ];
}

function notesOn(plane) {
  const [left, top, width, height] = plane.area;
  const cut = width < plane.size[0] || height < plane.size[1];
  return [
    plane.format,
    cut && `${width}×${height} pixels from ${left},${top}, of ${plane.size.join('×')}`,
    plane.from_inputs && 'expected from the samples that the device stored',
    plane.primitives > plane.outlines.length &&
      `the edges of ${plane.outlines.length} of ${number(plane.primitives)} primitives`,
  ].filter(note => note).join(' · ');
}

class Viewer {
  constructor(planes) {
    this.planes = planes;
    this.planeButtons = planes.map((plane, i) => button(
      plane.wrong ? `${plane.name}: ${number(plane.wrong)} wrong` : plane.name,
      () => this.showPlane(i)));
    this.channelBar = html('span', {id: 'channels'});
    this.notes = html('span', {class: 'quiet'});
    this.panes = html('div', {id: 'panes', tabindex: 0, role: 'application', 'aria-label': KEYS});
    this.readout = html('div', {'id': 'readout', 'aria-live': 'polite'});
    const zoom = html('span', {},
      button('+', () => this.zoomBy(2), {'aria-label': 'Zoom in'}),
      button('−', () => this.zoomBy(0.5), {'aria-label': 'Zoom out'}),
      button('Fit', () => this.zoomBy(0)));
    this.element = html('div', {id: 'viewer'},
      html('div', {class: 'tools'},
        html('span', {id: 'planes'}, this.planeButtons), this.channelBar, zoom, this.notes),
      this.panes, drawKey(), this.readout, html('p', {class: 'quiet'}, KEYS));
    this.listenToKeys();
    this.listenToPointer();
    this.showPlane(0);
  }

  showPlane(index) {
    this.plane = this.planes[index];
    this.planeButtons.forEach((each, i) => each.setAttribute('aria-pressed', i === index));
    this.texels = texelsOf(this.plane);
    this.notes.textContent = notesOn(this.plane);
    const [left, top, width, height] = this.plane.area;
    this.margin = Math.max(width, height) / 14;
    this.whole = Math.max(width, height) + 1.5 * this.margin;
    this.view = {x: left - this.margin, y: top - this.margin, size: this.whole};
    this.home = {...this.view};
    this.cursor = Math.max(this.texels.findIndex(texel => texel.state === 'wrong'), 0);

    const {channels} = this.plane;
    this.choices = channels.length === 1 ? [0] : [null, ...channels.keys()];
    this.channelBar.replaceChildren(...this.choices.map(only => button(
      only === null ? 'RGB' : channels[only].name, () => this.showChannel(only))));
    this.channelBar.style.display = channels.length === 1 ? 'none' : '';
    this.showChannel(this.choices[0]);
  }

  showChannel(only) {
    this.choices.forEach(
      (each, i) => this.channelBar.children[i].setAttribute('aria-pressed', each === only));
    this.panes.replaceChildren(...drawPanes(this.plane, this.texels, only, this.margin));
    this.look(this.view.x, this.view.y);
    this.point(this.cursor);
  }

  look(x, y) {
    const {home, view} = this;
    view.x = clamp(x, home.x, home.x + home.size - view.size);
    view.y = clamp(y, home.y, home.y + home.size - view.size);
    for (const pane of this.panes.querySelectorAll('svg')) {
      pane.setAttribute('viewBox', `${view.x} ${view.y} ${view.size} ${view.size}`);
    }
  }

  // The fixed point stays where it is on the screen.
  zoomBy(factor, {x, y} = this.texels[this.cursor]) {
    const {view} = this;
    const ratio = clamp(view.size / factor, 0.25, this.whole) / view.size;
    view.size *= ratio;
    this.look(x - (x - view.x) * ratio, y - (y - view.y) * ratio);
  }

  point(index) {
    this.cursor = index;
    const texel = this.texels[index];
    const d = cursorPath(this.plane, texel);
    for (const cursor of this.panes.querySelectorAll('.cursor')) cursor.setAttribute('d', d);
    this.readout.replaceChildren(...describeTexel(this.plane, texel));
  }

  samples() {
    return this.plane.positions.length;
  }

  indexOf(column, row, sample) {
    const [left, top, width, height] = this.plane.area;
    const pixel = clamp(row - top, 0, height - 1) * width + clamp(column - left, 0, width - 1);
    return pixel * this.samples() + sample % this.samples();
  }

  // Points at a texel, and pans if it is out of sight.
  go(index) {
    this.point(index);
    const {x, y} = this.texels[index];
    const {size} = this.view;
    const keep = (start, at) => clamp(start, at - 0.9 * size, at - 0.1 * size);
    this.look(keep(this.view.x, x), keep(this.view.y, y));
  }

  listenToKeys() {
    const move = (right, down, later) => () => {
      const {column, row, sample} = this.texels[this.cursor];
      this.go(this.indexOf(column + right, row + down, sample + later));
    };
    const seek = direction => () => {
      const count = this.texels.length;
      for (let distance = 1; distance <= count; ++distance) {
        const index = (this.cursor + direction * distance + count) % count;
        if (this.texels[index].state === 'wrong') return this.go(index);
      }
    };
    onKeys(this.panes, {
      'ArrowLeft': move(-1, 0, 0), 'ArrowRight': move(1, 0, 0),
      'ArrowUp': move(0, -1, 0), 'ArrowDown': move(0, 1, 0),
      's': move(0, 0, 1), 'S': move(0, 0, 1),
      'n': seek(1), 'N': seek(1), 'p': seek(-1), 'P': seek(-1),
      '+': () => this.zoomBy(2), '=': () => this.zoomBy(2),
      '-': () => this.zoomBy(0.5), '0': () => this.zoomBy(0),
    });
  }

  nearest({x, y}) {
    const first = this.indexOf(Math.floor(x), Math.floor(y), 0);
    const distances = this.texels.slice(first, first + this.samples())
      .map(texel => Math.hypot(texel.x - x, texel.y - y));
    return first + distances.indexOf(Math.min(...distances));
  }

  listenToPointer() {
    const inPane = (type, action) => this.panes.addEventListener(type, event => {
      const pane = event.target.closest('svg');
      if (!pane) return;
      const toWindow = pane.getScreenCTM().inverse();
      const place = new DOMPoint(event.clientX, event.clientY).matrixTransform(toWindow);
      action(event, place, toWindow.a);
    }, {passive: false});
    inPane('pointermove', (event, place, scale) => {
      const {index} = event.target.dataset;
      if (event.buttons) {
        this.look(this.view.x - event.movementX * scale, this.view.y - event.movementY * scale);
      } else {
        this.point(index ? Number(index) : this.nearest(place));
      }
    });
    inPane('wheel', (event, place) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, place);
    });
  }
}
