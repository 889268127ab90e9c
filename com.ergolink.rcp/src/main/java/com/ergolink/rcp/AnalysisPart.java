package com.ergolink.rcp;

import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Choice;
import com.ergolink.api.results.Plot;
import com.ergolink.api.results.ResultTable;
import com.ergolink.api.results.TestResults;
import com.ergolink.rcp.chart.PlotCanvas;
import com.ergolink.rcp.widget.Background;
import com.ergolink.rcp.widget.Widgets;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** An e4 part: what each {@link com.ergolink.api.results.Analysis} finds in the selected test. It knows none by name. */
public final class AnalysisPart {
    private static final int PLOT_HEIGHT = 310;

    private final ShownTest shown;
    private final ScrolledComposite scroller;
    private final Composite page;
    private final Background background;
    private Label status;
    private List<?> drawn = List.of();

    @Inject
    public AnalysisPart(Composite parent, IEclipseContext context, ESelectionService selection) {
        shown = ShownTest.in(context);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        page = Widgets.panel(scroller, 1);
        status = Widgets.paragraph(page, "");
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit());
        background = new Background(page, fault -> Widgets.say(status, fault));
        shown.follow(page, selection, this::show);
    }

    private void fit() {
        scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        page.layout();
    }

    private void show(ShownTest.State state) {
        TestResults results = state.results();
        Map<String, AnalysisResult> analyses = new LinkedHashMap<>(results == null ? Map.of() : results.analyses());
        analyses.values().removeIf(analysis -> !analysis.isShown());
        String message = results == null ? state.message() : "No analysis applies to this recording yet.";
        List<?> content = List.of(analyses, message);
        if (content.equals(drawn)) {
            return;
        }
        drawn = content;
        Stream.of(page.getChildren()).forEach(Control::dispose);
        if (results != null) {
            analyses.forEach((id, analysis) -> add(results, id, analysis));
        }
        status = Widgets.paragraph(page, analyses.isEmpty() ? message : "");
        fit();
    }

    private void add(TestResults test, String id, AnalysisResult analysis) {
        Widgets.bold(Widgets.label(page, analysis.title()), 1.2);
        for (AnalysisResult.Figure figure : analysis.figures()) {
            Widgets.paragraph(page, (figure.label() + ": " + figure.value() + " " + figure.unit()).strip());
        }
        for (Plot plot : analysis.plots()) {
            GridData size = Widgets.wide();
            size.heightHint = PLOT_HEIGHT;
            new PlotCanvas(page, plot).control().setLayoutData(size);
        }
        analysis.tables().stream().filter(ResultTable::prominent).forEach(this::add);
        addChoices(test, id);
        analysis.tables().stream().filter(table -> !table.prominent()).forEach(this::add);
        analysis.notes().forEach(note -> Widgets.paragraph(page, note));
    }

    private void addChoices(TestResults test, String analysis) {
        for (Choice choice : choices(test, analysis)) {
            Combo combo = Widgets.combo(Widgets.row(page, 2), choice.label(), SWT.READ_ONLY);
            List<String> options = List.copyOf(choice.options().keySet());
            combo.setItems(choice.options().values().toArray(String[]::new));
            combo.select(options.indexOf(test.chosen(analysis).getOrDefault(choice.id(), choice.usual())));
            // Scrolling the page past it must not change what the report says.
            combo.addListener(SWT.MouseWheel, event -> event.doit = false);
            combo.addListener(SWT.Selection, event -> {
                String option = options.get(combo.getSelectionIndex());
                background.run(
                        () -> {
                            shown.service().choose(test.course().recording(), analysis, choice.id(), option);
                            return option;
                        },
                        stored -> shown.refresh());
            });
        }
    }

    /** The results have them only in their JSON. */
    private static List<Choice> choices(TestResults test, String analysis) {
        List<Choice> choices = new ArrayList<>();
        for (Map<?, ?> found : objects(test.toJson().get("analyses"))) {
            for (Map<?, ?> choice : objects(analysis.equals(found.get("id")) ? found.get("choices") : null)) {
                Map<String, String> options = new LinkedHashMap<>();
                objects(choice.get("options"))
                        .forEach(option -> options.put(text(option, "id"), text(option, "label")));
                choices.add(new Choice(text(choice, "id"), text(choice, "label"), options, text(choice, "usual")));
            }
        }
        return choices;
    }

    private static List<Map<?, ?>> objects(@Nullable Object json) {
        return json instanceof List<?> list
                ? list.stream().<Map<?, ?>>map(element -> (Map<?, ?>) element).toList()
                : List.of();
    }

    private static String text(Map<?, ?> json, String member) {
        return String.valueOf(json.get(member));
    }

    private void add(ResultTable content) {
        Widgets.bold(Widgets.label(page, content.title()), 1);
        Table table = new Table(page, SWT.FULL_SELECTION | SWT.BORDER | SWT.NO_SCROLL | SWT.H_SCROLL);
        table.setHeaderVisible(true);
        for (ResultTable.Column column : content.columns()) {
            new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT)
                    .setText(Widgets.literal(
                            column.title() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")")));
        }
        content.rows().forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        table.setLayoutData(Widgets.wide());
    }

    @Focus
    void focus() {
        scroller.setFocus();
    }
}
