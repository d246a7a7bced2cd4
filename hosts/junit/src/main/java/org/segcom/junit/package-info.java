/**
 * Screenshot and rule tests for JUnit 5: ask for a {@link org.segcom.junit.Display} with {@link org.segcom.junit.Lcd}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.junit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
