/** What the OLED controllers of Solomon Systech and Sino Wealth have in common. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.chipkit.oled;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
