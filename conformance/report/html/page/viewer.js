// The panes of one failure: its planes, the zoom, and the place that is chosen.
/* global html, button, clamp, number, onKeys, Painter, drawKey, sampleZoom */
/* global describePlace, tellPlace, limitsOf */
/* exported Viewer */

const KEYS = 'Click to hold a sample, and drag to pan. Arrows move by pixel, S by sample, N and ' +
  'P to the next and previous marked one. + − 0 or Ctrl+wheel zoom, Z goes down to samples, and ' +
  'Escape returns to the list.';
const SIDES = ['expected', 'observed', 'difference'];
const MAX_ZOOM = 1200;
const DWELL_MS = 150;

const capital = word => word[0].toUpperCase() + word.slice(1);

// Buttons of which one is pressed. `choices` maps a value to its text.
function choice(id, choices, chosen, choose) {
  return html('span', {id}, [...choices].map(([value, text]) =>
    button(text, () => choose(value), {'aria-pressed': value === chosen, id: `${id}-${value}`})));
}

class Viewer {
  // `onHold` receives "plane,x,y,sample" for the address, or nothing.
  constructor(planes, evidence, explain, onHold) {
    Object.assign(this, {planes, evidence, explain, onHold, marked: true});
    this.figures = SIDES.map(side => html('figure', {id: side},
      html('figcaption', {}, capital(side)), html('canvas', {})));
    this.choices = html('div', {class: 'tools'});
    this.sides = html('div', {class: 'tools'});
    this.counter = html('span', {id: 'counter'});
    this.panes = html('div', {id: 'panes', tabindex: 0, role: 'application', 'aria-label': KEYS},
      this.figures);
    this.readout = html('div', {'id': 'readout', 'aria-live': 'polite'});
    this.story = html('div', {id: 'story'});
    this.notes = html('div', {id: 'notes', class: 'quiet'});
    const named = (id, text, title, action) =>
      button(text, action, {id, title, 'aria-label': title});
    this.element = html('section', {id: 'viewer'}, this.choices,
      html('div', {class: 'tools'}, this.sides,
        html('span', {},
          named('zoom-in', '+', 'Zoom in', () => this.zoomBy(2)),
          named('zoom-out', '−', 'Zoom out', () => this.zoomBy(0.5)),
          named('fit', 'Fit', 'Fit the whole plane', () => this.fit()),
          named('close', 'Samples', 'Zoom down to samples', () => this.goClose())),
        html('span', {},
          named('earlier', '‹', 'Previous marked sample', () => this.seek(-1)),
          named('later', '›', 'Next marked sample', () => this.seek(1))), this.counter),
      html('div', {id: 'sight'}, this.panes,
        html('div', {id: 'beside'}, this.readout, this.notes), this.story));
    this.listenToKeys();
    this.figures.forEach(figure => this.listenToPointer(figure.lastChild));
  }

  // Once it is in the document, and so has a size. `address` is as onHold() gave it.
  open(address) {
    const [name, ...numbers] = address.split(',');
    const [x, y, sample] = [0, 1, 2].map(i => Math.trunc(numbers[i]) || 0);
    const index = this.planes.findIndex(plane => plane.name === name);
    this.showPlane(Math.max(index, 0));
    if (index >= 0) this.hold({x, y, sample}, true);
    new ResizeObserver(() => this.element.isConnected && this.look()).observe(this.panes);
  }

  showPlane(index) {
    const plane = this.plane = this.planes[index];
    const [x, y] = plane.areas[0] || [0, 0];
    const [short, long] = [...plane.size].sort((a, b) => a - b);
    this.large = long * sampleZoom(plane) > 260;
    this.element.classList.toggle('wordy', plane.channels.some(channel => channel.bits > 8));
    this.panes.classList.toggle('large', this.large && long <= 8 * short);
    this.palette = plane.palette(plane.tellingChannel());
    this.notes.replaceChildren(drawKey(plane),
      html('p', {}, limitsOf(plane, this.evidence, this.large)), html('p', {}, KEYS));
    this.view = {x: 0, y: 0, zoom: 0};
    this.held = false;
    this.place = plane.marks[0] || {x, y, sample: 0};
    this.look();
    this.describe();
    if (this.large && long > 8 * short && plane.marks.length > 0) this.goClose();
  }

