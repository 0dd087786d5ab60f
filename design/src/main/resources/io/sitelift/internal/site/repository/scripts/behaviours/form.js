/*
 * A form. The block's first link is its sheet of fields, and its second takes the answers.
 * A third row has the text that stands among the fields.
 */

const MESSAGES = {
  sending: 'Sending…',
  sent: 'Thank you. Your answers have been sent.',
  failed: 'Sorry, your answers could not be sent. Please try again later.',
  broken: 'Sorry, this form could not be loaded.',
};

/** @typedef {Record<string, string>} Row */

let count = 0;

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 */
function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {Row} row */
const optionsOf = (row) => (row.options || '').split(',').map((one) => one.trim()).filter(Boolean);

/** @param {Row} row */
function choices(row) {
  const options = optionsOf(row);
  const required = row.required === 'true' && (row.type === 'radio' || options.length === 1);
  const boxes = options.map((value) => create('label', {}, create('input', {
    type: row.type, name: row.field, value, required, defaultChecked: value === row.default,
  }), ` ${value} `));
  const legend = row.label ? [create('legend', {}, row.label)] : [];
  return create('fieldset', { className: 'field-group' }, ...legend, ...boxes);
}

/** @param {Row} row */
function control(row) {
  const shared = { name: row.field, className: 'control', required: row.required === 'true' };
  if (row.type === 'select') {
    const prompt = row.placeholder ? [create('option', { value: '' }, row.placeholder)] : [];
    return create('select', shared, ...prompt, ...optionsOf(row).map((one) => create('option', {}, one)));
  }
  const typed = { ...shared, placeholder: row.placeholder || '', defaultValue: row.default || '' };
  return row.type === 'textarea' ? create('textarea', typed) : create('input', { ...typed, type: row.type });
}

/** @param {Row} row */
function pieceOf(row) {
  if (row.type === 'submit' || row.type === 'reset') {
    return { element: create('button', { type: row.type }, row.label), kind: 'submit', cell: 0 };
  }
  const element = create('div', {});
  if (row.type === 'radio' || row.type === 'checkbox') {
    element.append(choices(row));
  } else {
    count += 1;
    const id = `field-${count}`;
    const label = create('label', { htmlFor: id }, row.label || row.field);
    element.append(label, ' ', Object.assign(control(row), { id }));
  }
  if (row.help) element.append(create('small', {}, row.help));
  return { element, kind: 'field', cell: 0 };
}

/** @type {(form: HTMLFormElement, address: string) => Promise<boolean>} */
async function send(form, address) {
  /** @type {Row} */
  const data = {};
  new FormData(form).forEach((value, name) => {
    const text = typeof value === 'string' ? value : value.name;
    data[name] = Object.hasOwn(data, name) ? `${data[name]}, ${text}` : text;
  });
  const request = { method: 'POST', headers: { 'Content-Type': 'application/json' } };
  return fetch(address, { ...request, body: JSON.stringify({ data }) })
    .then((answer) => answer.ok, () => false);
}

/**
 * Gives the fields, and a function to call once they are in the block.
 * @param {HTMLElement} block
 */
export default async function load(block) {
  const [sheet, receiver] = [...block.querySelectorAll('a')].map((link) => link.href);
  /** @type {Row[]} */
  const rows = await fetch(sheet).then((answer) => answer.json())
    .then(({ data }) => data, () => []);
  const status = create('p', { className: 'form-status' }, rows.length ? '' : MESSAGES.broken);
  status.setAttribute('role', 'status');
  const form = create('form', {});
  // The block's own box lays the fields out.
  form.style.display = 'contents';
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (status.textContent === MESSAGES.sending) return;
    status.textContent = MESSAGES.sending;
    const sent = Boolean(receiver) && await send(form, receiver);
    status.textContent = sent ? MESSAGES.sent : MESSAGES.failed;
    if (sent) form.reset();
  });
  const finish = () => {
    form.append(...block.childNodes, status);
    block.append(form);
  };
  return { pieces: rows.map(pieceOf), finish };
}
