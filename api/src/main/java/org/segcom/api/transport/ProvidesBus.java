package org.segcom.api.transport;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * States the id of a {@link Transport} component where it can be read without starting it: in the service property
 * {@code segcom.bus}, and in a capability of the bundle's manifest. A run starts such a bundle only if its chip has a
 * profile for that bus. So an adapter, which gives chips a bus that they do not know of, sets only the property.
 */
@ComponentPropertyType
@Capability(namespace = ProvidesBus.NAMESPACE, name = "${#bus}")
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ProvidesBus {
    /** The namespace of the capability. */
    String NAMESPACE = "segcom.bus";

    /** What Declarative Services puts before the name of the property. */
    String PREFIX_ = "segcom.";

    /** The {@linkplain Transport#id() id of the bus}. */
    String bus();
}
