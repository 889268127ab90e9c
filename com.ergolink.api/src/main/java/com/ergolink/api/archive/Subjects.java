package com.ergolink.api.archive;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The subjects of an archive: those that were saved, and those that only a recording names. Ids are compared exactly.
 * To find a subject's tests, search with {@link Query#ofSubject}.
 */
@ProviderType
public interface Subjects {
    /** Those whose id and name hold every word of the text, whatever its case and accents; by name, or else by id. */
    List<SubjectListing> search(String text) throws IOException;

    Optional<SubjectListing> find(String id) throws IOException;

    /**
     * As {@link #save}, for a subject who is new.
     *
     * @throws InUseException if a subject of this id was saved before
     */
    SubjectListing add(Profile profile) throws IOException;

    /**
     * Saves a profile in place of that with the same id. Earlier tests keep the age, height and weight of their day.
     *
     * @throws RefusedException if the id or the name is blank, longer than 200 characters or more than one line, or
     *     the date of birth is in the future or more than 150 years ago
     */
    SubjectListing save(Profile profile) throws IOException;

    /**
     * Writes a ZIP file of the subject's profile and tests, less those in the bin, and leaves the stream open.
     * Unpacked, it is an archive. A refusal comes before the first byte.
     *
     * @param withName if false, the name and the date of birth are left out, the name is struck from notes and all
     *     other texts, and files that Ergolink did not record, such as reports, are left out
     * @throws NotInArchiveException if there is no such subject
     * @throws InUseException if one of the tests is being written
     */
    void export(String id, boolean withName, OutputStream out) throws IOException;

    /**
     * Deletes a subject for good: the profile, the folder of each test, also in the bin, and what tests that were
     * moved to someone else still say of this subject. If it is cut short, call it again.
     *
     * @return the number of tests that were deleted
     * @throws NotInArchiveException if nothing is known of this subject
     * @throws InUseException if one of the tests is being written; nothing is deleted then
     */
    int erase(String id) throws IOException;
}
