/** The dashboard and the HTTP API. */
@NullMarked
package com.ergolink.web;

import org.jspecify.annotations.NullMarked;
