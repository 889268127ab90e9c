/** Finds the format that an export asks for. Each format is a whiteboard service, our own included. */
@NullMarked
package com.ergolink.export;

import org.jspecify.annotations.NullMarked;
