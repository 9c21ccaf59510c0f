<script setup lang="ts">
const { name } = defineProps<{ name: string }>()

const { id, value, error } = useField(name)
</script>

<template>
  <fieldset role="radiogroup" :aria-describedby="error && id">
    <legend class="small">{{ t('Your rating') }}</legend>
    <div class="choices">
      <label v-for="stars in 5" :key="stars">
        <input
          v-model="value"
          type="radio"
          :name="name"
          :value="String(stars)"
          :aria-label="t('{count, plural, one {# star} other {# stars}}', { count: stars })"
          :aria-invalid="error ? true : undefined"
          :autofocus="error && stars === 1 ? true : undefined"
        >
      </label>
    </div>
    <p v-if="error" :id="id" class="error small">{{ error }}</p>
  </fieldset>
</template>

<style scoped>
legend {
  font-weight: 550;
}

.choices {
  display: flex;
  margin-inline-start: -0.4rem;
}

label {
  position: relative;
  width: 2.75rem;
  height: 2.75rem;
}

label::before {
  content: '';
  position: absolute;
  inset: 0;
  background: var(--edge);
  mask: url('../assets/star-outline.svg') center / 2rem no-repeat;
  forced-color-adjust: none;
}

/* The chosen star, and those before it. */
label:has(:checked, ~ label :checked)::before {
  background: var(--accent);
  mask-image: url('../assets/star.svg');
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: var(--radius);
  cursor: pointer;
  appearance: none;
}

.error {
  color: var(--bad);
}
</style>
