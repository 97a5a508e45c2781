package org.matchfit.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Serves the resources under {@code /api}. */
@ApplicationPath("/api")
public class Api extends Application {

  /** Only these are served, and all of these are described at {@code /openapi}. */
  public static final List<Class<?>> RESOURCES =
      List.of(
          AuditResource.class,
          BackupResource.class,
          GradeResource.class,
          LotResource.class,
          OverviewResource.class,
          PartResource.class,
          PlanResource.class,
          ReplayResource.class,
          RunResource.class,
          SpecResource.class,
          StationResource.class,
          StudyResource.class,
          TokenResource.class,
          UserResource.class);

  @Override
  public Set<Class<?>> getClasses() {
    Set<Class<?>> classes = new HashSet<>(RESOURCES);
    classes.addAll(
        List.of(JsonBodies.class, Problems.class, EarlyRoleCheck.class, SpooledDownloads.class));
    return classes;
  }

  @Override
  public Map<String, Object> getProperties() {
    return Map.of("jersey.config.server.wadl.disableWadl", true);
  }
}
