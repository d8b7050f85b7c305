// Everything about the chosen result.
/* global DecompressionStream, html, table, facts, command, copyButton, button */
/* global KINDS, BASES, LABELS, sectionTitle, kindLabel, Plane, Viewer */
/* exported detailOf */

async function unpack(text) {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length).map((_, i) => letters.charCodeAt(i));
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

const titled = (title, ...parts) => html('section', {}, html('h3', {}, title), ...parts);

// A field is marked where it differs from the allowed result that comes closest.
function callOf(call, observed = {}) {
  const allowed = call ? call.allowed : [];
  const differing = fields => Object.keys(fields).filter(key => fields[key] !== observed[key]);
  const [wrong = []] = allowed.map(differing).sort((a, b) => a.length - b.length);
  const keys = [...new Set([observed, ...allowed].flatMap(Object.keys))];
  const value = (fields, key, absent) =>
    html('td', {}, html('code', {}, new Map(Object.entries(fields)).get(key) || absent));
  return [
    call && titled('Call', facts([
      ['Function', call.function, 'code'],
      ...Object.entries(call.arguments).map(([name, text]) => [name, text, 'code']),
      ['Basis', `${call.basis}: ${BASES.get(call.basis)}`]])),
    Object.keys(observed).length > 0 && titled('Result', table('fields',
      ['', 'Observed', ...allowed.map((_, i) => i === 0 ? 'Allowed' : 'or')],
      keys.map(key => html('tr', {class: wrong.includes(key) ? 'bad' : ''},
        html('th', {}, key + (wrong.includes(key) ? ' ✕' : '')), value(observed, key, 'nothing'),
        allowed.map(fields => value(fields, key, 'anything')))))),
  ];
}

function sceneOf(evidence, file) {
  const text = html('pre', {id: 'scene', tabindex: 0}, evidence.scene);
  const save = () => html('a', {download: file,
    href: URL.createObjectURL(new Blob([evidence.scene]))}).click();
  return titled(evidence.call ? 'Vector' : 'Scene',
    html('div', {class: 'tools'}, copyButton(text),
      !evidence.scene_cut && button(`Save as ${file}`, save, {id: 'save'}),
      html('span', {class: 'quiet'}, evidence.scene_cut)),
    text, evidence.state && html('details', {},
      html('summary', {}, 'All of its state, with the defaults and without the vertices'),
      html('pre', {id: 'state', tabindex: 0}, evidence.state)));
}

function statusOf(result) {
  if (result.status === 'UnexpectedImprovement') return 'The baseline lists it as failing.';
  const meaning = kind => `${kind}: ${KINDS.get(kind)[1]}`;
  return result.kind === 'fail' ? '' : meaning(result.kind);
}

// Gives the parts of the page, and the viewer that is among them, if one is.
async function detailOf(result, onHold) {
  const detail = JSON.parse(result.detail);
  const [packed, ...pictures] = await Promise.all((detail.evidence || []).map(unpack));
  const evidence = packed ? JSON.parse(new TextDecoder().decode(packed)) : {planes: []};
  const planes = evidence.planes.map(
    (plane, i) => new Plane(plane, pictures[i], result.verdict !== 'fail'));

  // Only the scene as it was drawn has the positions that were measured, or multisampling off.
  const changed = evidence.measured || result.label === '@fallback';
  const file = detail.file_word && !changed ? detail.file :
    `${result.name.replace(/[^\w.]|^\./g, '_').slice(0, 100)}.yaml`;
  const start = (verb, word) =>
    detail.filter && ['msaaref', verb, word, '--filter', detail.filter].filter(Boolean).join(' ');
  const word = changed ? file : detail.file_word;
  const viewer = planes.length > 0 && new Viewer(planes, evidence, start('explain', word), onHold);
  const parts = [
    html('h2', {}, kindLabel(result), ' ', html('span', {id: 'name'}, result.name + result.label)),
    facts([
      ['Purpose', detail.purpose],
      ['Sections', result.sections.map(sectionTitle).join(' · ')],
      ['Status', statusOf(result)],
      [result.label, LABELS.get(result.label)],
      ['Reason', !(evidence.call && detail.results) && detail.reason],
      ['Lacks', detail.missing && detail.missing.join(', '), 'code'],
      ['Cause', result.cause, 'b'],
      ['Not checked', detail.unobserved && `Not in the image: ${detail.unobserved.join('; ')}.`],
      ...(detail.notes || []).map(note => ['Note', note]),
      ...(detail.messages || []).map(message => ['Validation', message, 'code']),
      ['On its own', detail.alone !== result.cause && detail.alone],
      ...(detail.also || []).map(other => ['Also', other]),
      ['First', !viewer && detail.first, 'pre'],
      ['Not shown', detail.no_evidence],
    ]),
    viewer && viewer.element,
    ...callOf(evidence.call, detail.results),
    detail.smallest && titled('Cause', html('pre', {id: 'smallest'}, detail.smallest.join('\n'))),
    evidence.scene && sceneOf(evidence, file),
    titled(detail.repeat ? 'Commands' : 'Source', facts([
      ['Repeat it', detail.repeat && command(detail.repeat)],
      ['As a program', detail.evidence && detail.filter &&
        command(`${start('export', word)} --out repro`)],
      ['Vector', detail.file ? `${detail.file}, line ${detail.line}` : 'none'],
    ])),
  ];
  return {parts: parts.filter(Boolean), viewer};
}
