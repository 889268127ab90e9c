package com.ergolink.rcp;

import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Archives;
import com.ergolink.rcp.widget.Background;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.jspecify.annotations.Nullable;

/** The folder of recordings that an application's parts work in. It is kept with the workbench's state. */
final class ArchiveFolder {
    /** Names the folder to begin with: as a system property, or in the application's persisted state. */
    private static final String KEY = "ergolink.recordings";

    private final Map<String, String> remembered;
    private volatile Path path;
    private @Nullable Archives opener;
    private @Nullable Archive open;

    private ArchiveFolder(Map<String, String> remembered) {
        this.remembered = remembered;
        path = Path.of(remembered.getOrDefault(KEY, System.getProperty(KEY, "recordings")))
                .toAbsolutePath()
                .normalize();
    }

    static ArchiveFolder in(IEclipseContext part) {
        MApplication application = part.get(MApplication.class);
        if (application.getContext().get(ArchiveFolder.class) == null) {
            application.getContext().set(ArchiveFolder.class, new ArchiveFolder(application.getPersistedState()));
        }
        return application.getContext().get(ArchiveFolder.class);
    }

    Path path() {
        return path;
    }

    void change(Path folder) {
        path = folder;
        remembered.put(KEY, folder.toString());
    }

    /** It is kept from call to call, and so is its index. */
    synchronized Archive archive(@Nullable Archives archives) {
        if (open == null || !open.folder().equals(path) || !Objects.equals(opener, archives)) {
            open = Background.installed(archives, "com.ergolink.archive").open(path);
            opener = archives;
        }
        return open;
    }
}
