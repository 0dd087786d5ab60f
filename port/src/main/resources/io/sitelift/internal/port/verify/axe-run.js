/** @typedef {{ id: string, help: string, impact: string | null, nodes: { target: unknown[] }[] }} AxeViolation */

/**
 * Runs axe-core on what the selector finds. Frames are left out, as axe is not loaded in them.
 * @param {string} selector
 */
export async function violations(selector) {
  const axe = Reflect.get(globalThis, 'axe');
  /** @type {{ violations: AxeViolation[] }} */
  const results = await axe.run(selector, { iframes: false, preload: false, resultTypes: ['violations'] });
  return {
    violations: results.violations.map(({ id, help, impact, nodes }) => (
      { rule: id, help, impact: impact ?? '', elements: nodes.map(({ target }) => target.join(' ')) })),
  };
}
