package org.matchfit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.matchfit.access.Caller;
import org.matchfit.access.Identity;
import org.matchfit.access.Role;
import org.matchfit.testing.ServerCase;
import org.matchfit.text.Refusal;

/** The services refuse for themselves, so a page can allow no more than the API. */
class ServiceRolesIT extends ServerCase {

  /** A method's line replaces its service's. */
  private static final String ROLES =
      """
      AccountService: admin
      AccountService.changeOwnPassword: any
      AccountService.own: any
      ApprovalService: supervisor
      ApprovalService.isOwn: any
      ApprovalService.submit: quality
      AuditService: supervisor auditor admin
      BackupService: admin
      BreachService: any
      BreachService.preview: quality
      EvidenceService: supervisor auditor admin
      ExportService: any
      GradeService: any
      GradeService.count: quality supervisor
      GradeService.receive: quality supervisor
      HoldService: quality supervisor
      LotPreviewService: quality
      LotService: any
      LotService.upload: quality
      OverviewService: any
      PlanService: any
      PlanService.create: quality
      ReplayService: supervisor auditor admin
      RunService: any
      RunService.cancel: quality
      RunService.start: quality
      SpecService: any
      SpecService.check: quality
      SpecService.create: quality
      StationService: quality supervisor
      StationService.build: any
      StationService.builds: any
      StationService.stops: supervisor auditor admin
      StockService: any
      StudyService: any
      StudyService.cancel: quality
      StudyService.start: quality
      TokenService: any
      TraceService: any
      """;

  @Inject private BeanManager beans;
  @Inject private Caller caller;

  @Test
  void everyMethodRefusesSomeoneNotSignedIn() {
    for (Method method : methods()) {
      assertThat(refusal(method)).as(method.toString()).contains(Refusal.Kind.NOT_SIGNED_IN);
    }
  }

  @Test
  void everyMethodRefusesTheRolesThatTheTableLeavesOut() {
    Map<String, String> table = new HashMap<>();
    ROLES.lines().map(line -> line.split(": ", 2)).forEach(line -> table.put(line[0], line[1]));
    for (Method method : methods()) {
      String service = method.getDeclaringClass().getSimpleName();
      assertThat(table).containsKey(service);
      String allowed = table.getOrDefault(service + "." + method.getName(), table.get(service));
      for (Role role : Role.values()) {
        if (!allowed.equals("any") && !allowed.contains(role.id())) {
          caller.admit(new Identity(0, "someone", "Someone", Set.of(role), 0));
          assertThat(refusal(method)).as("%s as %s", method, role).contains(Refusal.Kind.FORBIDDEN);
        }
      }
    }
  }

  private List<Method> methods() {
    List<Method> methods =
        beans.getBeans(Object.class).stream()
            .map(Bean::getBeanClass)
            .filter(type -> type.getName().matches("org\\.matchfit\\..*Service"))
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(
                m -> Modifier.isPublic(m.getModifiers()) && !Modifier.isStatic(m.getModifiers()))
            .toList();
    assertThat(methods).hasSizeGreaterThan(50);
    return methods;
  }

  /** Calls with zeros and nulls, which a refusal never gets as far as reading. */
  private Optional<Refusal.Kind> refusal(Method method) {
    Object service = beans.createInstance().select(method.getDeclaringClass()).get();
    Object[] arguments =
        Arrays.stream(method.getParameterTypes())
            .map(type -> Array.get(Array.newInstance(type, 1), 0))
            .toArray();
    return Optional.ofNullable(catchThrowable(() -> method.invoke(service, arguments)))
        .flatMap(Refusal::behind)
        .map(Refusal::kind);
  }
}
