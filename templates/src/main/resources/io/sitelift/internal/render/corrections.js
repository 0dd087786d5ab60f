// Gives each component a form, and turns what a person changes there into entries for detection.rules.

/** @typedef {{ selector: string, type: string, variant?: string, page?: string }} Rule */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
const template = (id) => /** @type {HTMLTemplateElement} */ (byId(id)).content;

/** @type {Map<HTMLElement, Rule>} */
const rules = new Map();

/**
 * @param {HTMLSelectElement} select
 * @param {string} type
 * @param {string} chosen
 */
function offerVariants(select, type, chosen) {
  const known = [...template('variants').querySelectorAll('option')].filter((option) => option.dataset.of === type);
  select.replaceChildren(new Option('none', ''), ...known.map((option) => option.cloneNode(true)));
  select.value = chosen;
}

function showRules() {
  byId('corrections').hidden = rules.size === 0;
  byId('rules').textContent = [...rules.values()].map((rule) => JSON.stringify(rule, null, 1).replace(/\n ?/g, ' ')).join(',\n');
  byId('copy').textContent = 'Copy';
}

/** @param {HTMLElement} row */
function addForm(row) {
  const { type: foundType = '', variant: foundVariant = '', selector: ownSelector = '', siteSelector } = row.dataset;
  const form = /** @type {HTMLFormElement} */ (document.importNode(template('correction'), true).firstElementChild);
  const [type, variant, scope] = form.querySelectorAll('select');
  const drop = /** @type {HTMLInputElement} */ (form.querySelector('input'));
  // The component's own selector may go by position, which on another page picks something else.
  scope.options[1].disabled = !siteSelector;
  type.value = foundType;
  offerVariants(variant, foundType, foundVariant);

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('change', (event) => {
    if (event.target === type) offerVariants(variant, type.value, type.value === foundType ? foundVariant : '');
    type.disabled = variant.disabled = drop.checked;
    const everywhere = scope.value === 'site' ? siteSelector : undefined;
    const selector = everywhere ?? ownSelector;
    const page = everywhere ? undefined : byId('components').dataset.page;
    if (drop.checked) {
      rules.set(row, { selector, type: 'ignore', page });
    } else if (type.value !== foundType || variant.value !== foundVariant) {
      rules.set(row, { selector, type: type.value, variant: variant.value || undefined, page });
    } else {
      rules.delete(row);
    }
    row.classList.toggle('corrected', rules.has(row));
    showRules();
  });
  row.querySelector('.reach')?.before(form);
}

for (const row of document.querySelectorAll('.component')) addForm(/** @type {HTMLElement} */ (row));

byId('copy').addEventListener('click', async () => {
  getSelection()?.selectAllChildren(byId('rules'));
  try {
    await navigator.clipboard.writeText(byId('rules').textContent ?? '');
    byId('copy').textContent = 'Copied';
  } catch {
    byId('copy').textContent = 'Press Ctrl+C';
  }
});
