package org.segcom.api.controller;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * States the ids of a {@link Chip} component where they can be read without starting it: in the service properties
 * {@code segcom.chip} and {@code segcom.modules}, and in a capability of the bundle's manifest. A run starts such a
 * bundle only if it needs one of them.
 */
@ComponentPropertyType
@Capability(namespace = ProvidesChip.NAMESPACE, name = "${#chip}")
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ProvidesChip {
    /** The namespace of the capability. */
    String NAMESPACE = "segcom.chip";

    /** What Declarative Services puts before the names of the properties. */
    String PREFIX_ = "segcom.";

    /** The {@linkplain ChipInfo#id() chip's id}. */
    String chip();

    /** The ids of its {@linkplain Chip#modules() modules}. */
    @Attribute
    String[] modules();
}
