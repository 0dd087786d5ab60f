<script setup>
defineProps({ fields: { type: Object, required: true } })

const asked = (item) => ({ name: item.name ?? item.label, required: item.required })
</script>

<template>
  <div class="container look-list">
    <form :action="fields.link" method="post" class="look-form">
      <label v-for="(item, index) in fields.items ?? [fields]" :key="index" class="d-block mb-3">
        <input v-if="['checkbox', 'radio'].includes(item.type)" v-bind="asked(item)" :type="item.type" :value="item.label" class="form-check-input me-2">
        {{ item.label }}
        <textarea v-if="item.type === 'textarea'" v-bind="asked(item)" class="form-control" rows="4" />
        <select v-else-if="item.type === 'select'" v-bind="asked(item)" class="form-select">
          <option value="" />
          <option v-for="(option, place) in item.options" :key="place">{{ option.label ?? option.title }}</option>
        </select>
        <input v-else-if="!['checkbox', 'radio'].includes(item.type)" v-bind="asked(item)" :type="item.type ?? 'text'" class="form-control">
      </label>
      <button v-if="fields.items || fields.linkText" class="btn btn-primary">{{ fields.linkText ?? 'Send' }}</button>
    </form>
  </div>
</template>
