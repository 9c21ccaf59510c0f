import type { GridRow } from '#layers/admin/shared/variant-grid'

/** The variants in a product's form, as rows that the functions of `variant-grid.ts` can change. */
export function useVariantGrid(form: Form): WritableComputedRef<GridRow[]> {
  const variants = useFormRows(form, 'variants')
  return computed({
    get: () => variants.value.map(toGridRow),
    set: rows => variants.value = rows.map(({ values, fields }) => ({ ...fields, ...toFormValues(values, 'values') })),
  })
}
