/**
 * While the app hydrates, ends the browser's current task so that it can answer a tap. At other times it does nothing.
 * Nuxt's `hydrate-on-idle` splits the work too, but the page then counts as ready before that part is.
 */
export async function pauseHydration(app: { isHydrating?: boolean }): Promise<void> {
  if (import.meta.client && app.isHydrating) await new Promise(resolve => setTimeout(resolve))
}
