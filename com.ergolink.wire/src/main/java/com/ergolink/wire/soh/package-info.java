/** The SOH…ETB framing of coscom v2 and daum. Only {@link com.ergolink.wire.soh.Line} does I/O. */
@Version("1.1.0")
@NullMarked
package com.ergolink.wire.soh;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
