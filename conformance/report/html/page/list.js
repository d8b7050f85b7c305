// The list of results. Only one page of it is in the document, which keeps a large run quick.
/* global byId, html, clamp, number, onKeys, verdictLabel, showDetail */
/* exported ResultList */

const PAGE = 100;

class ResultList {
  constructor() {
    this.element = byId('list');
    const step = distance => () => this.choose(this.chosen + distance);
    onKeys(this.element, {
      ArrowUp: step(-1), ArrowDown: step(1), PageUp: step(-PAGE), PageDown: step(PAGE),
      Home: step(-Infinity), End: step(Infinity),
      Enter: () => (byId('panes') || this.element).focus(),
    });
    this.element.addEventListener('click', event => {
      const row = event.target.closest('li');
      if (row) this.choose(Number(row.dataset.index));
    });
    byId('previous').addEventListener('click', () => this.choose(this.start - PAGE));
    byId('next').addEventListener('click', () => this.choose(this.start + PAGE));
  }

  show(results) {
    this.results = results;
    this.start = null;
    this.choose(0);
  }

  showPage(start) {
    this.start = start;
    const page = this.results.slice(start, start + PAGE);
    this.element.replaceChildren(...page.map((result, i) => html('li',
      {id: `result-${start + i}`, role: 'option', 'data-index': start + i, title: result.name},
      verdictLabel(result), html('span', {}, result.name))));
    const total = this.results.length;
    const part = total > PAGE ? `${number(start + 1)}–${number(start + page.length)} of ` : '';
    byId('count').textContent = `${part}${number(total)} result${total === 1 ? '' : 's'}`;
    byId('previous').disabled = start === 0;
    byId('next').disabled = start + PAGE >= total;
  }

  choose(index) {
    this.chosen = clamp(index, 0, this.results.length - 1);
    const start = this.chosen - this.chosen % PAGE;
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
    showDetail(this.results[this.chosen]);
  }
}
