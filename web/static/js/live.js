// Follows the event stream that an element names in data-live, until the server says that it has ended.
const RETRY_MILLIS = 5000;

// Each line of a patch is "+TEXT", a new line, or "=START,END", a range of the lines that were last sent.
function patched(html, patch) {
  const earlier = html.split('\n');
  const linesOf = (step) => (step[0] === '+' ? step.slice(1) : earlier.slice(...step.slice(1).split(',').map(Number)));
  return patch.split('\n').flatMap(linesOf).join('\n');
}

export function watch(element, show) {
  const listening = new AbortController();
  let source;
  let shown;

  function stop() {
    source?.close();
    listening.abort();
  }

  // A browser opens only six connections to a host, so a tab that nobody looks at gives up its own.
  function connect() {
    source?.close();
    if (!element.isConnected || listening.signal.aborted) return stop();
    if (document.hidden) return;
    source = new EventSource(element.dataset.live);
    source.addEventListener('message', ({ data }) => {
      if (!element.isConnected) return stop();
      if (data !== shown) show((shown = data));
    });
    source.addEventListener('patch', ({ data }) => {
      if (!element.isConnected) return stop();
      show((shown = patched(shown, data)));
    });
    source.addEventListener('end', () => {
      stop();
      delete element.dataset.live;
      if ('reloadAtEnd' in element.dataset) location.reload();
    });
    // The browser reconnects by itself after a broken connection, but not after an error page from a proxy.
    source.addEventListener('error', ({ target }) => {
      if (target.readyState === EventSource.CLOSED) setTimeout(connect, RETRY_MILLIS);
    });
  }

  document.addEventListener('visibilitychange', connect, { signal: listening.signal });
  connect();
}
