package org.matchfit.web.chart;

import java.io.Serializable;
import java.util.List;

/**
 * A picture, and its data as a table for those who cannot see it or need the numbers.
 *
 * @param json a Chart.js configuration that is safe inside a script element
 */
public record Chart(String title, String json, List<String> headings, List<List<String>> rows)
    implements Serializable {}
