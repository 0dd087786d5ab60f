package io.sitelift.internal.model;

/** The content of error.json, which exists only while a page's last attempt has failed. */
public record PageError(String url, String code, String message) {}