  showChoices(side) {
    const {plane, planes} = this;
    const then = action => value => {
      action(value);
      this.look();
    };
    const word = plane.passed ? 'not ideal' : 'wrong';
    const focused = this.element.contains(document.activeElement) && document.activeElement.id;
    const state = [plane.name, this.palette.only, side, this.marked].join();
    if (state === this.shownChoices) return;
    this.shownChoices = state;
    this.choices.replaceChildren(
      choice('planes', planes.map((each, i) =>
        [i, each.marked ? `${each.name}: ${number(each.marked)} ${word}` : each.name]),
      planes.indexOf(plane), i => {
        this.showPlane(i);
        this.onHold('');
      }),
      plane.channels.length === 1 ? '' : choice('channels',
        [[null, 'RGB'], ...plane.channels.map((channel, i) => [i, channel.name])],
        this.palette.only, then(only => this.palette = plane.palette(only))));
    this.sides.replaceChildren(
      choice('sides', ['all', ...SIDES].map(each => [each, capital(each)]), side,
        then(each => this.side = each)),
      choice('marks', [[true, 'Marks']], this.marked, then(() => this.marked = !this.marked)));
    if (focused) (document.getElementById(focused) || this.panes).focus();
  }

  // Keeps the view on the plane, and paints it. A picture gets all the room, by default.
  look() {
    const {view, plane} = this;
    const side = this.side || (this.large && view.zoom < sampleZoom(plane) ? 'observed' : 'all');
    this.figures.forEach(figure => figure.hidden = side !== 'all' && side !== figure.id);
    this.showChoices(side);
    this.canvas = this.figures.find(figure => !figure.hidden).lastChild;
    this.least = Math.min(Painter.zoomToFit(this.canvas, plane), 160);
    if (view.zoom <= this.least) view.zoom = 0;  // It goes on fitting.
    for (const [axis, extent, room] of [['x', plane.width, this.canvas.clientWidth - 62],
      ['y', plane.height, this.canvas.clientHeight - 40]]) {
      const half = Math.min(room / this.zoom(), extent) / 2;
      view[axis] = clamp(view[axis], half, extent - half);
    }
    this.paint();
  }

  zoom() {
    return this.view.zoom || this.least;
  }

  painter(canvas) {
    return new Painter(canvas, this.plane, {...this.view, zoom: this.zoom()});
  }

  paint() {
    const outlines = this.plane.on_target ? this.evidence.outlines : [];
    const {palette} = this;
    const cursor = this.pointed || this.place;
    for (const {id, hidden, lastChild} of this.figures) {
      const marked = this.marked || id === 'difference';
      if (!hidden) this.painter(lastChild).paint(id, {palette, outlines, cursor, marked});
    }
  }

  describe() {
    const {plane, evidence} = this;
    const place = this.pointed || this.place;
    this.readout.replaceChildren(...describePlace(plane, place, evidence));
    this.story.replaceChildren(...tellPlace(plane, place, evidence, this.explain, other => {
      this.hold(other, true);
      this.panes.focus({preventScroll: true});
    }));
    const {marks} = plane;
    const at = marks.findIndex(mark => plane.index(mark) === plane.index(this.place));
    const part = marks.length < plane.marked ? ` kept, of ${number(plane.marked)}` : '';
    this.counter.textContent = marks.length === 0 ? 'No single value is marked' :
      `${at < 0 ? '' : `${number(at + 1)} of `}${number(marks.length)}${part} marked`;
  }

  // The fixed point stays where it is on the screen.
  zoomBy(factor, {x, y} = this.plane.position(this.place)) {
    const {view} = this;
    const ratio = this.zoom() / clamp(this.zoom() * factor, this.least, MAX_ZOOM);
    const zoom = this.zoom() / ratio;
    this.view = {x: x - (x - view.x) * ratio, y: y - (y - view.y) * ratio, zoom};
    const before = this.canvas;
    this.look();
    if (this.canvas !== before) this.keepInSight({x, y});
  }

  fit() {
    this.view.zoom = 0;
    this.look();
  }

  goClose() {
    const zoom = Math.max(this.zoom(), 3.5 * sampleZoom(this.plane));
    this.view = {...this.plane.position(this.place), zoom};
    this.look();
  }

  keepInSight({x, y}) {
    const keep = (middle, at, room) =>
      Math.abs(at - middle) * this.zoom() > room / 2 - 36 ? at : middle;
    this.view.x = keep(this.view.x, x, this.canvas.clientWidth);
    this.view.y = keep(this.view.y, y, this.canvas.clientHeight);
    this.look();
  }

