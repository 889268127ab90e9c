/** Installs the bundles of a watched folder, and replaces them while the lab runs. Standard OSGi API only. */
@NullMarked
package com.ergolink.loader;

import org.jspecify.annotations.NullMarked;
