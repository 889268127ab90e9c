/** What the text protocols share beside their framings: numbers on the wire, and in an operation's arguments. */
@Version("1.1.0")
@NullMarked
package com.ergolink.wire;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
