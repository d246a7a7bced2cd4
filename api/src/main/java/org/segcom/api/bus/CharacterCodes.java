package org.segcom.api.bus;

/** The data is text, which leaves the upper data lines low. A session fills this in from the module's glass. */
public record CharacterCodes() implements BusProfile.Option {}
