package org.matchfit.backup;

import java.util.List;
import java.util.Map;

/**
 * The first entry of a backup. An entry {@code <table>.json} follows for each table, with a JSON
 * array on each line for each row. Later releases must be able to read this form.
 *
 * @param schemaVersion the last migration that the database had had
 * @param columns each table's columns
 * @param nextIds where each sequence is to go on
 */
record Manifest(
    String release,
    String schemaVersion,
    Map<String, List<String>> columns,
    Map<String, Long> nextIds) {

  static final String ENTRY = "manifest.json";
}
