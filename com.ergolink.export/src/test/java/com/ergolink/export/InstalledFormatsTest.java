package com.ergolink.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.ExportFormat;
import com.ergolink.record.FolderStore;
import com.ergolink.results.RecordedResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledFormatsTest {
    @TempDir
    Path scratch;

    @Test
    void aVendorsFormatGetsTheResults() throws IOException {
        ExportFormat stages = new ExportFormat() {
            @Override
            public String name() {
                return "stages";
            }

            @Override
            public String mediaType() {
                return "text/plain";
            }

            @Override
            public Exports.Content prepare(Source source, Export export) throws IOException {
                int count = source.results().stages().size();
                return out -> out.write('0' + count);
            }
        };
        Exports exports = new InstalledFormats(new RecordedResults(), List.of(stages));
        Recording recording = new FolderStore(exports).open(new Scene(scratch).twoStages().folder);

        recording.export(Export.named("Stages"), scratch.resolve("out"));

        assertThat(scratch.resolve("out")).hasContent("2");
        assertThat(exports.formats()).isEqualTo(Map.of("stages", "text/plain"));
        assertThatThrownBy(() -> recording.export(Export.named("pdf"), scratch.resolve("out")))
                .hasMessage("there is no format 'pdf': use stages");
    }

    @Test
    void aRefusedExportLeavesTheFileThatWasThere() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft
                .attach("belt", Kind.TREADMILL, Channel.SPEED)
                .at(900_000_000)
                .sample("belt", Map.of("speed", 2));
        scene.finish(Setup.NONE);
        Path target = Files.writeString(scratch.resolve("old.csv"), "old");

        assertThatThrownBy(() -> scene.open().export(Export.as(Format.CSV), target))
                .hasMessageContaining("look for a wrong time");
        assertThat(target).hasContent("old");
    }

    @Test
    void noExportTakesThePlaceOfTheEntries() {
        Scene scene = new Scene(scratch).twoStages();

        assertThatThrownBy(() -> scene.open().export(Export.as(Format.CSV), scene.folder.resolve("entries.jsonl")))
                .hasMessageContaining("part of a recording");
    }
}
