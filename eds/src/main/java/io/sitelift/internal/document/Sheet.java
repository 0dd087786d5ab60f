package io.sitelift.internal.document;

import java.util.List;

/** A spreadsheet, such as a form's fields or the redirects. Each row has a value for each column. */
public record Sheet(List<String> columns, List<List<String>> rows) {}
