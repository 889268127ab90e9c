/**
 * The test kit's door to the transport: the real port logic, with no thread and on the caller's clock. This package
 * and {@code com.ergolink.serial.trace} are all that the kit may use of this bundle.
 */
@NullMarked
package com.ergolink.serial.stepped;

import org.jspecify.annotations.NullMarked;
