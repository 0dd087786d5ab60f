/** @param {HTMLElement} block */
export default function decorate(block) {
  for (const row of [...block.children]) {
    const [label, body] = row.children;
    const summary = Object.assign(document.createElement('summary'), { textContent: label.textContent });
    const details = document.createElement('details');
    details.append(summary, body);
    row.replaceWith(details);
  }
}
