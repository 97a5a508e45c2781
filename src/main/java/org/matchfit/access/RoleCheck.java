package org.matchfit.access;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import java.lang.reflect.Method;

/** Enforces {@link Requires}. */
@Requires
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class RoleCheck implements Serializable {

  @Inject private Caller caller;

  @AroundInvoke
  Object check(InvocationContext call) throws Exception {
    Method method = call.getMethod();
    Requires own = method.getAnnotation(Requires.class);
    caller.require(
        (own != null ? own : method.getDeclaringClass().getAnnotation(Requires.class)).value());
    return call.proceed();
  }
}
