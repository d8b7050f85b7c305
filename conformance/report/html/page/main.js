// Reads the lines of html_report.cpp, and shows what the address says: #NAME?FILTER=VALUE&at=PLACE.
// Controls only change the address, so that a link, a reload and Back all give the same page.
/* global byId, html, onKeys, KINDS, GROUPS, tally, showHeader, summaryOf, detailOf, ResultList */

const FILTERS = ['search', 'unexpected', ...Object.keys(GROUPS)];

function readResult(line) {
  const tab = line.indexOf('\t');
  const result = JSON.parse(line.slice(0, tab));
  result.detail = line.slice(tab + 1);
  result.kind = {ExpectedFail: 'known', KnownFlake: 'flaky'}[result.status] || result.verdict;
  result.groups = {};
  for (const filter of Object.keys(GROUPS)) result.groups[filter] = GROUPS[filter](result);
  return result;
}

// A word is a part of the name, or a glob for the whole name as --filter takes it.
function matcher(word) {
  const literal = text =>
    text.replace(/[^\w-]/gu, letter => `\\u{${letter.codePointAt(0).toString(16)}}`);
  const source = word.replace(/\*+|\?|\[(!?)(.[^\]]*)\]|./gu, (part, not, set) =>
    set ? `[${not ? '^' : ''}${literal(set)}]` : {'*': '.*', '?': '.'}[part[0]] || literal(part));
  let glob = /$./;
  try {
    glob = new RegExp(`^${source}$`, 'su');
  } catch (backwardRange) {
    // It matches nothing.
  }
  return ({name, label}) =>
    (name + label).toLowerCase().includes(word.toLowerCase()) || glob.test(name);
}

function readAddress() {
  const [, name, query] = /^#?([^?]*)\??(.*)$/.exec(location.hash);
  const address = Object.fromEntries(new URLSearchParams(query));
  // Unlike decodeURIComponent, this takes any text.
  address.name = new URLSearchParams(`n=${name.replace(/[+&]/g, encodeURIComponent)}`).get('n');
  return address;
}

function hashOf(address) {
  const pairs = [...FILTERS, 'at'].filter(key => address[key]).map(key => [key, address[key]]);
  const query = String(new URLSearchParams(pairs)).replace(/%2C/g, ',');
  return `#${encodeURIComponent(address.name || '')}${query && '?'}${query}`;
}

class Page {
  constructor() {
    const lines = byId('data').textContent.split(/\r?\n/);
    this.run = JSON.parse(lines.pop());
    const order = [...KINDS.keys()];
    this.results = lines.map(readResult).sort((a, b) =>
      b.unexpected - a.unexpected || order.indexOf(a.kind) - order.indexOf(b.kind));
    this.groups = {};
    for (const filter of Object.keys(GROUPS)) {
      this.groups[filter] = tally(this.results, filter);
      byId(filter).append(html('option', {value: ''}, 'all'), ...this.groups[filter].map(
        ({key, title}) => html('option', {value: key}, title.slice(0, 120))));
    }
    showHeader(this.run, this.results);
    this.list = new ResultList(({name}, stepped) => this.go({name, at: ''}, stepped));
    this.listen();
  }

  // A small change, such as one more letter, is no step for Back.
  go(changes, small) {
    const hash = hashOf({...readAddress(), ...changes});
    const method = small ? 'replaceState' : 'pushState';
    if (hash !== hashOf(readAddress())) history[method](null, '', hash);
    return this.show();
  }

  select(address) {
    const key = JSON.stringify(FILTERS.map(filter => address[filter] || ''));
    if (key === this.selectedBy) return;
    this.selectedBy = key;
    const tests = (address.search || '').split(/\s+/).map(matcher);
    if (address.unexpected) tests.push(result => result.unexpected);
    for (const filter of Object.keys(GROUPS).filter(each => address[each])) {
      const {name} = this.groups[filter].find(group => group.key === address[filter]) || {};
      tests.push(result => result.groups[filter].includes(name));
    }
    this.selected = this.results.filter(result => tests.every(test => test(result)));
  }

  // With filters and no name it shows their first result, and with neither the summary.
  async show() {
    const address = readAddress();
    for (const filter of FILTERS) {
      const control = byId(filter);
      if (control.type === 'checkbox') control.checked = Boolean(address[filter]);
      else if (control.value !== (address[filter] || '')) control.value = address[filter] || '';
    }
    this.select(address);
    const filtered = FILTERS.some(filter => address[filter]);
    const result = !address.name ? filtered && this.selected[0] :
      this.results.find(({name, label}) => [name, name + label].includes(address.name));
    this.list.show(this.selected, result);
    document.title = `msaaref: ${result ? result.name : byId('device').textContent}`;

    const at = address.at || '';
    const shown = JSON.stringify([result ? result.name : [address.name, filtered], at]);
    if (shown === this.shown) return this.loading;
    this.shown = shown;
    const onHold = place => {
      this.shown = JSON.stringify([result.name, place]);
      history.replaceState(null, '', hashOf({...readAddress(), name: result.name, at: place}));
    };
    const say = text => ({parts: [html('p', {}, text)]});
    const content = result ? detailOf(result, onHold).catch(error => say(`Not shown: ${error}`)) :
      address.name ? say(`This report has no result named ${address.name}.`) :
        filtered ? say('No result matches the filters.') :
          {parts: summaryOf(this.run, this.groups)};
    const pane = byId('detail');
    pane.setAttribute('aria-busy', true);
    const loading = this.loading = Promise.resolve(content).then(({parts, viewer}) => {
      if (loading !== this.loading) return;
      const hadFocus = pane.contains(document.activeElement);
      pane.replaceChildren(...parts);
      pane.scrollTop = 0;
      if (viewer) viewer.open(at);
      if (hadFocus) byId('list').focus();
      pane.setAttribute('aria-busy', false);
    });
    return loading;
  }

  listen() {
    const cleared = Object.fromEntries([...FILTERS, 'name', 'at'].map(key => [key, '']));
    for (const filter of FILTERS) {
      const control = byId(filter);
      control.addEventListener(filter === 'search' ? 'input' : 'change', () => {
        const value = control.type === 'checkbox' ? control.checked && '1' : control.value;
        this.go({[filter]: value, name: '', at: ''}, filter === 'search' && readAddress().search);
      });
    }
    byId('reset').addEventListener('click', () => this.go(cleared));
    const toList = () => byId('list').focus();
    onKeys(byId('search'), {Enter: toList, ArrowDown: toList});
    onKeys(byId('list'), {Enter: async () => {
      const [first] = this.selected;
      await (this.list.chosen < 0 && first ? this.go({name: first.name}) : this.loading);
      (byId('panes') || byId('detail')).focus();
    }});
    document.addEventListener('keydown', event => {
      if (event.key === '/' && event.target !== byId('search')) {
        event.preventDefault();
        byId('search').focus();
      } else if (event.key === 'Escape' && byId('detail').contains(event.target)) {
        toList();
      } else if (event.key === 'Escape') {
        this.go(cleared).then(() => (byId('detail').querySelector('a') || byId('list')).focus());
      }
    });
    // In a narrow window the list is above the summary whose link was followed.
    addEventListener('popstate', () => this.show().then(() => scrollTo(0, 0)));
    addEventListener('pageshow', () => this.show());
  }
}

new Page().show();
