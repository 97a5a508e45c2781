package org.matchfit.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What {@code /openapi} says of a route, beyond what its method's signature shows. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Route {

  String summary();

  /** Its query parameters. A list also takes offset and limit, and refuses any other. */
  String[] query() default {};

  /** Whether a list takes {@code sort}; false for one whose order is fixed. */
  boolean sorts() default true;

  /** The body of its 201 answer. */
  Class<?> creates() default void.class;
}
