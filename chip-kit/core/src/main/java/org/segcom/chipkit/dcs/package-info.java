/**
 * Colour TFT controllers with the MIPI Display Command Set. A chip extends {@link org.segcom.chipkit.dcs.DcsChip} and
 * its model {@link org.segcom.chipkit.dcs.DcsModel}; both add only the maker's own commands and figures.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.segcom.chipkit.dcs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
