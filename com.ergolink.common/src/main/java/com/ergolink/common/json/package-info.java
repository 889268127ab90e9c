/** JSON as maps and lists. A bundle that uses this needs Jackson jr. */
@NullMarked
package com.ergolink.common.json;

import org.jspecify.annotations.NullMarked;
