/** The routes of the API, by subject. The resource openapi.json describes each. */
@NullMarked
package com.ergolink.web.routes;

import org.jspecify.annotations.NullMarked;
