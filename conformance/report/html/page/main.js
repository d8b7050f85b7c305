// Reads the lines of html_report.cpp, and connects the filters.
/* global byId, html, onKeys, VERDICTS, GROUPS, tally, showHeader, summaryTable, ResultList */

function readResult(line) {
  const tab = line.indexOf('\t');
  const result = JSON.parse(line.slice(0, tab));
  result.detail = line.slice(tab + 1);
  result.groups = {};
  for (const kind of Object.keys(GROUPS)) result.groups[kind] = GROUPS[kind](result);
  return result;
}

function start() {
  const lines = byId('data').textContent.split(/\r?\n/);
  const run = JSON.parse(lines.pop());
  const order = [...VERDICTS.keys()];
  const results = lines.map(readResult).sort((a, b) =>
    b.unexpected - a.unexpected || order.indexOf(a.verdict) - order.indexOf(b.verdict));
  showHeader(run, results);

  const list = new ResultList();
  const selects = Object.keys(GROUPS).map(byId);
  const filter = () => {
    const words = byId('search').value.toLowerCase().split(/\s+/);
    const chosen = selects.filter(select => select.selectedIndex > 0)
      .map(select => [select.id, select.value]);
    const all = !byId('unexpected').checked;
    list.show(results.filter(result => (all || result.unexpected) &&
      chosen.every(([kind, name]) => result.groups[kind].includes(name)) &&
      words.every(word => result.name.toLowerCase().includes(word))));
  };
  const clear = () => {
    for (const select of selects) select.selectedIndex = 0;
    byId('search').value = '';
    byId('unexpected').checked = false;
  };

  for (const select of selects) {
    const groups = tally(results, select.id);
    select.append(html('option', {}, 'all'));
    for (const name of groups.keys()) select.append(html('option', {value: name}, name));
    if (select.id === 'verdict' || groups.size === 0) continue;
    byId('tables').append(summaryTable(select.id, groups, name => {
      clear();
      select.selectedIndex = 1 + [...groups.keys()].indexOf(name);
      filter();
    }));
  }

  byId('search').addEventListener('input', filter);
  for (const each of [...selects, byId('unexpected')]) each.addEventListener('change', filter);
  byId('reset').addEventListener('click', () => {
    clear();
    filter();
  });
  onKeys(byId('search'), {Enter: () => byId('list').focus()});
  document.addEventListener('keydown', event => {
    if (event.key !== '/' || event.target === byId('search')) return;
    event.preventDefault();
    byId('search').focus();
  });
  filter();
}

start();
