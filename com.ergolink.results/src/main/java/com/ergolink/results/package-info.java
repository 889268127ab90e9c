/** A test's results: the service, the analyses that it asks, and the JSON. */
@NullMarked
package com.ergolink.results;

import org.jspecify.annotations.NullMarked;
