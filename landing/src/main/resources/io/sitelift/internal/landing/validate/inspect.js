/**
 * What the page shows of each section.
 * @param {string[]} ids
 */
export function inspect(ids) {
  const width = document.documentElement.clientWidth;
  return {
    sections: ids.map((id) => {
      const section = document.getElementById(id);
      const text = section?.textContent ?? '';
      return {
        // Nuxt renders an unknown component as a comment, inside a section that is then empty.
        present: text.trim() !== '' || Boolean(section?.querySelector('img, video, iframe, a, input')),
        text,
        overflow: Math.max(0, (section?.scrollWidth ?? 0) - width),
      };
    }),
  };
}
