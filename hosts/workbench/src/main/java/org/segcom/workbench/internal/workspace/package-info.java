/** What the workbench keeps for its users: captures, sessions and work in progress. */
@NullMarked
package org.segcom.workbench.internal.workspace;

import org.jspecify.annotations.NullMarked;
