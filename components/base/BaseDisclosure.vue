<script setup lang="ts">
// Fields that most people need not see. It opens once one of `fields` has a value or an error, and never shuts itself.
const { label, fields } = defineProps<{ label: string, fields: string[] }>()

const form = inject(FORM)
const details = useTemplateRef('details')

function usesFields(texts: Record<string, string> = {}): boolean {
  return Object.entries(texts).some(([name, text]) => text && fields.includes(name.replace(/\..*/, '')))
}

function show(): void {
  if (details.value) details.value.open = true
}

// Bound once. After that the person decides, and Vue would undo that.
const startsOpen = usesFields(form?.values) || usesFields(form?.problem?.fields)
watch(() => usesFields(form?.values), isUsed => isUsed && show())
watch(() => form?.problem, problem => usesFields(problem?.fields) && show())
</script>

<template>
  <details ref="details" :open="startsOpen">
    <summary>{{ label }}</summary>
    <div class="stack"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  padding-block: var(--space-2);
  font-size: var(--text-s);
  font-weight: 550;
  cursor: pointer;
}

div {
  padding-top: var(--space-2);
}
</style>
