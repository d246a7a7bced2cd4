/** The plug-ins that are installed, and safe calls into them. */
@NullMarked
package org.segcom.engine.internal.plugin;

import org.jspecify.annotations.NullMarked;
