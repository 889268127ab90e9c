package com.ergolink.common.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Another program, such as a virus scanner or a spreadsheet, keeps a file open and lets nobody change it. */
public final class HeldFileException extends FileSystemException {
    private static final long serialVersionUID = 1L;

    public HeldFileException(Path file, IOException cause) {
        super(file.toString(), null, "another program holds it open, or you may not change it");
        initCause(cause);
    }
}
