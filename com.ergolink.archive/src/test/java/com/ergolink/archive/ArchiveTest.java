package com.ergolink.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.InUseException;
import com.ergolink.api.archive.Listing;
import com.ergolink.api.archive.NotInArchiveException;
import com.ergolink.api.archive.Page;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.Query;
import com.ergolink.api.record.Summary;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    Path root;

    private LabFolder lab;
    private Archive archive;

    @BeforeEach
    void recordThreeTests() throws IOException {
        lab = LabFolder.in(root.resolve("lab"));
        archive = lab.archive();
        lab.record("a", "2026-03-27", "S-1", "Step test", 900);
        lab.record("b", "2026-04-02", "S-10", "Bruce", 300);
        lab.record("c", "2026-05-11", "S-1", "ramp", 600);
    }

    @Test
    void searchesSortsAndPages() throws IOException {
        archive.subjects().save(LabFolder.person("S-10", "Jörg Müßig"));
        Files.createDirectories(lab.folder().resolve("workouts"));

        assertThat(lab.names(Query.ALL)).containsExactly("c", "b", "a");
        assertThat(lab.names(Query.ALL.ofSubject("S-1"))).containsExactly("c", "a");
        assertThat(lab.names(Query.ALL.matching(" STEP  s-1 "))).containsExactly("a");
        assertThat(lab.names(Query.ALL.matching(".*"))).isEmpty();
        for (String text : List.of("müßig bruce", "JORG", "muessig", "02.04.2026", "2026-04")) {
            assertThat(lab.names(Query.ALL.matching(text))).as(text).containsExactly("b");
        }
        assertThat(lab.names(Query.ALL.sortedBy(Query.Order.START, false))).containsExactly("a", "b", "c");
        assertThat(lab.names(Query.ALL.sortedBy(Query.Order.DURATION, true))).containsExactly("a", "c", "b");
        assertThat(lab.names(Query.ALL.sortedBy(Query.Order.WORKOUT, false))).containsExactly("b", "c", "a");
        assertThat(lab.names(Query.ALL.sortedBy(Query.Order.SUBJECT, true))).containsExactly("c", "a", "b");
        Page second = archive.search(Query.ALL.page(1, 1));
        assertThat(second.total()).isEqualTo(3);
        assertThat(second.recordings().get(0).toJson())
                .containsEntry("name", "b")
                .containsEntry("subject_name", "Jörg Müßig");
        assertThat(lab.names(Query.ALL.page(7, 1))).isEmpty();
    }

    @Test
    void seesWhatOthersDoToTheFolders() throws IOException {
        assertThat(lab.names(Query.ALL)).hasSize(3);
        lab.record("d", "2026-05-12", "S-2", "ramp", 60);
        Files.move(lab.folder().resolve("a"), root.resolve("elsewhere"));
        Files.createSymbolicLink(lab.folder().resolve("link"), root.resolve("elsewhere"));
        LabFolder.in(lab.folder()).archive().move("b", "S-2");
        Files.writeString(lab.folder().resolve("c/recording.json"), "{");

        assertThat(lab.names(Query.ALL)).containsExactlyInAnyOrder("b", "c", "d");
        assertThat(lab.names(Query.ALL.ofSubject("S-2"))).containsExactly("d", "b");
        assertThat(archive.recording("c").condition()).isEqualTo(Summary.Condition.DAMAGED);
        assertThatThrownBy(() -> archive.bin("link")).isInstanceOf(NotInArchiveException.class);
    }

    @Test
    void aFolderThatIsNotThereIsEmptyAndIsNotMade() throws IOException {
        LabFolder absent = LabFolder.in(root.resolve("absent"));
        assertThat(absent.names(Query.ALL)).isEmpty();
        assertThat(absent.archive().subjects().search("")).isEmpty();
        assertThat(absent.folder()).doesNotExist();
    }

    @Test
    void theBinGivesBackAllAndOverwritesNothing() throws IOException {
        String before = LabFolder.everythingIn(lab.folder().resolve("a"));
        assertThat(archive.bin("a")).isEqualTo("a");
        assertThat(lab.names(Query.ALL)).containsExactly("c", "b");
        lab.record("a", "2026-05-30", "S-2", "other", 1);
        assertThat(archive.bin("a")).isEqualTo("a_2");
        assertThat(lab.names(Query.ALL.inBin())).containsExactly("a_2", "a");
        lab.record("a", "2026-05-31", "S-3", "third", 1);

        assertThat(archive.restore("a")).isEqualTo("a_2");
        assertThat(LabFolder.everythingIn(lab.folder().resolve("a_2"))).isEqualTo(before);
        archive.purge("a_2");
        assertThat(lab.folder().resolve("_bin")).isEmptyDirectory();
        assertThat(lab.names(Query.ALL)).hasSize(4);
        assertThatThrownBy(() -> archive.purge("b")).hasMessage("there is no recording 'b' in the bin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "..", "../outside", "../lab/a", "a/", "_bin", "_bin/b", "_subjects", "a\0"})
    void aNameIsNeverAPath(String name) throws IOException {
        LabFolder.in(root).record("outside", "2026-01-01", "S-9", "x", 1);
        archive.bin("b");
        archive.subjects().save(Profile.of("S-1"));
        String before = LabFolder.everythingIn(root);

        assertThatThrownBy(() -> archive.bin(name)).isInstanceOf(NotInArchiveException.class);
        assertThatThrownBy(() -> archive.restore(name)).isInstanceOf(NotInArchiveException.class);
        assertThatThrownBy(() -> archive.purge(name)).isInstanceOf(NotInArchiveException.class);
        assertThatThrownBy(() -> archive.move(name, "S-1")).isInstanceOf(NotInArchiveException.class);
        assertThat(LabFolder.everythingIn(root)).isEqualTo(before);
    }

    @Test
    void aRecordingThatIsBeingWrittenStaysWhereItIs() throws IOException {
        try (FileChannel writer = lab.keepWriting("c")) {
            assertThat(archive.search(Query.ALL).recordings().get(0).condition())
                    .isEqualTo(Summary.Condition.RECORDING);
            assertThatThrownBy(() -> archive.bin("c")).isInstanceOf(InUseException.class);
            assertThatThrownBy(() -> archive.move("c", "S-10")).isInstanceOf(InUseException.class);
            assertThatThrownBy(() -> archive.subjects().erase("S-1")).isInstanceOf(InUseException.class);
            assertThat(lab.names(Query.ALL.ofSubject("S-1"))).containsExactly("c", "a");
        }
        assertThat(archive.search(Query.ALL).recordings().get(0).condition()).isEqualTo(Summary.Condition.UNFINISHED);
        assertThat(archive.bin("c")).isEqualTo("c");
    }

    @Test
    void aMovedTestTakesTheOtherSubjectsDataAndKeepsAllElse() throws IOException {
        archive.subjects().save(LabFolder.person("S-7", "Made Up"));
        Path events = lab.folder().resolve("a/events.jsonl");
        String recorded = Files.readString(events);
        Instant start = archive.recording("a").start();

        Listing moved = archive.move("a", "S-7");

        assertThat(moved.subject().toJson())
                .isEqualTo(Map.of("id", "S-7", "sex", "male", "age", 39, "height", 181.0, "weight", 77.5));
        assertThat(moved.start()).isEqualTo(start);
        assertThat(events).hasContent(recorded);
        assertThat(lab.folder().resolve("a/recording.json")).content().contains("[ 1.50 ]", ".412993");
        assertThat(lab.names(Query.ALL.ofSubject("S-1"))).containsExactly("c");
        assertThatThrownBy(() -> archive.move("a", "S-8")).hasMessage("there is no subject 'S-8'");
    }
}
