/** Starts Ergolink on Apache Felix: as a command, or inside a plain Java program through {@link com.ergolink.launcher.Ergolink}. */
@NullMarked
package com.ergolink.launcher;

import org.jspecify.annotations.NullMarked;
