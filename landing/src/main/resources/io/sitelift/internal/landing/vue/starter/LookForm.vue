<script setup>
defineProps({ fields: { type: Object, required: true } })
</script>

<template>
  <div class="container look-list">
    <form :action="fields.link" method="post" class="look-form">
      <label v-for="(item, index) in fields.items ?? [fields]" :key="index" class="d-block mb-3">
        <input v-if="['checkbox', 'radio'].includes(item.type)" :type="item.type" class="form-check-input me-2">
        {{ item.label }}
        <textarea v-if="item.type === 'textarea'" class="form-control" rows="4" />
        <input v-else-if="!['checkbox', 'radio'].includes(item.type)" :type="item.type ?? 'text'" class="form-control">
      </label>
      <button v-if="fields.items || fields.linkText" class="btn btn-primary">{{ fields.linkText ?? 'Send' }}</button>
    </form>
  </div>
</template>
