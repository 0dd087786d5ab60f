/** @typedef {Record<'type' | 'field' | 'label' | 'required' | 'default' | 'placeholder' | 'options', string>} Field */

/** @param {Field} field */
function control(field) {
  const shared = { name: field.field, required: field.required === 'true' };
  const options = field.options.split(',').map((option) => option.trim());
  if (field.type === 'select') {
    const select = Object.assign(document.createElement('select'), shared);
    select.append(...options.map((option) => new Option(option)));
    return [select];
  }
  if (field.type === 'radio' || field.type === 'checkbox') {
    return options.map((value) => {
      const choice = document.createElement('label');
      choice.append(Object.assign(document.createElement('input'), shared, { type: field.type, value }), ` ${value}`);
      return choice;
    });
  }
  const input = field.type === 'textarea' ? document.createElement('textarea') : Object.assign(document.createElement('input'), { type: field.type });
  return [Object.assign(input, shared, { placeholder: field.placeholder, value: field.default })];
}

/** @param {Field} field */
function row(field) {
  if (field.type === 'submit' || field.type === 'reset') {
    return Object.assign(document.createElement('button'), { type: field.type, className: 'button', textContent: field.label });
  }
  const holder = document.createElement(field.type === 'radio' || field.type === 'checkbox' ? 'div' : 'label');
  holder.append(field.label, ...control(field));
  return holder;
}

/** @param {HTMLElement} block */
export default async function decorate(block) {
  const sheet = await (await fetch(block.querySelector('a')?.href ?? '')).json();
  const form = document.createElement('form');
  form.append(...sheet.data.map(row));
  form.addEventListener('submit', (event) => event.preventDefault());
  block.replaceChildren(form);
}
