/** Tables as spreadsheets save them. A bundle that uses this needs FastCSV. */
@NullMarked
package com.ergolink.common.table;

import org.jspecify.annotations.NullMarked;
