/**
 * The {@code *…*Z} framing of coscom v3 and v4. {@link com.ergolink.wire.star.Frame} and {@link
 * com.ergolink.wire.star.Decoder} do no I/O; {@link com.ergolink.wire.star.Line} pairs requests with replies on a link.
 */
@Version("1.1.0")
@NullMarked
package com.ergolink.wire.star;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
