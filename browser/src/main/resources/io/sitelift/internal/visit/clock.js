/*
 * Runs among the page's own scripts, before them. It lets the recorder run the page's timers early, so that late
 * content and counters cost no waiting, and it holds slideshows on their first slide.
 *
 * Old libraries replace built-ins later, so this keeps what it needs and uses no array or promise methods.
 */
(() => {
  if (window !== window.top) return;

  /**
   * @typedef {object} Chain Timers that started one another.
   * @property {number} idle steps since it last changed the page
   * @property {number} wordless steps since it last changed text
   * @property {number} textChanges
   * @property {boolean} spent whether it is never to be hurried again
   */
  /**
   * @typedef {object} Task
   * @property {string} key
   * @property {Function} callback
   * @property {() => void} run
   * @property {() => void} cancel
   * @property {number} due
   * @property {number} delay
   * @property {boolean} repeats
   * @property {Chain} chain
   */

  const FRAME_MS = 16;
  const SLOW_MS = 200;
  const SLIDE_MS = 2000;
  const LONGEST_HURRIED_MS = 5000;
  /** A chain that changes nothing for this many steps is a poll or a drawing, and is left to real time. */
  const MOST_IDLE = 30;
  /** After each scroll such a chain gets a few more steps, since a library's ticker may have been given work. */
  const PROBING_STEPS = 4;
  /** A chain that only moves things for this many steps will do so for ever. */
  const MOST_WORDLESS = 200;
  const RESTLESS_CHANGES = 30;
  const SLIDESHOW = /slide(?!Up|Down)|carousel|swiper|slick|autoplay|rotat|cycle/i;
  const WRAPS_AROUND = /(\+\s*1\s*\)|\+\+\s*[\w$]+|\+\+)\s*%\s*[\w$(]/;
  const BUILDS = /innerHTML|insertAdjacent|append|createElement|init|fetch|ajax|\.html\(/i;

  /** @type {Record<string, any>} */
  const page = window;
  const { apply, construct } = Reflect;
  const { setTimeout: later, setInterval: every, clearTimeout: cancelTimer } = window;
  const { requestAnimationFrame: nextFrame, cancelAnimationFrame: cancelFrame, reportError: report } = window;
  const RealDate = Date;
  const realDateNow = Date.now;
  const realNow = performance.now.bind(performance);
  const evaluate = window.eval;

  /** @type {Record<string, Task>} */
  const tasks = Object.create(null);
  /** @type {Task | null} */
  let running = null;
  /** @type {Chain | null} */
  let lastHurried = null;
  let skipped = 0;
  let horizon = 0;
  let longestHurried = LONGEST_HURRIED_MS;
  let requested = false;
  let stopped = false;

  const newChain = () => ({ idle: 0, wordless: 0, textChanges: 0, spent: false });
  const now = () => realNow() + skipped;

  /** @type {(callback: Function, delay: number, repeats: boolean) => boolean} */
  function turnsSlides(callback, delay, repeats) {
    if (delay < SLOW_MS) return false;
    const source = `${callback}`;
    const again = repeats || running?.callback === callback;
    if (WRAPS_AROUND.test(source) && (again || !BUILDS.test(source))) return true;
    if (BUILDS.test(source) || !(again || delay >= SLIDE_MS)) return false;
    if (again && (delay >= SLIDE_MS || (delay >= 1000 && /next/i.test(source)))) return true;
    // A minified library gives itself away by its file's name. The first lines of the stack are this script's own.
    const callers = `${new Error().stack}`.split('\n').slice(3).join().split(location.pathname).join('/');
    return SLIDESHOW.test(source) || SLIDESHOW.test(callers);
  }

  /** @param {Task} task */
  function perform(task) {
    if (task.repeats) task.due = now() + task.delay;
    else delete tasks[task.key];
    // One tick fills in a clock or a countdown; more would only make two records differ.
    if (task.repeats && task.delay >= 1000) task.chain.spent = true;
    running = task;
    try {
      task.run();
    } finally {
      running = null;
    }
  }

  /** @type {(start: Function, repeats: boolean) => (handler: any, wait?: any, ...rest: unknown[]) => number} */
  const timerFunction = (start, repeats) => (handler, wait, ...rest) => {
    const delay = wait > 0 ? +wait : 0;
    if (stopped || turnsSlides(handler, delay, repeats)) return apply(later, window, [() => {}, 0]);
    const id = apply(start, window, [() => tasks[`t${id}`] && perform(tasks[`t${id}`]), delay]);
    const chain = running && !repeats ? running.chain : newChain();
    const step = delay < 4 && (repeats || running) ? 4 : delay;
    tasks[`t${id}`] = {
      key: `t${id}`, callback: handler, due: now() + step, delay: step, repeats, chain,
      run: () => (typeof handler === 'function' ? apply(handler, window, rest) : evaluate(`${handler}`)),
      cancel: () => apply(cancelTimer, window, [id]),
    };
    return id;
  };

  page.setTimeout = timerFunction(later, false);
  page.setInterval = timerFunction(every, true);
  page.clearTimeout = page.clearInterval = (/** @type {number} */ id) => {
    delete tasks[`t${id}`];
    apply(cancelTimer, window, [id]);
  };
  page.requestAnimationFrame = (/** @type {FrameRequestCallback} */ callback) => {
    if (stopped) return 0;
    const id = apply(nextFrame, window, [() => tasks[`f${id}`] && perform(tasks[`f${id}`])]);
    tasks[`f${id}`] = {
      key: `f${id}`, callback, due: now() + FRAME_MS, delay: FRAME_MS, repeats: false,
      chain: running?.chain ?? newChain(),
      run: () => callback(now()),
      cancel: () => apply(cancelFrame, window, [id]),
    };
    return id;
  };
  page.cancelAnimationFrame = (/** @type {number} */ id) => {
    delete tasks[`f${id}`];
    apply(cancelFrame, window, [id]);
  };

  // The picture of a whole page resizes the window for a moment, at which a chart would wipe itself.
  window.addEventListener('resize', (event) => stopped && event.stopImmediatePropagation(), true);
  page.ResizeObserver = new Proxy(ResizeObserver, {
    construct(target, given, made) {
      /** @type {ProxyHandler<any>} */
      const untilStopped = { apply: (callback, self, changes) => stopped || apply(callback, self, changes) };
      return construct(target, [new Proxy(given[0], untilStopped)], made);
    },
  });

  performance.now = now;
  RealDate.now = () => realDateNow() + (skipped | 0);
  page.Date = new Proxy(RealDate, {
    construct: (target, given, made) => construct(target, given.length ? given : [realDateNow() + (skipped | 0)], made),
  });

  // Time must not jump while a request is out, or the page's own time limit for it would strike.
  /** @type {ProxyHandler<any>} */
  const notesRequest = {
    apply(target, self, given) {
      requested = true;
      return apply(target, self, given);
    },
  };
  page.fetch = new Proxy(window.fetch, notesRequest);
  XMLHttpRequest.prototype.send = new Proxy(XMLHttpRequest.prototype.send, notesRequest);

  const observer = new MutationObserver((changes) => {
    let text = false;
    for (let i = 0; i < changes.length; i++) {
      text ||= changes[i].type !== 'attributes';
      requested ||= changes[i].addedNodes[0]?.nodeName === 'SCRIPT';
    }
    if (!lastHurried) return;
    lastHurried.idle = 0;
    if (!text) return;
    lastHurried.wordless = 0;
    lastHurried.textChanges++;
  });

  function earliest() {
    /** @type {Task | null} */
    let first = null;
    for (const key in tasks) {
      const task = tasks[key];
      const { idle, wordless, spent } = task.chain;
      const worthIt = task.delay <= longestHurried && !spent && idle < MOST_IDLE && wordless < MOST_WORDLESS;
      if (worthIt && (!first || task.due < first.due)) first = task;
    }
    return first;
  }

  /**
   * The recorder asks by dispatching an event; cancelling it answers yes.
   * @type {(name: string, answer: (value: number) => boolean) => void}
   */
  const on = (name, answer) =>
    window.addEventListener(`sitelift-${name}`, (event) => {
      if (answer(/** @type {UIEvent} */ (event).detail)) event.preventDefault();
    });

  on('look-ahead', (milliseconds) => {
    horizon = now() + milliseconds;
    longestHurried = milliseconds > LONGEST_HURRIED_MS ? milliseconds : LONGEST_HURRIED_MS;
    for (const key in tasks) {
      const { chain } = tasks[key];
      if (chain.idle > MOST_IDLE - PROBING_STEPS) chain.idle = MOST_IDLE - PROBING_STEPS;
      chain.wordless = 0;
    }
    requested = false;
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    return true;
  });
  on('step', () => {
    const task = earliest();
    lastHurried = null;
    if (!task || task.due > horizon) return false;
    if (task.due > now()) skipped += task.due - now();
    if (!task.repeats) task.cancel();
    lastHurried = task.chain;
    task.chain.idle++;
    task.chain.wordless++;
    try {
      perform(task);
    } catch (error) {
      apply(report, window, [error]);
    }
    return true;
  });
  on('requested', () => {
    const answer = requested;
    requested = false;
    return answer;
  });
  on('restless', () => {
    for (const key in tasks) {
      const { chain } = tasks[key];
      if (chain.textChanges >= RESTLESS_CHANGES && chain.idle < PROBING_STEPS && chain.wordless < PROBING_STEPS) return true;
    }
    return false;
  });
  on('stop', () => {
    stopped = true;
    for (const key in tasks) {
      tasks[key].cancel();
      delete tasks[key];
    }
    observer.disconnect();
    return true;
  });
})();
