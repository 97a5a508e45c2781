package org.matchfit.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchfit.text.KeyUses.Use;

/** Every word for people exists in both languages. */
class MessagesTest {

  private static final String FOLDER = "src/main/resources/messages";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)");

  static Set<String> bundles() throws IOException {
    return KeyUses.files(FOLDER, ".properties").stream()
        .map(file -> file.getFileName().toString().replaceFirst("(_zh)?\\.properties", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void bothLanguagesHaveTheSameKeysAndPlaceholders(String bundle) {
    Map<String, String> english = read(bundle);
    Map<String, String> chinese = read(bundle + "_zh");

    assertThat(chinese.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
    assertThat(english)
        .allSatisfy(
            (key, text) -> {
              assertThat(key).startsWith(bundle + ".");
              assertThat(placeholders(chinese.get(key))).as(key).isEqualTo(placeholders(text));
            });
    assertThat(String.join("", chinese.values())).containsPattern("\\p{IsHan}");
  }

  /** MessageFormat drops an ASCII apostrophe, and with it every placeholder up to the next. */
  @ParameterizedTest
  @MethodSource("bundles")
  void everyTextIsAMessageFormatWithoutApostrophes(String bundle) {
    for (Map<String, String> texts : List.of(read(bundle), read(bundle + "_zh"))) {
      assertThat(texts)
          .allSatisfy(
              (key, text) -> {
                assertThat(text.replaceAll("'[{}]'", "")).as(key).isNotBlank().doesNotContain("'");
                assertThat(new MessageFormat(text, Locale.ROOT).toPattern()).as(key).isNotEmpty();
              });
    }
  }

  @Test
  void everyKeyThatIsNamedExistsAndGetsItsArguments() throws IOException {
    Map<String, String> texts = new HashMap<>();
    bundles().forEach(bundle -> texts.putAll(read(bundle)));
    List<Use> uses = new ArrayList<>(KeyUses.inJava(bundles()));
    List<Use> inPages = KeyUses.inPages();
    assertThat(List.of(uses, inPages)).allMatch(found -> found.size() > 300);
    uses.addAll(inPages);

    SoftAssertions softly = new SoftAssertions();
    for (Use use : uses) {
      String text = texts.get(use.key());
      if (text == null) {
        softly.fail("%s names %s, which no bundle has", use.file(), use.key());
      } else if (placeholders(text).stream()
          .anyMatch(n -> n >= use.arguments().orElse(Integer.MAX_VALUE))) {
        softly.fail("%s gives %s too few arguments", use.file(), use.key());
      }
    }
    softly.assertAll();
  }

  @Test
  void everyConstantHasItsLabel() throws IOException, ReflectiveOperationException {
    List<Message> labels = new ArrayList<>();
    Path classes = Path.of("target/classes");
    for (Path file : KeyUses.files(classes.toString(), ".class")) {
      String name =
          classes
              .relativize(file)
              .toString()
              .replaceAll("[/\\\\]", ".")
              .replaceFirst("\\.class$", "");
      Class<?> type = Class.forName(name, false, getClass().getClassLoader());
      for (Method method : type.isEnum() ? type.getDeclaredMethods() : new Method[0]) {
        if (method.getReturnType() == Message.class && method.getParameterCount() == 0) {
          method.setAccessible(true);
          for (Object constant : type.getEnumConstants()) {
            labels.add((Message) method.invoke(constant));
          }
        }
      }
    }

    assertThat(labels)
        .hasSizeGreaterThan(80)
        .allSatisfy(
            label -> {
              assertThat(label.in(Locale.ENGLISH)).isNotBlank().doesNotContain("{");
              assertThat(label.in(Locale.SIMPLIFIED_CHINESE)).isNotBlank().doesNotContain("{");
            });
  }

  @Test
  void argumentsAreWrittenAsTheyAreAndNestedMessagesAreTranslated() {
    Message nested = Message.of("store.notFound", Message.of("kind.lot"), 1_234_567);

    assertThat(nested.in(Locale.GERMAN)).startsWith("Lot 1234567 ");
    assertThat(nested.in(Locale.TAIWAN)).contains("批次", "1234567");
    assertThat(Message.of("access.either", new BigDecimal("1E-7"), "it's {0}").in(Locale.ENGLISH))
        .isEqualTo("0.0000001 or it's {0}");
  }

  private static Set<Integer> placeholders(String text) {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(n -> Integer.valueOf(n.group(1)))
        .collect(Collectors.toSet());
  }

  private static Map<String, String> read(String name) {
    Map<String, String> texts = new HashMap<>();
    Properties properties =
        new Properties() {
          @Override
          public synchronized Object put(Object key, Object text) {
            assertThat(texts.put((String) key, (String) text))
                .as("%s has %s twice", name, key)
                .isNull();
            return null;
          }
        };
    try (Reader reader = Files.newBufferedReader(Path.of(FOLDER, name + ".properties"))) {
      properties.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }
}
