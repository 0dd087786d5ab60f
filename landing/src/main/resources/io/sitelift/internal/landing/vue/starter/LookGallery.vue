<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="container look-list">
    <h2 v-if="fields.title">{{ fields.title }}</h2>
    <div class="row g-3 justify-content-center align-items-center">
      <figure v-for="(item, index) in fields.items" :key="index" class="col-6 look-slide" :class="`col-md-${12 / (fields.layout ?? 4)}`">
        <img v-if="item.image" :src="item.image" :alt="item.imageAlt ?? ''">
        <figcaption><b>{{ item.title }}</b> {{ item.body }}</figcaption>
      </figure>
    </div>
  </div>
</template>
