<script setup>
const props = defineProps({ fields: { type: Object, required: true } })
const isFile = computed(() => /\.(mp4|webm|ogv|mov)\b/i.test(props.fields.video))
</script>

<template>
  <div class="container look-list">
    <h2 v-if="fields.title">{{ fields.title }}</h2>
    <video v-if="isFile" :src="fields.video" :poster="fields.image" class="look-player" controls />
    <a v-else :href="fields.video" class="look-player" aria-label="Play the video">
      <img v-if="fields.image" :src="fields.image" :alt="fields.imageAlt ?? ''" class="backdrop">
      <span>▶</span>
    </a>
    <slot />
  </div>
</template>
