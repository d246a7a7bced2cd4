/** The fixture that the tests of every transport bundle compile in. */
package org.segcom.transport.testing;
