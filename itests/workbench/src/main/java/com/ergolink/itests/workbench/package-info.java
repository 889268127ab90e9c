/** A bundle that the test adds to the example application. */
@NullMarked
package com.ergolink.itests.workbench;

import org.jspecify.annotations.NullMarked;
