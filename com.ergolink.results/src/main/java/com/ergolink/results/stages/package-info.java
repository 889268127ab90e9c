/** What was measured in each step, and the stage table. */
@NullMarked
package com.ergolink.results.stages;

import org.jspecify.annotations.NullMarked;
