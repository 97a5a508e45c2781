package org.matchfit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;

/**
 * Answers 403 before a body is read, so that the wrong role never hears 422 first, nor sends 50 MB
 * in vain. The services still check for themselves.
 */
@Provider
public class EarlyRoleCheck implements ContainerRequestFilter {

  @Context private ResourceInfo resource;
  @Inject private Caller caller;

  @Override
  public void filter(ContainerRequestContext request) {
    Requires requires = resource.getResourceMethod().getAnnotation(Requires.class);
    if (requires != null) {
      caller.require(requires.value());
    }
  }
}
