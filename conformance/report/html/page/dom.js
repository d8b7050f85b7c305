// Elements are only ever made here, and text only as text nodes, so no name can become markup.
/* exported byId, html, button, table, facts, copyButton, command, clamp, number, onKeys */

const byId = id => document.getElementById(id);

function html(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat().filter(child => child));
  return element;
}

function button(text, action, attributes = {}) {
  const element = html('button', attributes, text);
  element.addEventListener('click', action);
  return element;
}

const table = (id, heads, rows) => html('table', {id},
  html('thead', {}, html('tr', {}, heads.map(head => html('th', {scope: 'col'}, head)))),
  html('tbody', {}, rows));

// Entries with no value are left out.
const facts = entries => html('dl', {}, entries.filter(([, value]) => value).flatMap(
  ([term, value, tag = 'span']) => [html('dt', {}, term), html('dd', {}, html(tag, {}, value))]));

// Where the browser keeps its clipboard from a page, the text is left selected.
function copyButton(source) {
  const element = button('Copy', async () => {
    getSelection().selectAllChildren(source);
    try {
      await navigator.clipboard.writeText(source.textContent);
      element.textContent = 'Copied';
    } catch (refused) {
      element.textContent = 'Selected';
    }
    setTimeout(() => element.replaceChildren('Copy'), 2000);
  }, {class: 'copy'});
  return element;
}

function command(text) {
  // A line may break between words, and not at their hyphens.
  const code = html('code', {}, text.split(/( )/).map(
    word => word === ' ' ? word : html('span', {}, word)));
  const copy = copyButton(code);
  code.addEventListener('click', () => copy.click());
  return html('span', {class: 'command'}, copy, code);
}

const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

const number = new Intl.NumberFormat('en-US').format;

// `actions` maps a key's name to a function. The browser keeps its own shortcuts.
function onKeys(element, actions) {
  element.addEventListener('keydown', event => {
    const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
