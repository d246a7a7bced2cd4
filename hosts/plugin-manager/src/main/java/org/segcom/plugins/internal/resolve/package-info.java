/** Works out which bundles a set of plug-ins needs. */
@NullMarked
package org.segcom.plugins.internal.resolve;

import org.jspecify.annotations.NullMarked;