  // It stays chosen, wherever the pointer rests.
  hold({x, y, sample}, close = false) {
    const {plane} = this;
    const samples = plane.on_target && !plane.sampled ? this.evidence.samples : plane.samples;
    this.place = {x: clamp(x, 0, plane.width - 1), y: clamp(y, 0, plane.height - 1),
      sample: Math.abs(sample) % samples};
    this.held = true;
    this.pointed = null;
    if (close && this.zoom() < sampleZoom(plane)) this.goClose();
    this.keepInSight(plane.position(this.place));
    this.describe();
    this.onHold([plane.name, this.place.x, this.place.y, this.place.sample].join());
  }

  seek(direction) {
    const {plane} = this;
    const marks = direction > 0 ? plane.marks : [...plane.marks].reverse();
    const next = marks.find(mark => direction * (plane.index(mark) - plane.index(this.place)) > 0);
    if (marks.length > 0) this.hold(next || marks[0], true);
  }

  listenToKeys() {
    const move = (right, down, later) => () => {
      const {x, y, sample} = this.place;
      this.hold({x: x + right, y: y + down, sample: sample + later});
    };
    onKeys(this.panes, {
      'ArrowLeft': move(-1, 0, 0), 'ArrowRight': move(1, 0, 0),
      'ArrowUp': move(0, -1, 0), 'ArrowDown': move(0, 1, 0), 's': move(0, 0, 1),
      'n': () => this.seek(1), 'p': () => this.seek(-1), 'z': () => this.goClose(),
      '+': () => this.zoomBy(2), '=': () => this.zoomBy(2), '-': () => this.zoomBy(0.5),
      '0': () => this.fit(), 'Escape': () => {
        this.held = false;
        this.onHold('');
      },
    });
    this.panes.addEventListener('focus', () => {
      if (!this.panes.matches(':focus-visible')) return;
      for (const part of [this.readout, this.panes]) part.scrollIntoView({block: 'nearest'});
    });
  }

  // The sample under the pointer. From afar, a marked one draws the pointer to it.
  placeAt(point) {
    const {plane} = this;
    const distance = place => {
      const {x, y} = plane.position(place);
      return Math.hypot(x - point.x, y - point.y) * this.zoom();
    };
    const nearest = places => places.reduce((a, b) => distance(b) < distance(a) ? b : a);
    if (this.zoom() < sampleZoom(plane) && plane.marks.length > 0) {
      const mark = nearest(plane.marks);
      if (distance(mark) < 14) return mark;
    }
    const [x, y] = [Math.floor(point.x), Math.floor(point.y)];
    if (x < 0 || y < 0 || x >= plane.width || y >= plane.height) return null;
    return nearest(plane.positions.map((_, sample) => ({x, y, sample})));
  }

  // Pointing only shows a place. Resting on a marked one chooses it, unless another is held.
  point(place) {
    if (JSON.stringify(place) === JSON.stringify(this.pointed)) return;
    clearTimeout(this.dwell);
    this.pointed = place;
    this.paint();
    this.describe();
    if (!place || !(this.plane.cell(place) || {}).marked) return;
    this.dwell = setTimeout(() => {
      if (!this.held && this.pointed) this.place = this.pointed;
      this.describe();
    }, DWELL_MS);
  }

  listenToPointer(canvas) {
    const at = event => this.painter(canvas).toWindow(event.offsetX, event.offsetY);
    let press = null;
    const on = (type, action) => canvas.addEventListener(type, action, {passive: false});
    on('pointerdown', event => {
      press = {x: event.clientX, y: event.clientY, view: {...this.view}, moved: false};
      canvas.setPointerCapture(event.pointerId);
    });
    on('pointermove', event => {
      if (!press || !event.buttons) return this.point(this.placeAt(at(event)));
      const [right, down] = [event.clientX - press.x, event.clientY - press.y];
      press.moved = press.moved || Math.hypot(right, down) > 5;
      if (!press.moved) return;
      this.view.x = press.view.x - right / this.zoom();
      this.view.y = press.view.y - down / this.zoom();
      this.look();
    });
    on('pointerup', event => {
      const place = press && !press.moved && this.placeAt(at(event));
      press = null;
      if (place) this.hold(place, true);
    });
    on('pointerleave', () => this.point(null));
    on('wheel', event => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, at(event));
    });
  }
}
