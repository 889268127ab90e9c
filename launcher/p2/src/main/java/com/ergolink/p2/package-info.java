/** A tool for builds: it publishes p2 repositories, and installs from them. */
@NullMarked
package com.ergolink.p2;

import org.jspecify.annotations.NullMarked;
