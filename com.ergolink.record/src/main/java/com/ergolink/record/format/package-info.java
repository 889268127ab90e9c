/** What the writer and the reader share: format 1's manifest. */
@NullMarked
package com.ergolink.record.format;

import org.jspecify.annotations.NullMarked;
