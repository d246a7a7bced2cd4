package org.segcom.api.session;

import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Place;
import org.segcom.api.panel.Screen;

/** The glass at a moment that the firmware has marked with a name. */
@ProviderType
public record Screenshot(String name, Place place, Screen screen) {}
