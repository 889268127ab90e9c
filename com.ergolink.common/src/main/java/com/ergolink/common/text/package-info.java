/** Text, numbers, times and speeds as people write and read them. */
@NullMarked
package com.ergolink.common.text;

import org.jspecify.annotations.NullMarked;
