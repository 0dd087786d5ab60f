<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <figure class="look-card look-quote">
    <p v-if="fields.label" class="fw-bold">{{ fields.label }}</p>
    <blockquote>{{ fields.quote }}</blockquote>
    <figcaption>
      <img v-if="fields.image" :src="fields.image" :alt="fields.imageAlt ?? ''">
      <span><b>{{ fields.author }}</b> {{ fields.role }}</span>
    </figcaption>
  </figure>
</template>
