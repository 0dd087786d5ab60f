/* Runs before a page's own scripts, and keeps the browser from laying the page out. */
(() => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':root { display: none !important }');
  document.adoptedStyleSheets = [sheet];
})();
