<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <article class="look-card">
    <img v-if="fields.image" :src="fields.image" :alt="fields.imageAlt ?? ''" class="cover">
    <div class="inner">
      <img v-if="fields.icon" :src="fields.icon" :alt="fields.imageAlt ?? ''" class="icon">
      <h3 v-if="fields.title">{{ fields.title }}</h3>
      <slot />
      <a v-if="fields.linkText" :href="fields.link" class="more">{{ fields.linkText }}</a>
    </div>
  </article>
</template>
