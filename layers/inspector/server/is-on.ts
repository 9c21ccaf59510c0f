import { useSettings } from '#server/utils/shop'

/** Only the server's own settings decide this. Nothing in a request can. */
export function isInspectorOn(): boolean {
  return (import.meta.dev || useSettings().demo) && useRuntimeConfig().inspector
}
