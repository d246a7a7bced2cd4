/** Finds and fetches what a user names. */
@NullMarked
package org.segcom.plugins.internal.source;

import org.jspecify.annotations.NullMarked;
