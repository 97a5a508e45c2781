package org.matchfit.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.matchfit.testing.ApiClient;
import org.openqa.selenium.Keys;

/** What must hold on every page. It leaves a screenshot of each in target/screenshots. */
class EveryPageIT extends BrowserCase {

  private static final Set<String> SHOWING_USERS_TEXT =
      Set.of(
          "search",
          "lots",
          "lot",
          "grades",
          "assembly",
          "specs",
          "spec",
          "runs",
          "run",
          "plans",
          "plan",
          "study",
          "audit");

  @Test
  void eachIsAccessibleSelfContainedAndKeepsTextAsTextInBothLanguages() {
    List<SitePages.Page> pages = SitePages.withRecords();
    String username = ApiClient.unique("everyone");
    admin().createUser(username, ApiClient.PASSWORD, SitePages.ALL_ROLES.toArray(String[]::new));
    browser.open("/login");
    inspect("login");
    browser.signIn(username, ApiClient.PASSWORD);

    for (SitePages.Page page : pages) {
      browser.open(page.address());
      inspect(page.name());
      if (SHOWING_USERS_TEXT.contains(page.name())) {
        assertThat(browser.text("#main")).as(page.name()).contains(SitePages.MARKUP);
      }
    }

    browser.click("language");
    browser.resize(Browser.TABLET);
    for (SitePages.Page page : pages) {
      browser.open(page.address());
      browser.screenshot(page.name() + "-tablet-zh");
      assertThat(browser.text(".menu")).contains("批次");
      assertThat(browser.text("#main")).as(page.name()).containsPattern("\\p{IsHan}");
      assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
          .as("%s fits a tablet", page.name())
          .isEqualTo(true);
    }
  }

  @Test
  void theLanguageFollowsTheBrowserUntilItIsSwitched() {
    try (Browser chinese = new Browser(server(), "zh-CN")) {
      chinese.open("/login");
      chinese.type("login:username", ApiClient.unique("nobody"));
      chinese.type("login:password", "wrong" + Keys.ENTER);
      chinese.awaitText("notices", "用户名或密码错误");
      chinese.click("language");
      chinese.open("/login");
      assertThat(chinese.text("main h1")).isEqualTo("Sign in");
    }
  }

  @Test
  void theKeyboardAloneStartsARunAndMakesAPlan() {
    Object spec = freshRun("press-fit").get("spec");
    signInAs("quality");
    browser.open("/new-run?spec=" + spec);

    tabTo("run:start");
    browser.press(Keys.ENTER);
    browser.await("headline");
    tabTo("front:table:1:pick");
    browser.press(Keys.SPACE);
    assertThat(browser.focused()).isEqualTo("front:table:1:pick");
    tabTo("front:makePlan");
    browser.press(Keys.ENTER);
    browser.awaitText(".tiles", "51 / 55");
  }

  @Test
  void anAjaxActionAfterTheSessionEndedLeadsToSignInAndChangesNothing() {
    long plan = quality().makePlan(quality().run(freshRun("count-before-loss")));
    signInAs("quality");
    browser.open("/plan?id=" + plan);

    browser.forgetSession();
    browser.click("step:submit");

    assertThat(browser.address()).startsWith("/login");
    assertThat(browser.text("#main")).contains("Your session has ended");
    assertThat(quality().read("plans/" + plan).getString("status")).isEqualTo("DRAFT");
  }

  private void tabTo(String id) {
    for (int presses = 0; presses < 120 && !id.equals(browser.focused()); presses++) {
      browser.press(Keys.TAB);
    }
    assertThat(browser.focused()).isEqualTo(id);
  }

  private void inspect(String name) {
    browser.screenshot(name);
    browser.assertAccessible();
    assertThat(browser.consoleErrors()).as(name).isEmpty();
    assertThat(browser.script("return window.ran ?? document.querySelector('main img')"))
        .as(name)
        .isNull();
    assertThat(
            (List<?>)
                browser.script(
                    "return performance.getEntriesByType('resource').map(r => r.name)"
                        + ".filter(url => !url.startsWith(location.origin))"))
        .isEmpty();
  }
}
