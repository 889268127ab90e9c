/** Files that stay whole whenever the process dies, and their faults in words. */
@NullMarked
package com.ergolink.common.file;

import org.jspecify.annotations.NullMarked;
