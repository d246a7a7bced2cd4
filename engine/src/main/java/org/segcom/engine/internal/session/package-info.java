/** The services that hosts use, and the feeders that bring their traffic onto a session's clock. */
@NullMarked
package org.segcom.engine.internal.session;

import org.jspecify.annotations.NullMarked;
