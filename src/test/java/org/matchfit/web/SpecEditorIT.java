package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The specification editor, beyond a pair. */
class SpecEditorIT extends BrowserCase {

  @Test
  void anEngineIsReadBackRefusedAtItsFieldsSavedAndRevised() {
    signInAs("quality");
    browser.open("/new-spec");
    assertThat(fieldsInView())
        .contains("factor", "lower", "unit")
        .doesNotContain("quantity", "over", "positions", "position", "otherUnit", "noLower");
    browser.screenshot("spec-editor-pair");

    startFrom("PISTON_AND_BORE");
    assertThat(browser.texts(".formula"))
        .containsExactly(
            "at each of 4 positions, bore − skirt is 0.11 to 0.13 mm",
            "across 4 positions, piston.weight varies by at most 3 g");

    enter("components:0:quantity", "6");
    assertThat(browser.focused()).isEqualTo("spec:components:1:component");
    assertThat(browser.text("spec:fits:0:terms:1:of:fault")).contains("Make the quantities equal");
    enter("fits:1:terms:0:position", "5");
    enter("fits:0:lower", "");
    browser.click("spec:save");
    assertThat(browser.texts(".field-note.fault")).hasSize(3);
    assertThat(browser.text("spec:fits:0:lower:fault")).contains("Lower limit is missing");
    assertThat(browser.focused()).isEqualTo("spec:fits:0:terms:1:of");
    assertThat(browser.value("spec:fits:1:terms:0:position")).isEqualTo("5");
    browser.screenshot("spec-editor-faults");
    browser.assertAccessible();

    enter("components:1:quantity", "6");
    enter("fits:1:terms:0:position", "");
    browser.click("spec:fits:0:noLower");
    enter("fits:0:guardBand", "0.002");
    browser.select("spec:fits:1:unit", "");
    enter("fits:1:otherUnit", "ct");
    browser.click("spec:addFit");
    enter("fits:2:fitName", "one class");
    browser.select("spec:fits:2:over", "same");
    enter("fits:2:positions", "1-3");
    enter("fits:2:terms:0:characteristic", "class");
    enter("fits:2:terms:1:characteristic", "class");
    assertThat(browser.has("[aria-invalid=true]")).isFalse();
    browser.screenshot("spec-editor-engine");
    browser.click("spec:save");

    assertThat(browser.text("#main"))
        .contains(
            "6 × cylinder, 6 × piston",
            "at each of 6 positions, bore − skirt is at most 0.13 mm",
            "across 6 positions, piston.weight varies by at most 3 ct",
            "across positions 1–3, cylinder.class and piston.class are the same",
            "as if that were 0.128 mm");
    browser.screenshot("spec-engine");
    long first = browser.recordId();

    browser.open("/new-spec?lang=zh&replaces=" + first);
    assertThat(browser.text(".formula")).isEqualTo("在 6 个位置的每一处，bore − skirt 不大于 0.13 mm");
    browser.resize(Browser.TABLET);
    browser.screenshot("spec-editor-engine-zh");
    enter("reason", "Unchanged");
    List<String> before = fieldsInView();
    browser.click("spec:fits:0:addTerm");
    browser.click("spec:fits:0:terms:2:removeTerm");
    assertThat(fieldsInView()).startsWith("name", "reason").isEqualTo(before);
    browser.click("spec:save");
    assertThat(browser.recordId()).isNotEqualTo(first);
    assertThat(quality().read("specs/" + browser.recordId()).get("fits"))
        .isEqualTo(quality().read("specs/" + first).get("fits"));
  }

  @Test
  void nothingIsSavedThatWasNotShown() {
    signInAs("quality");
    browser.open("/new-spec");
    startFrom("OPPOSED_WEIGHTS");
    browser.open("/lots");
    browser.back();
    assertThat(browser.text(".formula")).isEqualTo("bore − skirt is 0.11 to 0.13 mm");
    assertThat(browser.value("spec:fits:0:unit")).isEqualTo("mm");
    assertThat(browser.script("return document.getElementById('spec:fits:0:over').value"))
        .isEqualTo("each");

    browser.script("document.getElementById('spec:fits:0:unit').value = 'g'");
    browser.click("spec:save");
    assertThat(browser.text("notices")).contains("no longer said what was read back");
    assertThat(browser.text(".formula")).isEqualTo("bore − skirt is 0.11 to 0.13 g");

    browser.type("spec:name", "Sixteen valves");
    startFrom("BEARING_SHELLS");
    assertThat(browser.texts(".card > .actions > span + [data-template]"))
        .containsExactly("Piston and cylinder", "Piston and bore");
    assertThat(browser.texts(".card > .actions > [data-template]")).hasSize(10);
    browser.click("spec:components:2:removeComponent");
    assertThat(browser.text("spec:fits:1:addTerm:doubt")).contains("was changed", "(upper)");
    browser.screenshot("spec-editor-removed");

    startFrom("VALVE_SHIMS");
    browser.type("spec:components:1:quantity", "12");
    browser.click("spec:save");
    assertThat(browser.text("spec:components:1:quantity:doubt")).contains("“shim”", "9–12");
    browser.click("spec:save");
    assertThat(browser.text("notices")).contains("Correct the quantity or the fits");
    enter("components:1:quantity", "16");
    browser.click("spec:acceptUnread");
    assertThat(browser.text("spec:impact")).contains("Nothing is saved yet", "9–16");
    browser.screenshot("spec-editor-unread");
    browser.click("spec:acceptUnread");
    assertThat(browser.text("#main")).contains("Sixteen valves", "is saved", "16 × shim", "9–16");
  }

  private void startFrom(String template) {
    browser.click("[data-template=" + template + "]");
  }

  private void enter(String field, String text) {
    browser.type("spec:" + field, text + Keys.TAB);
  }

  /** The last word of each one's id. */
  private List<String> fieldsInView() {
    Object ids =
        browser.script(
            """
            return [...document.querySelectorAll('#spec :is(input, select)')]
                .filter(field => field.checkVisibility()).map(field => field.id.split(':').pop())
            """);
    return ((List<?>) ids).stream().map(String::valueOf).toList();
  }
}
