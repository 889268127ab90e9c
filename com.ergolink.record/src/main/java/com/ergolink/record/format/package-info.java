/** What the writer, the reader and the exports share: format 1's manifest, numbers, texts and lock. */
@NullMarked
package com.ergolink.record.format;

import org.jspecify.annotations.NullMarked;
