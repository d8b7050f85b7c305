// Counts of verdicts: of the whole run, and by family, section and cause.
/* global byId, html, button, number */
/* exported VERDICTS, GROUPS, verdictLabel, tally, showHeader, summaryTable */

// From worst to best, each with its sign.
const VERDICTS = new Map([
  ['fail', '✕'], ['crash', '!'], ['timeout', '!'], ['error', '!'], ['within', '◇'], ['exact', '✓'],
  ['unchecked', '□'], ['unsupported', '–'], ['skipped', '–'],
]);
const FAULTS = ['fail', 'crash', 'timeout', 'error'];

// The groups that a result is in. A section includes its subsections, but a chapter is too wide.
const GROUPS = {
  family: result => [result.family],
  section: result => [...new Set(result.sections.flatMap(section =>
    section.split('.').map((_, i, parts) => parts.slice(0, i + 2).join('.'))))],
  cause: result => result.cause ? [result.cause] : [],
  verdict: result => [result.verdict],
};

const verdictLabel = result => html('span', {class: result.unexpected ? 'bad' : 'quiet'},
  `${VERDICTS.get(result.verdict)} ${result.verdict}`);

// Maps each group's name, in natural order, to a map from verdict to count.
function tally(results, kind) {
  const groups = new Map();
  for (const result of results) {
    for (const name of result.groups[kind]) {
      if (!groups.has(name)) groups.set(name, new Map());
      const counts = groups.get(name);
      counts.set(result.verdict, (counts.get(result.verdict) || 0) + 1);
    }
  }
  const {compare} = new Intl.Collator('en', {numeric: true});
  return new Map([...groups].sort(([a], [b]) => compare(a, b)));
}

function showHeader(run, results) {
  const {device} = run;
  const unsaid = device.simulated && !/simulated/i.test(device.name);
  byId('device').textContent = device.name + (unsaid ? ' (simulated)' : '');
  document.title = `msaaref: ${byId('device').textContent}`;

  const count = test => results.filter(test).length;
  const unexpected = count(result => result.unexpected);
  const executed = count(({verdict}) => ['exact', 'within', 'fail', 'unchecked'].includes(verdict));
  const shifted = count(result => result.family.endsWith('@shifted'));
  const warnings = [
    !run.complete && 'The run is incomplete.',
    !executed && 'No vector was executed.',
    unexpected && `${number(unexpected)} unexpected.`,
  ].filter(text => text).join(' ');
  const totals = [...VERDICTS.keys()].map(name => [name, count(result => result.verdict === name)])
    .filter(([, total]) => total).map(([name, total]) => `${number(total)} ${name}`);
  byId('conclusion').append(
    html('b', {class: warnings ? 'bad' : ''}, warnings || 'Nothing unexpected.'),
    ` ${number(results.length)} results${totals.length ? ': ' : ''}${totals.join(', ')}.`,
    shifted ? ` ${number(shifted)} of them are from shifted single-sample passes.` : '');

  const shard = run.shard.count > 1 ? {shard: `${run.shard.index}/${run.shard.count}`} : {};
  byId('facts').textContent =
    Object.entries({api: device.api, ...device.details, ...run.settings, ...shard})
      .map(([key, value]) => `${key.replace(/_/g, ' ')}: ${value}`).join(' · ');
}

// The groups with the most faults come first. `choose` receives a group's name.
function summaryTable(kind, groups, choose) {
  const faults = counts => FAULTS.reduce((sum, name) => sum + (counts.get(name) || 0), 0);
  const rows = [...groups].sort(([, a], [, b]) => faults(b) - faults(a));
  const columns = [...VERDICTS.keys()].filter(name => rows.some(([, counts]) => counts.has(name)));
  const cell = (counts, name) => html('td',
    {class: counts.has(name) && FAULTS.includes(name) ? 'bad' : 'quiet'},
    counts.has(name) ? number(counts.get(name)) : '·');
  // A table of thousands of rows would only be slow. The filter still has them all.
  const shown = rows.slice(0, 300);
  const cut = shown.length < rows.length ? ` (${shown.length} of ${number(rows.length)})` : '';
  const heads = [kind[0].toUpperCase() + kind.slice(1) + cut, ...columns];
  return html('div', {}, html('table', {id: `by-${kind}`},
    html('thead', {}, html('tr', {}, heads.map(head => html('th', {scope: 'col'}, head)))),
    html('tbody', {}, shown.map(([name, counts]) => html('tr', {},
      html('th', {scope: 'row'}, button(name, () => choose(name), {tabindex: -1})),
      columns.map(column => cell(counts, column)))))));
}
