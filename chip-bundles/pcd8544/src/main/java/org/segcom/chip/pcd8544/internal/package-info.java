/** The Philips PCD8544 LCD controller. */
@NullMarked
package org.segcom.chip.pcd8544.internal;

import org.jspecify.annotations.NullMarked;
