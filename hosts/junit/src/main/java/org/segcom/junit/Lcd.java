package org.segcom.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.segcom.api.panel.Mirror;

/**
 * Gives a {@link Display} to a parameter, or to an instance field before each test. Each is a new module, powered and
 * reset, and is closed when its test ends.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD})
@ExtendWith(LcdExtension.class)
public @interface Lcd {
    /** Returns the id of an installed module, or the path of a module file. */
    String value();

    /** Returns the bus, which {@link Display#pins} needs. */
    String bus() default "";

    /** Returns a pin map as {@code --map} takes it, such as {@code ADDRESS=3D} for one of two displays. */
    String map() default "";

    /** Returns how the glass is flipped. */
    Mirror mirror() default Mirror.NONE;

    /** Returns the logic supply in volts, or 0 for the chip's typical one. */
    double vdd() default 0;
}
