package com.ergolink.export.report;

import com.ergolink.api.Language;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.Profiles;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Summary;
import com.ergolink.api.results.ExportFormat;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.text.SpeedUnit;
import com.ergolink.export.OwnFormat;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The report, with the lab's settings and the subject's name. */
@Component(service = ExportFormat.class, configurationPid = "com.ergolink.report")
@Designate(ocd = ReportSettings.class)
public final class ReportFormat extends OwnFormat {
    private volatile Letterhead letterhead;

    /** Without an archive of subjects, a report names its subject by the id. */
    @Reference
    private volatile List<Profiles> profiles = List.of();

    @Activate
    public ReportFormat(ReportSettings settings) {
        super(Format.HTML);
        letterhead = letterhead(settings);
    }

    /** For use without a framework. */
    public ReportFormat(Letterhead letterhead, List<Profiles> profiles) {
        super(Format.HTML);
        this.letterhead = letterhead;
        this.profiles = profiles;
    }

    @Modified
    void configure(ReportSettings settings) {
        letterhead = letterhead(settings);
    }

    private static Letterhead letterhead(ReportSettings settings) {
        Language language = Arrays.stream(Language.values())
                .filter(each -> each.word().equalsIgnoreCase(settings.language().strip()))
                .findFirst()
                .orElse(Language.ENGLISH);
        return new Letterhead(
                settings.lab_name(), settings.lab_address(), settings.logo(), settings.examiner(), language);
    }

    @Override
    public Language language() {
        return letterhead.language();
    }

    @Override
    public Exports.Content prepare(Source source, Export export) throws IOException {
        TestResults test = source.results();
        Summary summary = test.course().replay().summary();
        Optional<String> id = summary.setup().subject().id();
        Optional<Profiles> archive = profiles.stream().findFirst();
        Optional<Profile> profile = id.isPresent() && archive.isPresent()
                ? archive.get().find(summary.folder(), id.get())
                : Optional.empty();
        SpeedUnit speed = export.mph() ? SpeedUnit.MILES_PER_HOUR : SpeedUnit.KM_PER_HOUR;
        return new Report(
                test, letterhead, profile, new Wording(test.options().language(), speed, ZoneId.systemDefault()));
    }
}
