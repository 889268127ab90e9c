package com.ergolink.rcp.selection;

import java.nio.file.Path;

/**
 * A subject. The {@link com.ergolink.api.archive.Archives} service has their profile and their tests.
 *
 * @param archive the folder of recordings that they belong to
 */
public record SelectedSubject(Path archive, String id) {}
