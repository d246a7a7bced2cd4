/** Tests for chip bundles that need no framework: the contract of every chip, and a bench to drive one on. */
@Export
@Version("1.1.0")
@NullMarked
package org.segcom.chiptest;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
