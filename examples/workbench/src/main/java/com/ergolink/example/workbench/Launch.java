package com.ergolink.example.workbench;

import org.eclipse.core.runtime.adaptor.EclipseStarter;

/** Stands in for a product's launcher. Equinox's own main class would leave the lab running once the window is closed. */
public final class Launch {
    private Launch() {}

    public static void main(String[] arguments) throws Exception {
        EclipseStarter.run(arguments, null);
    }
}
