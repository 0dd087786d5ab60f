<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="container look-list">
    <details v-for="(item, index) in fields.items" :key="index" :open="index === 0" class="look-fold">
      <summary>{{ item.question }}</summary>
      <p>{{ item.answer }}</p>
    </details>
    <img v-if="fields.image" :src="fields.image" alt="" class="look-side">
  </div>
</template>
