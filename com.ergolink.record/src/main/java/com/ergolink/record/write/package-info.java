/** Writes a recording as the test runs. */
@NullMarked
package com.ergolink.record.write;

import org.jspecify.annotations.NullMarked;
