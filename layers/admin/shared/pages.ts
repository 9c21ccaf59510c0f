import * as v from 'valibot'
import { msg } from '#shared/messages'
import { MAX_SLUG_LENGTH } from '#shared/product-limits'
import { longText, optionalText, requiredText } from '#shared/schemas/fields'
import { Version, type Versioned } from './versioned'

export const PageInput = v.object({
  title: requiredText(msg('Give the page a title.'), 100),
  /** Plain text or HTML. */
  body: v.pipe(longText(60_000), v.nonEmpty(msg('Write the page’s text.'))),
  /** If it is blank or left out, the page keeps its slug, and a new one gets it from its title. */
  slug: v.optional(optionalText(MAX_SLUG_LENGTH)),
  version: Version,
})
export type PageInput = v.InferOutput<typeof PageInput>

export interface PageRow {
  id: number
  slug: string
  title: string
}

export type AdminPage = Versioned<PageRow & PageInput>
