import type { Translate } from '#shared/messages'

/** `t` for a script or a store: `t('Only {count} left.', { count })`. A template has `t` without this. */
export function useTranslate(): Translate {
  return useNuxtApp().$language.t
}
