package org.matchfit.web.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks the view action that fills a page's bean before anything reads it. If it refuses, the error
 * page is shown instead. NullAway treats it as an initialiser.
 */
@Target(ElementType.METHOD)
public @interface Opens {}
