import { MAX_CATEGORY_NAME_LENGTH } from '#shared/product-limits'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { MAX_CATEGORY_DEPTH, MAX_NEW_CATEGORIES, tooMany } from './file-limits'
import { BadRow, formatCount } from './report'
import { nameKey, slugOfName, Slugs, spelledSlug } from './slug'

export interface Category {
  slug: string
  name: string
  parent?: Category
}

/** The category and its ancestors, from the root down. */
export function withAncestors(category: Category | undefined): Category[] {
  const line = new Set<Category>()
  for (let at = category; at && !line.has(at); at = at.parent) line.add(at)
  return [...line].reverse()
}

export async function loadCategories(db: Database): Promise<Map<number, Category>> {
  const rows = await db.selectFrom('categories').select(['id', 'slug', 'name', 'parent_id']).orderBy('id').execute()
  const categories = new Map<number, Category>(rows.map(({ id, slug, name }) => [id, { slug, name }]))
  for (const { id, parent_id } of rows) {
    const category = categories.get(id)
    if (category && parent_id !== null) category.parent = categories.get(parent_id)
  }
  return categories
}

const keyOf = (parent: Category | undefined, name: string): string => `${parent?.slug ?? ''}/${nameKey(name)}`

/** The shop's categories, and those that an import will add. "Men > Shirts" and "Women > Shirts" are different. */
export class CategoryTree {
  readonly #byKey: Map<string, Category>
  readonly #storedBySlug: Map<string, Category>
  readonly #slugs: Slugs
  #added = 0

  /** `moved` has the categories that were given another address, or merged, by their former slugs. */
  constructor(stored: Category[], moved: [string, Category][]) {
    this.#byKey = new Map(stored.toReversed().map(category => [keyOf(category.parent, category.name), category]))
    this.#storedBySlug = new Map(moved)
    for (const category of stored) this.#storedBySlug.set(category.slug, category)
    this.#slugs = new Slugs(this.#storedBySlug.keys())
  }

  /** Finds or adds every category on these paths of names. Each comes after its parent. */
  along(paths: string[][], row: number): Category[] {
    return [...new Set(paths.flatMap(path => withAncestors(this.#find(path.filter(slugOfName), row))))]
  }

  #find(path: string[], row: number): Category | undefined {
    return path.reduce<Category | undefined>((parent, name) => this.#byKey.get(keyOf(parent, name))
      ?? this.#bySlugOf(name).find(category => category.parent === parent || path.length === 1)
      ?? this.#add(name, parent, row), undefined)
  }

  /** A renamed category is still found by its slug. But "C++" with the slug `c` is not a renamed "C". */
  #bySlugOf(name: string): Category[] {
    const plain = slugOfName(name)
    return [spelledSlug(name), plain].flatMap(slug => this.#storedBySlug.get(slug) ?? [])
      .filter(category => nameKey(category.name) === nameKey(name) || slugOfName(category.name) !== plain)
  }

  #add(name: string, parent: Category | undefined, row: number): Category {
    if (withAncestors(parent).length >= MAX_CATEGORY_DEPTH) {
      throw new BadRow(t('A path of categories can be up to {max} deep.', { max: MAX_CATEGORY_DEPTH }), row)
    }
    if (name.length > MAX_CATEGORY_NAME_LENGTH) {
      const max = formatCount(MAX_CATEGORY_NAME_LENGTH)
      throw new BadRow(t('A category\'s name can have up to {max} characters.', { max }), row)
    }
    if (++this.#added > MAX_NEW_CATEGORIES) throw tooMany('newCategories')
    const slug = spelledSlug(name)
    const added = {
      // The back office takes no control character in a name.
      name: name.replace(/\p{Cc}+/gu, ' ').trim(),
      parent,
      slug: this.#slugs.take(slug, parent && slugOfName(`${parent.slug}-${slug}`)),
    }
    this.#byKey.set(keyOf(parent, name), added)
    return added
  }
}

export async function loadCategoryTree(db: Database): Promise<CategoryTree> {
  const categories = await loadCategories(db)
  const former = await db.selectFrom('former_slugs').select(['slug', 'record_id']).where('kind', '=', 'category')
    .execute()
  return new CategoryTree([...categories.values()], former.flatMap(({ slug, record_id }): [string, Category][] => {
    const category = categories.get(record_id)
    return category ? [[slug, category]] : []
  }))
}
