/** Finds, files and deletes the recordings in a folder, and keeps their subjects. */
@NullMarked
package com.ergolink.archive;

import org.jspecify.annotations.NullMarked;
