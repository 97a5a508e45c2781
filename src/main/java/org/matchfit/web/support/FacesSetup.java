package org.matchfit.web.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.annotation.FacesConfig;

/** Switches on the Faces features that need CDI. */
@FacesConfig
@ApplicationScoped
public class FacesSetup {}
