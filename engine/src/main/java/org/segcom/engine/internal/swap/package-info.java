/** Hot swap: chooses the plug-ins for a session, and keeps it running on them as bundles come, go and fail. */
@NullMarked
package org.segcom.engine.internal.swap;

import org.jspecify.annotations.NullMarked;
