// Counts of results: of the whole run, and by cause, family and section.
/* global byId, html, table, facts, number, KINDS, BASES, LABELS, sectionTitle */
/* exported GROUPS, kindLabel, tally, showHeader, summaryOf */

// The groups that a result is in. A section includes its subsections, but a chapter is too wide.
const GROUPS = {
  cause: result => result.cause ? [result.cause] : [],
  family: result => [result.family],
  section: result => [...new Set(result.sections.flatMap(section =>
    section.split('.').map((_, i, parts) => parts.slice(0, i + 2).join('.'))))],
  verdict: result => [result.kind],
};

const kindLabel = result => html('span',
  {class: result.unexpected ? 'bad' : 'quiet', title: KINDS.get(result.kind)[1]},
  result.status === 'UnexpectedImprovement' ?
    '↑ better' : `${KINDS.get(result.kind)[0]} ${result.kind}`);

// Each group's counts, in natural order. Its `key` stands for it in an address.
function tally(results, filter) {
  const groups = new Map();
  for (const result of results) {
    for (const name of result.groups[filter]) {
      if (!groups.has(name)) groups.set(name, {name, counts: new Map()});
      const {counts} = groups.get(name);
      const column = result.unexpected ? 'unexpected' : result.kind;
      counts.set(column, (counts.get(column) || 0) + 1);
    }
  }
  const {compare} = new Intl.Collator('en', {numeric: true});
  const sorted = [...groups.values()].sort((a, b) => compare(a.name, b.name));
  return (filter === 'cause' ? worstFirst(sorted) : sorted).map((group, i) => ({...group,
    key: filter === 'cause' ? String(i + 1) : group.name,
    title: filter === 'section' ? sectionTitle(group.name) : group.name}));
}

// As in the terminal: by what is new, and then by what is known.
function worstFirst(groups) {
  const more = (a, b, column) => (b.counts.get(column) || 0) - (a.counts.get(column) || 0);
  return [...groups].sort((a, b) => more(a, b, 'unexpected') || more(a, b, 'known'));
}

function showHeader({device, complete}, results) {
  const unsaid = device.simulated && !/simulated/i.test(device.name);
  byId('device').textContent = byId('device').title = device.name + (unsaid ? ' (simulated)' : '');

  const count = test => results.filter(test).length;
  const unexpected = count(result => result.unexpected);
  const executed = count(({verdict}) => ['exact', 'within', 'fail', 'unchecked'].includes(verdict));
  const warnings = [
    !complete && 'The run is incomplete.',
    !executed && 'No vector was executed.',
    unexpected && `${number(unexpected)} unexpected.`,
  ].filter(text => text).join(' ');
  const totals = [...KINDS.keys()].map(name => [name, count(result => result.verdict === name)])
    .filter(([, total]) => total).map(([name, total]) => `${number(total)} ${name}`);
  const some = (total, text) => total ? ` ${number(total)} ${text}.` : '';
  byId('conclusion').append(
    html('b', {class: warnings ? 'bad' : ''}, warnings || 'Nothing unexpected.'),
    ` ${number(results.length)} result${results.length === 1 ? '' : 's'}`,
    `${totals.length ? ': ' : ''}${totals.join(', ')}.`,
    some(count(result => result.kind === 'known'), 'failed as the baseline expects'),
    some(count(result => result.partial), 'checked only in part'),
    ...[...LABELS.keys()].map(label => some(count(result => result.label === label), label)));
}

// Each row leads to its results.
function summaryTable(filter, groups) {
  const columns = ['unexpected', ...KINDS.keys()].filter(
    name => groups.some(({counts}) => counts.has(name)));
  const cell = (counts, name) => html('td',
    {class: name === 'unexpected' && counts.has(name) ? 'bad' : 'quiet'},
    counts.has(name) ? number(counts.get(name)) : '·');
  // A table of thousands of rows would only be slow. The filter still has them all.
  const shown = worstFirst(groups).slice(0, 300);
  const cut = shown.length < groups.length ? `: ${shown.length} of ${number(groups.length)}` : '';
  const link = ({key, title}) =>
    html('a', {href: `#?${new URLSearchParams({[filter]: key})}`}, title);
  return html('section', {}, html('h3', {}, `By ${filter}${cut}`),
    html('div', {class: 'counts'}, table(`by-${filter}`, ['', ...columns], shown.map(group =>
      html('tr', {}, html('th', {scope: 'row'}, link(group)),
        columns.map(column => cell(group.counts, column)))))));
}

function summaryOf({device, settings}, groups) {
  const about = Object.entries({name: device.name, api: device.api, ...device.details, ...settings})
    .map(([key, value]) => [key.replace(/_/g, ' '), value]);
  const words = [
    ['vector', 'A small scene or an API call, with what a device may make of it.'],
    ['unexpected', 'A failure that no baseline lists, or a listed one that no longer fails.'],
    ...[...KINDS].map(([kind, [, meaning]]) => [kind, meaning]), ...LABELS,
    ['section', 'A part of the Direct3D 11.3 Functional Specification.'],
    ['basis', 'Why the allowed values are what they are: one of the next three.'], ...BASES,
    ['steps off', 'How many stored values lie from the ideal to the observed one.'],
  ];
  return [
    ...['cause', 'family', 'section'].filter(filter => groups[filter].length > 0)
      .map(filter => summaryTable(filter, groups[filter])),
    html('section', {}, html('h3', {}, 'Device'), facts(about)),
    html('section', {id: 'words'}, html('h3', {}, 'Words'), facts(words)),
  ];
}
