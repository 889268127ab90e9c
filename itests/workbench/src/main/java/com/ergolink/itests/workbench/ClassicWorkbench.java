package com.ergolink.itests.workbench;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** A 3.x host that shows every view, and in its title what its own selection service tells it. */
public final class ClassicWorkbench implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        return PlatformUI.createAndRunWorkbench(PlatformUI.createDisplay(), new WorkbenchAdvisor() {
            @Override
            public String getInitialWindowPerspectiveId() {
                return "views";
            }

            @Override
            public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
                window.setInitialSize(new Point(1600, 900));
                return new WorkbenchWindowAdvisor(window);
            }

            @Override
            public void postStartup() {
                IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
                window.getSelectionService().addSelectionListener((part, selection) -> {
                    if (selection instanceof IStructuredSelection chosen) {
                        window.getShell().setText(String.valueOf(chosen.getFirstElement()));
                    }
                });
            }
        });
    }

    @Override
    public void stop() {}

    /** Its one perspective. */
    public static final class Views implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(false);
            add(layout, IPageLayout.LEFT, 0.25f, "Browser");
            add(layout, IPageLayout.LEFT, 0.5f, "Analysis", "Export");
            add(layout, IPageLayout.TOP, 0.5f, "StageTable", "Test");
            add(layout, IPageLayout.TOP, 0.5f, "TimeCourse", "Devices", "Chart", "Stop");
        }

        private static void add(IPageLayout layout, int side, float share, String... parts) {
            IFolderLayout folder = layout.createFolder(parts[0], side, share, layout.getEditorArea());
            for (String part : parts) {
                folder.addView("com.ergolink.rcp." + part + "Part");
            }
        }
    }
}
