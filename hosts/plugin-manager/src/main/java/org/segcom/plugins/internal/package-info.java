/** Plans a change to the user's plug-ins, tries it, and makes it. */
@NullMarked
package org.segcom.plugins.internal;

import org.jspecify.annotations.NullMarked;
