// The list of results. Only one page of it is in the document, which keeps a large run quick.
/* global byId, html, clamp, number, onKeys, kindLabel */
/* exported ResultList */

const PAGE = 100;

class ResultList {
  // `choose` receives a result, and whether it was only stepped to.
  constructor(choose) {
    this.element = byId('list');
    const go = (index, stepped) => {
      const result = this.results[clamp(index, 0, this.results.length - 1)];
      if (result) choose(result, stepped);
    };
    const step = distance => () => go(this.chosen + distance, this.chosen >= 0);
    onKeys(this.element, {
      ArrowUp: step(-1), ArrowDown: step(1), PageUp: step(-PAGE), PageDown: step(PAGE),
      Home: step(-Infinity), End: step(Infinity),
    });
    this.element.addEventListener('click', event => {
      const row = event.target.closest('li');
      if (row) go(Number(row.dataset.index), false);
    });
    byId('previous').addEventListener('click', () => go(this.start - PAGE, false));
    byId('next').addEventListener('click', () => go(this.start + PAGE, false));
  }

  showPage(start) {
    this.start = start;
    const page = this.results.slice(start, start + PAGE);
    this.element.replaceChildren(...page.map((result, i) => html('li',
      {id: `result-${start + i}`, role: 'option', 'data-index': start + i},
      kindLabel(result), html('span', {}, (result.name + result.label).split(/(?=[.@])/)
        .flatMap(part => [part, html('wbr', {})])))));
    this.element.scrollTop = 0;
    const total = this.results.length;
    const part = total > PAGE ? `${number(start + 1)}–${number(start + page.length)} of ` : '';
    byId('count').textContent = `${part}${number(total)} result${total === 1 ? '' : 's'}`;
    byId('previous').disabled = start === 0;
    byId('next').disabled = start + PAGE >= total;
  }

  // `chosen` need not be among the results.
  show(results, chosen) {
    if (results !== this.results) this.start = null;
    this.results = results;
    this.chosen = results.indexOf(chosen);
    const start = this.chosen < 0 ? 0 : this.chosen - this.chosen % PAGE;
    if (start !== this.start) this.showPage(start);
    const list = this.element;
    const row = byId(`result-${this.chosen}`);
    for (const each of list.children) each.setAttribute('aria-selected', each === row);
    list.setAttribute('aria-activedescendant', row ? row.id : '');
    // scrollIntoView would move the page too.
    if (row) {
      const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
      list.scrollTop = clamp(list.scrollTop, lowest, row.offsetTop);
    }
  }
}
