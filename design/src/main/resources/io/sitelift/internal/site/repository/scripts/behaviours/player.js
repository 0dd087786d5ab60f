/* Turns the links that stand for videos and frames into players. */

/** @param {URL} url */
function frameAddress(url) {
  if (/(^|\.)youtu(\.be|be\.com)$/.test(url.hostname)) {
    const id = url.searchParams.get('v') || url.pathname.split('/').pop() || '';
    return `https://www.youtube-nocookie.com/embed/${encodeURIComponent(id)}`;
  }
  const vimeo = /^(www\.)?vimeo\.com$/.test(url.hostname) && /^\/(\d+)/.exec(url.pathname);
  return vimeo ? `https://player.vimeo.com/video/${vimeo[1]}` : url.href;
}

/** @type {(url: URL, holder: HTMLElement) => HTMLElement} */
function playerOf(url, holder) {
  if (/\.(mp4|webm|ogv|m4v|mov)$/i.test(url.pathname)) {
    const film = holder.dataset.part === 'film';
    const moves = film && !window.matchMedia('(prefers-reduced-motion: reduce)').matches;
    const video = document.createElement('video');
    const poster = holder.querySelector('img');
    if (poster) video.poster = poster.src;
    if (!film) video.preload = 'none';
    return Object.assign(video, {
      src: url.href, controls: !film, muted: film, loop: film, autoplay: moves, playsInline: true,
    });
  }
  return Object.assign(document.createElement('iframe'), {
    loading: 'lazy', src: frameAddress(url), title: url.hostname, allowFullscreen: true,
  });
}

/** @param {HTMLElement} block */
export default function decorate(block) {
  block.querySelectorAll('[data-part="player"], [data-part="film"]').forEach((holder) => {
    const link = holder.querySelector('a');
    if (!link || !/^https?:$/.test(link.protocol)) return;
    const player = playerOf(new URL(link.href), /** @type {HTMLElement} */ (holder));
    player.className = holder.className;
    holder.replaceWith(player);
  });
}
