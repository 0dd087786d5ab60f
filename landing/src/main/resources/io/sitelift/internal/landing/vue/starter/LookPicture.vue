<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="look-picture">
    <img :src="fields.backgroundImage" :alt="fields.imageAlt ?? ''">
    <div class="container">
      <h2 v-if="fields.title">{{ fields.title }}</h2>
      <slot />
    </div>
  </div>
</template>
