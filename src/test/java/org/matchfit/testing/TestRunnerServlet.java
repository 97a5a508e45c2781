package org.matchfit.testing;

import jakarta.servlet.annotation.WebServlet;
import org.jboss.arquillian.protocol.servlet5.ServletMethodExecutor;
import org.jboss.arquillian.protocol.servlet5.runner.ServletTestRunner;

/** Arquillian cannot sign in, so the test WAR has its runner among the public addresses. */
@WebServlet(TestRunnerServlet.FOLDER + ServletMethodExecutor.ARQUILLIAN_SERVLET_MAPPING)
public class TestRunnerServlet extends ServletTestRunner {

  public static final String FOLDER = "/jakarta.faces.resource";
}
