package com.ergolink.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.InUseException;
import com.ergolink.api.archive.NotInArchiveException;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.Query;
import com.ergolink.api.archive.SubjectListing;
import com.ergolink.api.archive.Subjects;
import com.ergolink.record.FolderStore;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubjectsTest {
    @TempDir
    Path root;

    private LabFolder lab;
    private Subjects subjects;

    @BeforeEach
    void open() {
        lab = LabFolder.in(root.resolve("lab"));
        subjects = lab.archive().subjects();
    }

    @Test
    void thoseOfOldRecordingsAppearByTheirIdAndCanBeGivenAName() throws IOException {
        Path test = lab.record("a", "2024-03-27", "s-01", "ramp", 60);

        SubjectListing old = subjects.search("").get(0);
        assertThat(old.toJson())
                .containsEntry("id", "s-01")
                .containsEntry("name", null)
                .containsEntry("saved", false)
                .containsEntry("weight", 62.25)
                .containsEntry("age", 33)
                .containsEntry("ceiling", 185)
                .containsEntry("tests", 1);
        assertThat(new FolderProfiles().find(test, "s-01")).isEmpty();

        Profile named = LabFolder.person("s-01", "Made Up");
        assertThat(subjects.add(named).ceiling()).as("a day before 40").hasValue(181);
        assertThat(new FolderProfiles().find(test, "s-01")).contains(named);
        assertThat(subjects.search("up")).hasSize(1);
        assertThat(subjects.search("down")).isEmpty();
        assertThatThrownBy(() -> subjects.add(Profile.of("s-01"))).isInstanceOf(InUseException.class);
        assertThat(lab.archive().recording("a").subject().weight()).hasValue(62.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../up", "/etc/x", "<b>\"O'Neil\" & co</b>", "=1+1", "CON", "a\\b", "..", "张 伟 🚴"})
    void anyIdAndNameStayText(String text) throws IOException {
        Profile profile = LabFolder.person(text, text);
        subjects.save(profile);
        lab.record("a", "2026-01-01", text, "ramp", 1);

        assertThat(LabFolder.in(lab.folder()).archive().subjects().search(text))
                .extracting(SubjectListing::profile)
                .containsExactly(profile);
        assertThat(root.toFile().list()).containsExactly("lab");
        assertThat(unpack(text, true).archive().subjects().find(text).map(SubjectListing::profile))
                .contains(profile);
        assertThat(subjects.erase(text)).isOne();
        assertThat(LabFolder.everythingIn(lab.folder())).isEqualToIgnoringWhitespace("_subjects");
    }

    @Test
    void idsThatDifferInCaseAreTwoSubjects() throws IOException {
        subjects.add(Profile.of("s-1"));
        subjects.add(Profile.of("S-1"));
        assertThat(subjects.search("")).hasSize(2);
    }

    @Test
    void refusesWhatNoPersonHas() {
        for (String id : List.of(" ", "two\nlines", "x".repeat(201), "\uD800")) {
            assertThatThrownBy(() -> subjects.save(Profile.of(id)))
                    .hasMessage("the subject's id must be one line of 1 to 200 characters");
        }
        Profile unborn = new Profile(
                "S-1",
                Optional.empty(),
                Optional.of(LocalDate.of(2026, 6, 2)),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        assertThatThrownBy(() -> subjects.save(unborn)).hasMessageStartingWith("the date of birth is 2026-06-02");
        assertThat(lab.folder()).doesNotExist();
    }

    @Test
    void aDamagedProfileIsNamedAndHidesNoTest() throws IOException {
        lab.record("a", "2026-01-01", "S-1", "ramp", 1);
        subjects.save(LabFolder.person("S-1", "Made Up"));
        Path file = lab.folder().resolve("_subjects").resolve(ProfileFolder.fileName("S-1"));
        Files.writeString(file, Files.readString(file).replace("1986", "last year"));

        assertThat(subjects.search("").get(0).problem())
                .contains(file + " is damaged: restore it, or save the subject again");
        assertThat(lab.names(Query.ALL)).containsExactly("a");
        assertThat(subjects.save(Profile.of("S-1")).problem()).isEmpty();
    }

    @Test
    void anExportWithoutTheNameHasItNowhere() throws IOException {
        subjects.save(LabFolder.person("joerg-3", "Jörg Power-Li"));
        lab.record("other", "2026-01-01", "S-2", "ramp", 1);
        Path test = lab.record("JPL March", "2026-03-27", "joerg-3", "JÖRGs ramp for Mr Li", 60);
        Files.writeString(test.resolve("report.html"), "Jörg Power-Li, born 1986-06-02");
        Files.writeString(
                test.resolve("entries.jsonl"),
                "{\"field\":\"note\",\"value\":\"J\\u00f6rg at his limit\",\"t\":1.250}\n{\"value\":\"Jorg is diz");

        LabFolder unnamed = unpack("joerg-3", false);

        assertThat(LabFolder.everythingIn(unnamed.folder()))
                .doesNotContainIgnoringCase("jörg", "joerg", "jorg", "u00f6", "Power-Li", "Mr Li", "JPL", "1986", "S-2")
                .contains("xxx at his limit\",\"t\":1.250");
        assertThat(unnamed.names(Query.ALL.ofSubject("xxx-3"))).containsExactly("test-1");
        List<Message> read = new ArrayList<>();
        new FolderStore().open(unnamed.folder().resolve("test-1")).read(read::add);
        assertThat(read)
                .anyMatch(message ->
                        message instanceof Sample sample && sample.values().get("power") == 100);

        LabFolder named = unpack("joerg-3", true);
        assertThat(named.folder().resolve("JPL March/report.html")).exists();
        assertThat(named.folder().resolve("JPL March/entries.jsonl"))
                .hasSameBinaryContentAs(test.resolve("entries.jsonl"));
    }

    @Test
    void anExportTellsNothingOfTheSubjectThatATestWasMovedFrom() throws IOException {
        Path test = lab.record("a", "2026-01-01", "wrong-one", "ramp", 1);
        Files.copy(test.resolve("recording.json"), test.resolve("recording.newer.json"));
        subjects.save(LabFolder.person("S-1", "Made Up"));
        lab.archive().move("a", "S-1");
        assertThat(LabFolder.everythingIn(unpack("S-1", true).folder())).doesNotContain("wrong-one", "62.25");
        assertThat(unpack("S-1", false).folder().resolve("test-1/recording.newer.json"))
                .exists();
    }

    @Test
    void erasingLeavesNoTraceAndTouchesNobodyElse() throws IOException {
        subjects.save(LabFolder.person("gone-1", "Erased Person"));
        subjects.save(LabFolder.person("S-2", "Made Up"));
        Files.writeString(lab.folder().resolve("_subjects/.killed.part"), "Erased Person");
        for (String name : List.of("kept", "binned", "moved", "damaged")) {
            lab.record(name, "2026-01-01", "gone-1", "ramp", 1);
        }
        Path precious = Files.writeString(root.resolve("precious"), "not in the archive");
        Files.createSymbolicLink(lab.folder().resolve("kept/link"), root);
        Files.writeString(lab.folder().resolve("damaged/recording.json"), "]", StandardOpenOption.APPEND);
        lab.archive().bin("binned");
        lab.archive().move("moved", "S-2");

        assertThat(subjects.erase("gone-1")).isEqualTo(3);

        assertThat(LabFolder.everythingIn(lab.folder())).doesNotContain("gone-1", "Erased", "62.25");
        assertThat(lab.names(Query.ALL.matching("made up"))).containsExactly("moved");
        List<Message> read = new ArrayList<>();
        new FolderStore().open(lab.folder().resolve("moved")).read(read::add);
        assertThat(read).hasSize(2);
        assertThat(precious).exists();
        assertThatThrownBy(() -> subjects.erase("gone-1")).isInstanceOf(NotInArchiveException.class);
    }

    @Test
    void erasingNeverTakesARecordingWithinARecording() throws IOException {
        lab.record("a", "2026-01-01", "S-1", "ramp", 1);
        Path inner = lab.record("a/inner", "2026-01-01", "S-2", "ramp", 1);
        assertThatThrownBy(() -> subjects.erase("S-1")).hasMessageStartingWith(inner + " is another recording");
        assertThat(lab.folder().resolve("a/bike-1.csv")).exists();
    }

    @Test
    @Timeout(60)
    void aKilledProcessLosesNothingThatItConfirmed() throws IOException, InterruptedException {
        lab.record("a", "2026-01-01", "S-0", "ramp", 1);
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        lab.folder().toString())
                .start();
        int confirmed = 0;
        try (BufferedReader lines = saver.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                confirmed = Integer.parseInt(line);
                if (confirmed == 20) {
                    saver.toHandle().destroyForcibly();
                }
            }
        }
        saver.waitFor();

        assertThat(confirmed).isGreaterThanOrEqualTo(20);
        assertThat(subjects.search("made up")).hasSizeBetween(confirmed, confirmed + 1);
        assertThat(lab.archive().recording("a").subject().id().orElseThrow())
                .isIn("S-" + confirmed, "S-" + (confirmed + 1));
    }

    /** Saves and moves until it is killed. */
    static final class Saver {
        public static void main(String[] arguments) throws IOException {
            Archive archive = LabFolder.in(Path.of(arguments[0])).archive();
            for (int number = 1; number < 100_000; number++) {
                archive.subjects().add(LabFolder.person("S-" + number, "Made Up"));
                archive.move("a", "S-" + number);
                System.out.println(number);
            }
        }
    }

    private LabFolder unpack(String id, boolean withName) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        subjects.export(id, withName, bytes);
        Path folder = Files.createTempDirectory(root, "export");
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName()).normalize();
                assertThat(file).startsWithRaw(folder);
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return LabFolder.in(folder);
    }
}
