/** A host application for Ergolink's e4 parts. Its window is laid out in Application.e4xmi. */
@NullMarked
package com.ergolink.example.workbench;

import org.jspecify.annotations.NullMarked;
