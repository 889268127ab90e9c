/** Turns a recording into other formats, in a few passes over it and without holding its samples. */
@NullMarked
package com.ergolink.record.export;

import org.jspecify.annotations.NullMarked;
