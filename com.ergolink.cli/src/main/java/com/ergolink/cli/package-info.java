/** The command line. */
@NullMarked
package com.ergolink.cli;

import org.jspecify.annotations.NullMarked;
