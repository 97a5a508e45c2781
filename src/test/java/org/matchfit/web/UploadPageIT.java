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
import org.matchfit.testing.Shop;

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
  void gradedStockIsOfferedPreviewedAndListed() throws IOException {
    String name = ApiClient.unique("shells");
    browser.click("otherKind");
    assertThat(browser.download("template")).contains("grade,", "quantity");
    browser.chooseFiles(
        Files.writeString(
            folder.resolve(name + ".csv"),
            "grade,wall min (mm),wall max (mm),quantity,supplier\n"
                + "black,1.992,1.995,128,%s\nbrown,1.995,1.998,,North\n".formatted(name)));
    assertThat(browser.text("#preview table"))
        .contains("black 1.992 1.995 " + name + " 128", "brown 1.995 1.998 North can be ordered");
    browser.screenshot("upload-graded");

    browser.click("preview:save");
    long lot = browser.recordId();
    browser.open("/lot?id=" + lot);
    assertThat(browser.address()).endsWith("/grades?id=" + lot);
    browser.open("/lots");
    assertThat(browser.text("#lots tbody")).containsPattern(name + " ?Graded.* 2 grades");
    browser.screenshot("lots-graded");
  }

  @Test
  void gradedStockAmongPartsGetsAQuestion() throws IOException {
    browser.chooseFiles(file("grade,thickness (mm),quantity\n2.50,2.5,37\n2.55,2.55,12\n"));
    assertThat(browser.text(".note.bad")).contains("looks like graded stock");

    browser.screenshot("upload-looks-graded");
    browser.click("preview:save");
    assertThat(browser.text("notices")).contains("is not saved");

    browser.click("preview:lots:0:asGraded");

    assertThat(browser.text("preview")).contains("2 grades with 49 pieces");
  }

  @Test
  void labelsAreShownBeforeAndAfterSaving() throws IOException {
    browser.chooseFiles(file("serial,capacity (mAh),batch\nZ1,3340,<b>24W11</b>\nZ2,3380,0411\n"));
    assertThat(browser.text("#preview table")).contains("Z1 3340 <b>24W11</b>");
    browser.screenshot("upload-labels");

    browser.click("preview:save");

    assertThat(browser.texts("#parts tbody tr"))
        .containsExactly("Z1 3340 <b>24W11</b> Available", "Z2 3380 0411 Available");
    browser.screenshot("lot-labels");
  }

  @Test
  void detectingAgainForgetsTheAnswers() throws IOException {
    browser.chooseFiles(file("serial,bore\nA1,79.512\nA1,79.514\n"));
    browser.select(field(0, "please answer"), "largest");
    browser.click("preview:lots:0:read");
    assertThat(browser.text("#preview table")).contains("A1 79.514");

    browser.click("preview:lots:0:detect");

    assertThat(browser.text("preview")).contains("please answer");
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

  @Test
  void aRevisionShowsItsChangesWithReservedPartsFirstAndKeepsItsLimits() throws IOException {
    long lot = Shop.lot("bore (mm)", "C0=70.000 " + Shop.CYLINDERS, "upper.bore", "80.4");
    long plan = Shop.approved(Shop.of(Shop.LIMITS, lot, Shop.lot("skirt", Shop.PISTONS)).plan());

    browser.open("/upload?replaces=" + lot);
    browser.chooseFiles(file("serial,bore\nC1,80.120\nC2,80.223\nC3,80.325\n<b>C4,80.401\n"));

    assertThat(browser.texts(".changes .group"))
        .satisfiesExactly(
            group ->
                assertThat(group)
                    .contains("Reserved Changed: 1 part", "C2 " + plan, "80.222 mm → 80.223 mm"),
            group -> assertThat(group).contains("Available Dropped: 1 part", "C0", "70.000 mm → –"),
            group ->
                assertThat(group).contains("Available Added: 1 part", "<b>C4", "– → 80.401 mm"));
    assertThat(browser.text(".note.warn")).contains("previous revision: mm", "upper limit 80.4");
    assertThat(browser.value(field(0, "Upper limit of bore"))).isEqualTo("80.4");
    browser.assertAccessible();
    browser.resize(Browser.TABLET);
    browser.screenshot("upload-revision");
    browser.type("preview:reason", "Measured again");
    browser.click("preview:save");
    assertThat(browser.text("parts:table")).contains("bore (mm)", "out of limits 80.401");
  }

  @Test
  void anotherLotsFileIsNoRevisionUntilConfirmedAndCanBecomeANewLot() throws IOException {
    long lot = Shop.lot("bore (mm)", Shop.CYLINDERS, "lower.bore", "80.1");
    offerPistonsAsRevisionOf(lot);
    browser.click("preview:save");

    assertThat(browser.text("notices")).contains("is not saved");
    assertThat(browser.text("#preview .note.bad")).contains("None of these serials", "has skirt");
    assertThat(browser.text(".changes table")).contains("Dropped bore (mm), lower limit 80.1");
    browser.assertAccessible();
    browser.screenshot("upload-wrong-revision");

    browser.click("preview:newLot");
    assertThat(browser.has(".changes") || browser.has("preview:reason")).isFalse();
    assertThat(browser.text("main h1")).doesNotContain("revision");
    browser.click("preview:save");
    assertThat(browser.text("main h1")).isEqualTo("parts");
    assertThat(quality().list("lots/" + lot + "/revisions")).hasSize(1);

    offerPistonsAsRevisionOf(lot);
    browser.click("preview:lots:0:confirmed");
    browser.click("preview:save");
    assertThat(browser.text("#main")).contains("Revision 2", "None of these serials");
  }

  @Test
  void theSameFileAgainIsAskedAboutEvenWithinOneUpload() throws IOException {
    String content = "serial,bore\n" + ApiClient.unique("A") + ",79.512\n";
    String name = ApiClient.unique("twin");
    browser.chooseFiles(
        Files.writeString(folder.resolve(name + "-a.csv"), content),
        Files.writeString(folder.resolve(name + "-b.csv"), content));
    browser.click("preview:save");
    assertThat(browser.text("#preview .note.bad")).contains("was uploaded before", name + "-a");
    browser.click("preview:save");
    assertThat(browser.text("notices")).contains("is not saved");
    assertThat(quality().list("lots?search=" + name)).hasSize(1);

    browser.click("preview:lots:0:confirmed");
    browser.click("preview:save");
    assertThat(quality().list("lots?search=" + name)).hasSize(2);
  }

  @Test
  void aTickDoesNotCoverADoubtThatComesLater() throws IOException {
    long lot = Shop.lot("bore (mm)", Shop.CYLINDERS);
    browser.open("/upload?replaces=" + lot);
    browser.chooseFiles(file("serial,bore\n" + ApiClient.unique("C") + ",80.120\n"));
    browser.type("preview:reason", "Relabelled");
    browser.click("preview:lots:0:confirmed");
    browser.type(field(0, "Unit of bore"), "inch");
    browser.click("preview:lots:0:read");
    browser.click("preview:save");

    assertThat(browser.text("#preview .note.bad")).contains("80.12 inch");
    assertThat(quality().list("lots/" + lot + "/revisions")).hasSize(1);
  }

  @Test
  void everyFieldMayBeLeftEmpty() throws IOException {
    browser.click("#source summary");
    browser.click("source:paste");
    assertThat(browser.text("notices")).contains("There is no file");

    String serial = ApiClient.unique("A");
    browser.chooseFiles(file("serial,bore (mm),height\n" + serial + ",79.512,120.5\n"));
    emptyEveryField("preview");
    browser.click("preview:lots:0:read");
    assertThat(browser.text("#preview table")).contains(serial + " 79.512 120.5");
    browser.click("preview:save");
    assertThat(browser.text("main h1")).isEqualTo("parts");

    browser.select("parts:state", "HELD");
    browser.select("parts:state", "");
    browser.awaitText("parts:table", serial);
    emptyEveryField("spread");
    browser.click("#spread button");
    assertThat(browser.text("parts:table")).contains(serial);
  }

  /** A menu with nothing chosen is not sent at all. */
  private void emptyEveryField(String form) {
    browser.script(
        """
        for (const field of document.getElementById('%s').elements) {
          if (field.type === 'text') field.value = '';
          if (field.type === 'checkbox') field.checked = false;
          if (field.type === 'select-one') field.value = '';
        }"""
            .formatted(form));
  }

  private void offerPistonsAsRevisionOf(long lot) throws IOException {
    browser.open("/upload?replaces=" + lot);
    browser.chooseFiles(file("serial,skirt\n" + ApiClient.unique("P") + ",80.000\n"));
    browser.type("preview:reason", "Measured again");
  }

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("parts.csv"), content);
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
