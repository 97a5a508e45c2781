package org.matchfit.testing;

import org.jboss.arquillian.container.test.api.RunAsClient;

/** The base of tests that reach the shared server from outside, over HTTP. */
@RunAsClient
public abstract class ClientCase extends ServerCase {}
