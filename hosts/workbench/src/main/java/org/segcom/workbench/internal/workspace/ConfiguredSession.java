package org.segcom.workbench.internal.workspace;

import org.segcom.api.session.Session;

/** A session, and its options as the browser knows them. */
public record ConfiguredSession(OptionsJson options, Session session) {}
