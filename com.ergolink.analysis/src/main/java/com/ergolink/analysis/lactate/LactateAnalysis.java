package com.ergolink.analysis.lactate;

import com.ergolink.api.Language;
import com.ergolink.api.RefusedException;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Choice;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.Thresholds;
import com.ergolink.common.text.Unreadable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.osgi.service.metatype.annotations.Designate;

/** Thresholds and zones, of a recording or of a table. */
@Component(configurationPid = "com.ergolink.lactate")
@Designate(ocd = LactateSettings.class)
@ServiceRanking(100)
public final class LactateAnalysis implements Analysis, Thresholds {
    /** Read at each use, so that faulty settings give their reason in place of a result. */
    private volatile LactateSettings settings;

    @Activate
    public LactateAnalysis(LactateSettings settings) {
        this.settings = settings;
    }

    @Modified
    void configure(LactateSettings changed) {
        settings = changed;
    }

    @Override
    public String id() {
        return "lactate";
    }

    @Override
    public List<Choice> choices(TestResults test) {
        return Selection.of(settings).choices(test.options().language());
    }

    @Override
    public Optional<AnalysisResult> analyse(TestResults test) {
        List<String> notes = new ArrayList<>();
        StepTest samples = RecordedSamples.of(test, notes::add);
        return Optional.of(result(samples, Selection.of(settings).with(test.chosen(id())), test.options(), notes));
    }

    @Override
    public AnalysisResult of(Path table, ResultOptions options) {
        List<String> notes = new ArrayList<>();
        try (InputStream in = Files.newInputStream(table)) {
            StepTest samples = SampleTable.read(
                    in.readNBytes(SampleTable.MAX_BYTES + 1),
                    note -> notes.add("In the table, " + note + (note.endsWith("?") ? "" : ".")));
            return result(samples, Selection.of(settings), options, notes);
        } catch (Unreadable fault) {
            throw new RefusedException(fault.in(table.toString()), fault);
        } catch (NoSuchFileException e) {
            throw new RefusedException("there is no file " + table, e);
        } catch (IOException e) {
            throw new RefusedException(
                    table
                            + (Files.isDirectory(table)
                                    ? " is a folder: give a table, or use 'ergolink results' for a recording"
                                    : " cannot be read: check that you may read it"),
                    e);
        }
    }

    private static AnalysisResult result(
            StepTest test, Selection selection, ResultOptions options, List<String> notes) {
        Language language = options.language();
        Evaluation evaluation = Evaluation.of(test, selection, options.fitRest());
        AnalysisResult result =
                LactateJson.addTo(AnalysisResult.titled(language.pick("Lactate", "Laktat")), evaluation, language);
        if (test.samples().isEmpty()) {
            return result;
        }
        LoadScale scale = new LoadScale(test.target(), options);
        LactateTables tables = new LactateTables(evaluation, scale);
        result = result.with(new LactatePlot(evaluation, scale).plot()).with(tables.selected());
        Optional<String> noZones = evaluation.whyNoZones(language);
        result = noZones.isEmpty()
                ? result.with(tables.zones())
                : result.withNote(language.pick("There are no training zones: ", "Es gibt keine Trainingsbereiche: ")
                        + noZones.get() + ".");
        if (options.fitRest() && test.rest().isPresent()) {
            result = result.withNote(language.pick(
                    "The value at rest is among the fitted points, except for Dmax, log-log and the turn points.",
                    "Der Ruhewert geht in die Kurven ein, außer bei Dmax, Log-log und den Umstellpunkten."));
        }
        for (String note : notes) {
            result = result.withNote(note);
        }
        return result.with(tables.all());
    }
}
