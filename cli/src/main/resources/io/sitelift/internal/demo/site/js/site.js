/* Larkmere Boatyard: cookie notice, tabs, questions, slideshow and lazy pictures. */
(function () {
  'use strict';

  /**
   * @param {string} selector
   * @param {ParentNode} [within]
   * @returns {HTMLElement[]}
   */
  function all(selector, within) {
    return Array.prototype.slice.call((within || document).querySelectorAll(selector));
  }

  all('#cookie-notice').forEach(function (notice) {
    notice.hidden = document.cookie.indexOf('cookies=') !== -1;
    all('button', notice).forEach(function (button) {
      button.addEventListener('click', function () {
        document.cookie = 'cookies=' + (button.id === 'cookie-accept' ? 'yes' : 'no') + '; path=/';
        notice.hidden = true;
      });
    });
  });

  all('.tabbed').forEach(function (tabbed) {
    const links = all('.tab-links li', tabbed);
    const panes = all('.tab-pane', tabbed);
    links.forEach(function (link, chosen) {
      link.addEventListener('click', function (event) {
        event.preventDefault();
        links.concat(panes).forEach(function (element, i) {
          element.classList.toggle('active', i % links.length === chosen);
        });
      });
    });
  });

  all('.faq-item').forEach(function (item) {
    all('button', item).forEach(function (button) {
      button.addEventListener('click', function () {
        button.setAttribute('aria-expanded', String(item.classList.toggle('open')));
      });
    });
  });

  all('.slideshow').forEach(function (show) {
    const count = all('.slide', show).length;
    let current = 0;
    /** @param {number} step */
    function move(step) {
      current = (current + step + count) % count;
      all('.slides', show).forEach(function (track) {
        track.style.transform = 'translateX(' + -100 * current + '%)';
      });
    }
    all('button', show).forEach(function (button) {
      button.addEventListener('click', function () {
        move(button.classList.contains('prev') ? -1 : 1);
      });
    });
    setInterval(function () {
      move(1);
    }, 6000);
  });

  const watcher = new IntersectionObserver(function (entries) {
    entries.forEach(function (entry) {
      if (entry.isIntersecting) {
        entry.target.setAttribute('src', entry.target.getAttribute('data-src') || '');
        watcher.unobserve(entry.target);
      }
    });
  });
  all('img.lazy').forEach(function (picture) {
    watcher.observe(picture);
  });
})();
