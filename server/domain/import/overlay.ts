/** Merges the defined values into the record. If nothing changes, it returns the same object. */
export function overlay<Fields extends object>(record: Fields, values: Partial<Fields>): Fields {
  const changes = Object.entries(values)
    .filter(([key, value]) => value !== undefined && value !== record[key as keyof Fields])
  return changes.length ? { ...record, ...Object.fromEntries(changes) } : record
}
