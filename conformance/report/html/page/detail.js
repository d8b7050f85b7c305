// Everything about the chosen result.
/* global byId, html, verdictLabel, Viewer */
/* exported showDetail */

const STATUS_NOTES = {
  ExpectedFail: 'The baseline expects this.',
  KnownFlake: 'It is on the list of flakes.',
  UnexpectedImprovement: 'The baseline lists it as failing.',
};

function facts(entries) {
  return html('dl', {}, entries.filter(([, text]) => text).flatMap(([term, text, tag = 'span']) =>
    [html('dt', {}, term), html('dd', {}, html(tag, {}, text))]));
}

function showDetail(result) {
  if (!result) return byId('detail').replaceChildren('No result matches the filters.');
  const detail = JSON.parse(result.detail);
  const drawn = detail.picture && detail.picture.length > 0;
  byId('detail').replaceChildren(
    html('h2', {}, verdictLabel(result), ' ', html('span', {id: 'name'}, result.name)),
    facts([
      ['Purpose', detail.purpose],
      ['Sections', result.sections.join(', ')],
      ['Reason', detail.reason],
      ['Lacks', detail.missing && detail.missing.join(', '), 'code'],
      ['Cause', result.cause, 'b'],
      ...(detail.notes || []).map((note) => ['Note', note]),
      ...(detail.messages || []).map((message) => ['Validation', message, 'code']),
      ['On its own', detail.alone],
      ...(detail.also || []).map((other) => ['Also', other]),
      ['Explain', detail.explain, 'code'],
      ['Status', STATUS_NOTES[detail.status]],
      ['Results', detail.results, 'code'],
      ['First', !drawn && detail.first, 'pre'],
      ['No grid', detail.no_picture],
    ]),
    drawn ? new Viewer(detail.picture).element : '',
    facts([['Vector', detail.source, 'code'], ['Repeat', detail.repeat, 'code']]));
}
