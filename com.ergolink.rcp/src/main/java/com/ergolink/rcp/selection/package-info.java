/**
 * What Ergolink's parts put into Eclipse's selection service. They also follow a {@link
 * com.ergolink.rcp.selection.SelectedRecording} that a host's part selects, alone or as the first element of a
 * structured selection.
 */
@Export
@Version("1.0.0")
@NullMarked
package com.ergolink.rcp.selection;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
