package org.matchfit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each table has an owner, and other classes ask it. This reads the SQL in the source. */
class TableOwnersTest {

  /** Table: the classes that own it, all of one package | those that may read it, in a join. */
  private static final String OWNERS =
      """
      account:          account/AccountService account/FirstAdmin | platform/Database
      api_token:        account/AccountService |
      password_failure: account/Throttle |
      audit_event:      audit/AuditTrail audit/Verification | stock/HoldCheck
      audit_head:       audit/AuditTrail audit/Verification audit/ChainHead |
      lot:              lot/LotRows lot/LotSeal lot/OriginalFiles | plan/Flags stock/StockedPart trace/OverviewService
      lot_file:         lot/OriginalFiles lot/LotSeal |
      part:             lot/Parts | plan/AssemblyParts plan/PlanRows stock/CopyDoubts stock/GradeBalances stock/GradeMovements stock/LotCopies stock/Stock stock/StockedPart
      spec:             spec/Spec | plan/Breaches plan/Flags
      selection:        selection/Selections |
      selection_lot:    selection/Selections | plan/Flags trace/OverviewService trace/TraceService
      run:              run/Run | plan/Breaches plan/Flags trace/OverviewService trace/TraceService
      run_result:       run/Results run/RunSeal |
      replay:           run/Replay |
      study:            study/Study |
      study_result:     study/StudyJobs |
      plan:             plan/PlanSeal | plan/AssemblyParts plan/Breaches plan/Flags plan/PlanGrades trace/OverviewService
      plan_signature:   plan/PlanRows plan/PlanSeal | trace/OverviewService
      assembly:         plan/PlanRows plan/PlanSeal |
      assembly_part:    plan/AssemblyParts |
      leftover:         plan/PlanRows plan/PlanSeal |
      reservation:      stock/Stock stock/StockedPart | plan/AssemblyParts
      part_hold:        stock/Stock stock/StockedPart stock/HoldCheck | plan/AssemblyParts plan/PlanGrades
      grade_stock:      stock/GradeBalances |
      grade_reservation: stock/GradeBalances |
      grade_movement:   stock/GradeMovements |
      plan_grade:       plan/PlanGrades |
      build:            floor/Builds | plan/AssemblyParts plan/PlanRows
      stop:             floor/Stops |
      """;

  /** It fills every table of an empty database. */
  private static final String RESTORE = "backup/Restore";

  private static final Path SOURCE = Path.of("src/main/java/org/matchfit");

  @Test
  void everyTableHasAnOwner() throws IOException {
    assertThat(rules().map(rule -> rule[0]))
        .containsExactlyInAnyOrderElementsOf(
            // A table that is made anew is a copy only until it takes the old one's name.
            Pattern.compile("CREATE TABLE (\\w+)\\b(?<!_copy)")
                .matcher(String.join("", texts(Path.of("db")).values()))
                .results()
                .map(found -> found.group(1))
                .toList());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void onlyItsOwnerWritesATableAndOnlyTheListedJoinsReadIt(
      String table, String owning, String joining) throws IOException {
    Map<String, String> classes = texts(SOURCE);
    classes.remove(RESTORE);
    List<String> owners = List.of(owning.split(" "));

    assertThat(naming("(INTO|UPDATE|DELETE FROM) " + table + "\\b", classes)).isSubsetOf(owners);
    // A list, or a fragment, begins with the table and a short alias.
    String reading = "(FROM|JOIN) %1$s\\b|Listing\\(\"%1$s\\b|\"%1$s [a-z]\\b".formatted(table);
    assertThat(naming(reading, classes).filter(name -> !owners.contains(name)))
        .containsExactlyInAnyOrder(joining.isEmpty() ? new String[0] : joining.split(" "));
    assertThat(classes).containsKeys(owning.split(" "));
  }

  private static Stream<String[]> rules() {
    return OWNERS.lines().map(line -> line.split("\\s*[:|]\\s*", -1));
  }

  private static Stream<String> naming(String sql, Map<String, String> classes) {
    Pattern pattern = Pattern.compile(sql);
    return classes.keySet().stream().filter(name -> pattern.matcher(classes.get(name)).find());
  }

  /** By path without its ending, with strings that were split over lines joined again. */
  private static Map<String, String> texts(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name =
            folder.relativize(file).toString().replace('\\', '/').replaceFirst("\\.\\w+$", "");
        texts.put(name, Files.readString(file).replaceAll("\"\\s*\\+\\s*\"", ""));
      }
    }
    return texts;
  }
}
