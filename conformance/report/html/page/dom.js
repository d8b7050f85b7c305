// Elements are only ever made here, and text only as text nodes, so no name can become markup.
/* exported byId, html, svg, button, clamp, number, onKeys */

const byId = id => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat().filter(child => child));
  return element;
}

const html = (tag, attributes, ...children) =>
  filled(document.createElement(tag), attributes, children);

const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

function button(text, action, attributes = {}) {
  const element = html('button', attributes, text);
  element.addEventListener('click', action);
  return element;
}

const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

const number = new Intl.NumberFormat('en-US').format;

// `actions` maps a key's name to a function. The browser keeps its own shortcuts.
function onKeys(element, actions) {
  element.addEventListener('keydown', event => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
