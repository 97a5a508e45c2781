package org.matchfit;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.account.Credentials;
import org.matchfit.account.Throttle;
import org.matchfit.audit.Changes;
import org.matchfit.job.JobQueue;
import org.matchfit.matching.model.Fit;
import org.matchfit.matching.model.Over;
import org.matchfit.matching.model.Specification;
import org.matchfit.matching.model.Term;
import org.matchfit.matching.model.UnitOfMeasure;
import org.matchfit.store.ChangeScope;
import org.matchfit.store.Sql;

/** Imports point one way: web and api, then the features, then plain Java. */
class ArchitectureTest {

  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  private static final DescribedPredicate<JavaClass> OURS = resideInAPackage("org.matchfit..");
  private static final DescribedPredicate<JavaClass> WEB = in("web");
  private static final DescribedPredicate<JavaClass> API = in("api");
  private static final DescribedPredicate<JavaClass> PLATFORM = in("platform");
  private static final DescribedPredicate<JavaClass> PLAIN =
      in("matching").or(in("lotfile")).or(in("export")).or(in("text"));
  private static final DescribedPredicate<JavaClass> INTERNAL = resideInAPackage("..internal..");
  private static final DescribedPredicate<JavaClass> FEATURE =
      OURS.and(not(WEB.or(API).or(PLATFORM).or(PLAIN)));

  @Test
  void plainJavaKnowsNeitherTheServerNorJakarta() {
    forbid(PLAIN, OURS.and(not(PLAIN)).or(resideInAnyPackage("jakarta..", "org.primefaces..")));
  }

  @Test
  void nothingDependsOnThePagesOrThePlatform() {
    forbid(not(WEB), WEB);
    forbid(not(PLATFORM), PLATFORM);
  }

  @Test
  void onlyThePlatformDependsOnTheApi() {
    forbid(not(API.or(PLATFORM)), API);
  }

  @Test
  void featuresKnowNeitherFacesNorRest() {
    forbid(FEATURE, resideInAnyPackage("jakarta.faces..", "jakarta.ws.rs..", "org.primefaces.."));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.matchfit.(*)..").should().beFreeOfCycles().check(MAIN);
    slices().matching("org.matchfit.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void everyServiceIsAStatelessEjbThatChecksRoles() {
    classes()
        .that(simpleNameEndingWith("Service"))
        .should()
        .beAnnotatedWith(Stateless.class)
        .andShould()
        .beAnnotatedWith(Requires.class)
        .check(MAIN);
  }

  /** Any other bean would be a way round the role checks. */
  @Test
  void pagesAndResourcesReachTheFeaturesOnlyThroughServices() {
    List<JavaClass> injected =
        MAIN.that(WEB.or(API)).stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(
                member -> member.isAnnotatedWith(Inject.class) || member.isAnnotatedWith(EJB.class))
            .map(JavaMember::getAllInvolvedRawTypes)
            .flatMap(types -> types.stream().filter(FEATURE))
            .distinct()
            .toList();

    assertThat(injected)
        .isNotEmpty()
        .allMatch(
            simpleNameEndingWith("Service").or(belongToAnyOf(Caller.class, Credentials.class)));
    forbid(WEB.or(API), belongToAnyOf(EntityManager.class, DataSource.class));
  }

  /** On Payara it does not enlist plain SQL, so half a change could be kept. */
  @Test
  void transactionsComeOnlyFromEjbs() {
    forbid(OURS, belongToAnyOf(Transactional.class));
  }

  /** Java would take the system's folder, not the one that the launcher put in its place. */
  @Test
  void temporaryFilesNameTheirFolder() {
    noClasses()
        .should()
        .callMethod(
            Files.class, "createTempFile", String.class, String.class, FileAttribute[].class)
        .orShould()
        .callMethod(Files.class, "createTempDirectory", String.class, FileAttribute[].class)
        .orShould()
        .callMethod(File.class, "createTempFile", String.class, String.class)
        .check(MAIN);
  }

  @Test
  void thePlanCheckerSharesOnlyTheSpecificationWithTheSolvers() {
    forbid(
        in("plan.check"),
        in("matching")
            .and(
                not(
                    belongToAnyOf(
                        Specification.class,
                        Fit.class,
                        Term.class,
                        Over.class,
                        UnitOfMeasure.class)))
            .or(in("run")));
    for (String method :
        List.of(
            "slots",
            "slotOf",
            "positionsOf",
            "fitColumns",
            "characteristicAt",
            "matchingLower",
            "matchingUpper")) {
      noClasses().that(in("plan.check")).should().callMethodWhere(target(name(method))).check(MAIN);
    }
  }

  @Test
  void internalPackagesServeOnlyTheirOwnFeature() {
    for (String feature : List.of("matching", "lotfile", "export", "text")) {
      forbid(not(in(feature)), in(feature).and(INTERNAL));
    }
  }

  /** What is public outside {@code internal} must be kept for good, so none gets there unawares. */
  @Test
  void plainJavaOffersOnlyTheListedClasses() throws IOException {
    Set<String> listed = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/releases"))) {
      for (Path list : files.filter(file -> file.endsWith("java-api.txt")).toList()) {
        Files.readAllLines(list).forEach(line -> listed.add(line.split(" ", 2)[0]));
      }
    }

    assertThat(
            MAIN.that(PLAIN.and(not(INTERNAL))).stream()
                .filter(ArchitectureTest::isVisible)
                .map(JavaClass::getName))
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void aPackageHasAtMostThirtyClasses() {
    assertThat(topLevelCounts(JavaClass::getPackageName))
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(30));
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(topLevelCounts(JavaClass::getSimpleName))
        .allSatisfy((name, count) -> assertThat(count).as(name).isOne());
  }

  @Test
  void onlyChangesOpensAChange() {
    noClasses()
        .that(not(belongToAnyOf(Changes.class)))
        .should()
        .callMethod(ChangeScope.class, "open")
        .check(MAIN);
    noClasses()
        .that(not(belongToAnyOf(Sql.class, JobQueue.class, Throttle.class)))
        .should()
        .callMethod(Sql.class, "updateUnaudited", String.class, Object[].class)
        .check(MAIN);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allMatch(own -> own.isAnnotatedWith(NullMarked.class));
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static Map<String, Long> topLevelCounts(Function<JavaClass, String> key) {
    return MAIN.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
        .collect(Collectors.groupingBy(key, Collectors.counting()));
  }

  private static DescribedPredicate<JavaClass> in(String name) {
    return resideInAPackage("org.matchfit." + name + "..");
  }

  private static void forbid(
      DescribedPredicate<? super JavaClass> from, DescribedPredicate<? super JavaClass> to) {
    noClasses().that(from).should().dependOnClassesThat(to).check(MAIN);
  }
}
