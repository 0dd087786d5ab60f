/**
 * Imports each module among the page's own scripts, which links every name that it imports in turn.
 * @param {string[]} paths
 */
export async function unresolved(paths) {
  const results = await Promise.allSettled(paths.map((path) => import(`${location.origin}/${path}`)));
  return results.flatMap((result, i) => (result.status === 'rejected' ? [`${paths[i]}: ${String(result.reason).split('\n')[0]}`] : [])).join('\n');
}
