package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.testing.ApiClient;

class UploadPageIT extends BrowserCase {

  @TempDir Path folder;

  @BeforeEach
  void openUpload() {
    signInAs("quality");
    browser.open("/upload");
  }

  @Test
  void fileNamesComeBackIntact() throws IOException {
    for (String name : List.of("lot%20A.csv", "Über.csv", "缸体.csv")) {
      String content = "serial,bore\n" + ApiClient.unique("A") + ",79.512\n";
      browser.open("/upload");
      browser.chooseFiles(Files.writeString(folder.resolve(name), content));
      browser.click("preview:save");

      assertThat(browser.text(".original").strip()).isEqualTo(name);
      assertThat(browser.download(".original")).isEqualTo(content);
    }
  }

  @Test
  void anAmbiguousFileGetsAQuestionAndTheAnswerIsShownBeforeSaving() throws IOException {
    browser.chooseFiles(
        Files.writeString(
            folder.resolve("twice.csv"), "serial,bore\nA1,79.512\nA2,79.498\nA1,79.514\n"));
    assertThat(browser.text(".note.bad")).contains("A1");

    browser.select(field(0, "please answer"), "largest");
    browser.click("preview:save");
    assertThat(browser.text("notices")).contains("Check the preview");
    assertThat(browser.text("#preview table")).contains("A1 79.514");

    browser.type(field(0, "Upper limit of bore"), "79.510");
    browser.click("preview:lots:0:read");
    browser.click("preview:save");
    assertThat(browser.texts("#parts tbody tr"))
        .containsExactly("A1 out of limits 79.514 Available", "A2 79.498 Available");
  }

  @Test
  void filesCanBeOneLotAndARevisionNeedsAReason() throws IOException {
    browser.chooseFiles(
        Files.writeString(folder.resolve("early.csv"), "serial,bore\nA1,79.512\n"),
        Files.writeString(folder.resolve("late.csv"), "serial,bore\nA2,79.498\nA3,\n"));
    browser.click("preview:combine");
    browser.click("preview:save");
    assertThat(browser.texts("#parts tbody tr"))
        .containsExactly("A1 79.512 Available", "A2 79.498 Available", "A3 – Available");

    browser.click("a[href^='/upload?replaces']");
    browser.click("#source summary");
    browser.script(
        "document.getElementById('source:pasted').value = 'serial\\tbore\\nA1\\t79,513\\nA2\\t79,498\\n'");
    browser.click("source:paste");
    browser.click("preview:save");
    assertThat(browser.text("notices")).contains("Reason is missing");
    browser.type("preview:reason", "Measured again");
    browser.click("preview:save");
    assertThat(browser.text("#main")).contains("Revision 2", "Measured again", "A1 79.513");
  }

  @Test
  void joiningFilesKeepsTheAnswersTheyShareAndSaysThatOthersAreDropped() throws IOException {
    browser.chooseFiles(
        Files.writeString(folder.resolve("early.csv"), "serial,bore\nA1,79.512\nA1,79.514\n"),
        Files.writeString(folder.resolve("late.csv"), "serial,bore\nA2,79.498\nA2,79.499\n"));
    browser.select(field(0, "please answer"), "largest");
    browser.select(field(1, "please answer"), "largest");
    browser.click("preview:lots:0:read");
    browser.type(field(0, "Upper limit of bore"), "79.510");
    browser.click("preview:combine");
    assertThat(browser.text("notices")).contains("only some files are dropped");
    browser.click("preview:save");
    assertThat(browser.texts("#parts tbody tr"))
        .containsExactly("A1 79.514 Available", "A2 79.499 Available");
  }

  private String field(int lot, String label) {
    return (String)
        browser.script(
            """
            return [...document.querySelectorAll('label[for^="preview:lots:%d:"]')]
                .find(label => label.textContent.includes('%s')).htmlFor"""
                .formatted(lot, label));
  }
}
