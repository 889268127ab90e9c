/** The safety rules, with no I/O. Events go into the {@link com.ergolink.lab.safety.Interlock}, and permitted actions come out. */
@NullMarked
package com.ergolink.lab.safety;

import org.jspecify.annotations.NullMarked;
