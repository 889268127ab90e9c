package com.ergolink.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvExportTest {
    @TempDir
    Path scratch;

    private static List<String> rows(Scene scene, Export export) throws IOException {
        return new String(scene.bytes(export), UTF_8).lines().toList();
    }

    @Test
    void rowsComeAtTheChosenRateWithStageAndMarker() throws IOException {
        Scene scene = new Scene(scratch).twoStages();
        assertThat(rows(scene, Export.as(Format.CSV).atRate(2)))
                .hasSize(242)
                .startsWith(
                        "t,stage,label,belt.speed,belt.grade,belt.heart_rate,belt.distance,marker",
                        "0,1,easy,2,1.5,100,500,",
                        "0.5,1,easy,2,1.5,100,500,")
                .contains("70,2,hard,3,1.5,170,650,lactate 2.4");
    }

    @Test
    void aGermanExcelGetsItsMarkSemicolonsAndCommas() throws IOException {
        byte[] bytes = new Scene(scratch)
                .twoStages()
                .bytes(Export.as(Format.CSV).atRate(2).forGermanExcel());
        assertThat(new String(bytes, UTF_8)).startsWith("\uFEFFt;stage;").contains("\r\n0,5;1;easy;2;1,5;100;500;\r\n");
    }

    @Test
    void gapsStayGapsAndBeatsAreNeverResampled() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft
                .attach("bike", Kind.BIKE, Channel.POWER)
                .attach("strap", Kind.RADAR, Channel.HEART_RATE, Channel.RR_INTERVAL);

        for (int fifth = 0; fifth <= 40; fifth++) {
            scene.draft.at(fifth / 5.0);
            if (fifth <= 12 || fifth >= 28) {
                scene.draft.sample("bike", Map.of("power", 100.0));
            }
            scene.draft.sample("strap", Map.of("heart_rate", fifth == 35 ? Double.NaN : 90));
            if (fifth == 1 || fifth == 4 || fifth == 7) {
                scene.draft.sample("strap", Map.of("rr_interval", 600.0 + fifth));
            }
        }
        scene.finish(Setup.NONE);

        assertThat(rows(scene, Export.as(Format.CSV)))
                .containsExactly(
                        "t,stage,label,bike.power,strap.heart_rate,strap.rr_interval,marker",
                        "0,,,100,90,,",
                        "1,,,100,90,601|604,",
                        "2,,,100,90,607,",
                        "3,,,,90,,",
                        "4,,,,90,,",
                        "5,,,,90,,",
                        "6,,,100,90,,",
                        "7,,,100,,,",
                        "8,,,100,90,,");
        assertThat(scene.text(Format.HTML)).contains("no data arrived");
    }

    @Test
    void aValueThatIsSentOnlyWhenItChangesIsHeldButNotAcrossALostLink() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft.attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.GRADE);

        scene.draft.sample("belt", Map.of("speed", 2.0)).sample("belt", Map.of("grade", 1.0));
        scene.draft.at(15).event(Event.DETACHED, "belt", Map.of("reason", "unplugged"));
        scene.draft.at(25).sample("belt", Map.of("grade", 3.0)).at(30);
        scene.finish(Setup.NONE);

        assertThat(rows(scene, Export.as(Format.CSV).atRate(0.1)))
                .endsWith("0,,,2,1,", "10,,,2,1,", "20,,,,,", "30,,,,3,");
    }

    @Test
    void eachSourceOfARadarHasItsOwnColumns() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft.attach("radar", Kind.RADAR, Channel.RANGE);

        scene.draft.sample("radar", "a", Map.of("range", 1.0)).sample("radar", "b", Map.of("range", 9.0));
        scene.finish(Setup.NONE);

        assertThat(rows(scene, Export.as(Format.CSV)))
                .containsExactly("t,stage,label,radar.a.range,radar.b.range,marker", "0,,,1,9,");
        assertThatThrownBy(() -> scene.text(Format.TCX))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("export it as csv or xdf");
    }

    @Test
    void noTextBecomesAFormula() throws IOException {
        Scene scene = new Scene(scratch);
        scene.draft.attach("belt", Kind.TREADMILL, Channel.SPEED);

        scene.draft
                .event(Event.STEP, "belt", Map.of("label", " =1+1"))
                .event(Event.MARKER, "belt", Map.of("text", "@a;=b\n-c"));
        scene.draft.sample("belt", "+2", Map.of("speed", 1.0));
        scene.finish(Setup.NONE);

        assertThat(rows(scene, Export.as(Format.CSV))).endsWith("0,1,'=1+1,1,'@a;'=b -c");
    }
}
