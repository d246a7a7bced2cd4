/** The web server, its same-origin filter, and what every route needs. */
@NullMarked
package org.segcom.workbench.internal.http;

import org.jspecify.annotations.NullMarked;
